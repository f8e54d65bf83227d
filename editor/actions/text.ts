import { markupLayerOf, type LayerEntry } from "@/formats/scene/layers.ts"
import { updateLayer } from "../edits/layers.ts"
import { textsIn } from "../scene/markup-texts.ts"
import { edit } from "../state/document-store.ts"

/** The words of a text layer, or each run of text directly in a pasted element. */
export function textsOf(entry: LayerEntry): string[] {
  const markup = markupLayerOf(entry)
  if (!markup) return entry.layer.type === "text" ? [entry.layer.text ?? ""] : []
  return textsIn(markup).flatMap(({ layer, text }) => (layer === entry.layer.id ? text.trim() : []))
}

/** Changes the one at `index` of `textsOf`. */
export async function changeText(entry: LayerEntry, index: number, text: string): Promise<void> {
  const { id } = entry.layer
  if (!markupLayerOf(entry)) return edit("Change text", updateLayer(id, { text }))
  // A run without words would leave nothing to pick, and so could not be typed in again.
  if (!text.trim()) return
  const { setMarkupText } = await import("../markup/edit-text.ts")
  edit("Change text", setMarkupText(id, index, text.trim()))
}
