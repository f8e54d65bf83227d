import { useDocument } from "@/editor/state/document-store.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { useView } from "@/editor/state/view-store.ts"
import type { Preview } from "./preview.ts"

const listeners = new Set<() => void>()

/** Calls `listener` whenever what is on the stage may have moved. Returns the function that stops it. */
export function onStageChange(listener: () => void): () => void {
  listeners.add(listener)
  return () => void listeners.delete(listener)
}

export function announceStageChange(): void {
  for (const listener of listeners) listener()
}

/** Keeps `preview` showing the open clip at the playhead, or `offset` seconds from it, without React. */
export function followEditor(preview: Preview, offset = 0): () => void {
  let isWaiting = false
  const show = (): void => {
    isWaiting = false
    preview.show(useDocument.getState().document, useView.getState())
  }
  // An edit changes the document and then the view, and is shown once, after both.
  const schedule = (): void => {
    if (!isWaiting) queueMicrotask(() => isWaiting && show())
    isWaiting = true
  }
  const stops = [
    playhead.follow((time) => preview.seek(Math.max(time + offset, 0))),
    useDocument.subscribe((state, previous) => state.document !== previous.document && schedule()),
    useView.subscribe((view, previous) => {
      if (
        (["clip", "muted", "soloed", "reducedMotion"] as const).some((name) => view[name] !== previous[name])
      )
        schedule()
    }),
  ]
  show()
  return () => {
    isWaiting = false
    stops.forEach((stop) => stop())
    preview.dispose()
  }
}
