import type { Ease, KeyspringDocument } from "keyspring"
import { clamp, round } from "keyspring/studio"
import { currentClip, edit, undo, useDocument } from "../state/document-store.ts"
import { selectedSegments } from "../edits/key-selection.ts"
import { tuneEase } from "../edits/eases.ts"
import { ensureDocument, openNewDocument } from "../storage/start.ts"
import { toast } from "../state/toasts.ts"
import { useView } from "../state/view-store.ts"

/** A box that moves once with `ease`. */
function documentAround(ease: Ease, seconds: number): KeyspringDocument {
  const keyframes = [
    { time: 0, value: 0, ease },
    { time: clamp(round(seconds, 2), 0.01, 60), value: 320 },
  ]
  return {
    version: 1,
    name: typeof ease === "string" ? "Curve" : "Spring",
    stage: { width: 640, height: 400, background: "#f4f5fb" },
    layers: [
      {
        id: "box",
        type: "box",
        style: { left: 120, top: 160, width: 80, height: 80, borderRadius: 18, background: "#6675f5" },
      },
    ],
    clips: [{ name: "move", tracks: [{ layer: "box", property: "x", keyframes }] }],
  }
}

/** Gives `ease` to the segments that are selected in the editor, or with none selected to a new document. */
export async function receiveEase(ease: Ease, seconds: number): Promise<void> {
  await ensureDocument()
  if (!selectedSegments(currentClip(), useView.getState().keys).size)
    return openNewDocument(documentAround(ease, seconds))

  const before = useDocument.getState().document
  edit("Change easing", tuneEase(ease))
  const after = useDocument.getState().document
  if (after === before) return
  toast(`The selected keyframe now has this ${typeof ease === "string" ? "curve" : "spring"}.`, {
    action: { label: "Undo", run: () => useDocument.getState().document === after && undo() },
  })
}
