// What the agent reports becomes part of the document here. It comes from the user's app, so it is read as any input is.
import type { Clip, KeyspringDocument } from "keyspring"
import { addAppElement, layerWithSelector } from "@/editor/edits/app-elements.ts"
import { addClip } from "@/editor/edits/clips.ts"
import { sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { edit, snapshot } from "@/editor/state/document-store.ts"
import { toast } from "@/editor/state/toasts.ts"
import { readDocumentValue } from "@/formats/document/read.ts"
import type { Picked, Played } from "./messages.ts"

function adding(element: Picked, path: string): Edit {
  const change = addAppElement(element, String(path))
  readDocumentValue(change(snapshot()).document ?? snapshot().document, { isOwn: true })
  return change
}

function advise({ advice, selector }: Picked): void {
  if (!advice) return
  toast(
    `This element has no name that will last, so it is found as ${selector}. Add ${advice} to it in your code, and pick it again.`,
    { lasting: true },
  )
}

export function pickElement(element: Picked, path: string): void {
  edit("Pick an element", adding(element, path))
  advise(element)
}

/** An animation as the call that would play it, which the importer turns into tracks, springs and all. */
function callOf({ keyframes, timing }: Played): string {
  const { duration, delay, easing, direction, iterations } = timing
  const settings = JSON.stringify({ duration, delay, easing, direction }).replace(
    /}$/,
    `,"iterations":${Number(iterations)}}`,
  )
  return `element.animate(${JSON.stringify(keyframes)}, ${settings})`
}

function onLayer({ clips }: KeyspringDocument, layer: string, [{ label, trigger }]: Played[]): Clip[] {
  return clips.map((clip) => ({
    ...clip,
    name: trigger ?? String(label),
    trigger: trigger && { type: trigger },
    tracks: clip.tracks.map((track) => ({ ...track, layer })),
  }))
}

/** Adds animations that played together on one element as a clip, and the element as a layer. */
export async function captureAnimations(animations: Played[], path: string): Promise<void> {
  const [{ element }] = animations
  const { importText } = await import("@/formats/import/import.ts")
  const { document: captured, notes } = await importText(animations.map(callOf).join("\n"))
  const addClips: Edit = (state) => {
    const { id } = layerWithSelector(state.document, element.selector)!
    return sequence(...onLayer(captured, id, animations).map((clip) => addClip(clip)))(state)
  }
  edit("Capture an animation", sequence(adding(element, path), addClips))
  advise(element)
  toast(
    [
      "Captured. Remove the original from your code once you use the new one.",
      ...notes.map(({ message }) => `${message}.`),
    ].join(" "),
  )
}
