import type { KeyspringDocument, Stage } from "keyspring"
import { DEFAULT_STAGE, stageOf } from "@/formats/scene/layers.ts"
import type { Edit } from "./snapshot.ts"

export function emptyDocument(): KeyspringDocument {
  return {
    version: 1,
    name: "Untitled",
    stage: DEFAULT_STAGE,
    layers: [],
    clips: [{ name: "main", tracks: [] }],
  }
}

export function renameDocument(name: string): Edit {
  return ({ document }) => ({ document: { ...document, name } })
}

export function updateStage(changes: Partial<Stage>): Edit {
  return ({ document }) => ({ document: { ...document, stage: { ...stageOf(document), ...changes } } })
}

/** `value` with the parts of `previous` that it equals, so that nothing is recompiled or redrawn for them. */
function shareUnchanged<Value>(value: Value, previous: unknown): Value {
  if (!value || !previous || typeof value !== "object" || typeof previous !== "object") return value
  const before = previous as Record<string, unknown>
  const entries = Object.entries(value).map(
    ([key, part]) => [key, shareUnchanged(part, before[key])] as const,
  )
  const isSame =
    Array.isArray(value) === Array.isArray(previous) &&
    entries.length === Object.keys(before).filter((key) => before[key] !== undefined).length &&
    entries.every(([key, part]) => part === before[key])
  if (isSame) return previous as Value
  return (Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries)) as Value
}

/** Puts a whole new text of the document in place of the old, as typing in its JSON does. */
export function replaceDocument(next: KeyspringDocument): Edit {
  return ({ document }) => ({ document: shareUnchanged(next, document) })
}
