import type { KeyspringDocument } from "keyspring"
import { layerIndex } from "@/editor/edits/snapshot.ts"

export type PastedTools = typeof import("./pasted-tools.ts")

/** Missing until a document with pasted markup or with fonts has been shown. */
export let pastedTools: PastedTools | undefined

/** Loads the tools if `document` needs them and they are not there yet. Otherwise there is nothing to wait for. */
export function loadPastedTools(document: KeyspringDocument): Promise<unknown> | undefined {
  if (pastedTools) return
  if (!document.fonts && ![...layerIndex(document).values()].some(({ layer }) => layer.source)) return
  return import("./pasted-tools.ts").then((tools) => (pastedTools = tools))
}
