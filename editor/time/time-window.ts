import { clamp } from "keyspring/studio"
import { currentClip, useDocument } from "../state/document-store.ts"
import { selectedSpan } from "../edits/key-selection.ts"
import { durationOf } from "../tracks/solved.ts"
import { useView } from "../state/view-store.ts"

const SHORTEST_SPAN = 0.05

/** What an empty clip shows. */
const USUAL_SPAN = 2

/** How far along the timeline there is anything to see: the clip's end, or a key or marker beyond a cut. */
function contentEnd(): number {
  const clip = currentClip()
  const times = [...clip.tracks.map(({ keyframes }) => keyframes.at(-1)), ...(clip.markers ?? [])]
  const duration = durationOf(useDocument.getState().document, clip)
  return times.reduce((latest, item) => Math.max(latest, item?.time ?? 0), duration)
}

export function setTimeWindow(start: number, span = useView.getState().timeWindow.span): void {
  useView.setState({ timeWindow: { start: Math.max(start, 0), span } })
}

export function fitTimeWindow(): void {
  const end = contentEnd()
  setTimeWindow(0, end ? Math.max(end * 1.15, SHORTEST_SPAN) : USUAL_SPAN)
}

/** Zooms in by `factor`, and keeps the time `anchor` where it is on screen. */
export function zoomTimeWindow(factor: number, anchor: number): void {
  const { start, span } = useView.getState().timeWindow
  const next = clamp(span / factor, SHORTEST_SPAN, Math.max(120, contentEnd() * 2))
  setTimeWindow(anchor - ((anchor - start) * next) / span, next)
}

/** Fits the timeline if an edit has put selected keys beyond its end. */
export function revealSelection(): void {
  const { keys, timeWindow } = useView.getState()
  if (selectedSpan(currentClip(), keys)[1] > timeWindow.start + timeWindow.span) fitTimeWindow()
}

/** Turning pages faster than this would leave no time to read them. */
const SHORTEST_PAGE_SECONDS = 1.5

/** Turns the page when playing takes the playhead out of sight. A view that was scrolled away from it stays. */
export function followPlayhead(from: number, to: number, speed: number): void {
  const { start, span } = useView.getState().timeWindow
  const shows = (time: number): boolean => time >= start && time <= start + span
  if (!shows(from) || shows(to) || span / speed < SHORTEST_PAGE_SECONDS || useDocument.getState().gesture)
    return
  const isRunningBack = to < from && from - to < span / 2
  setTimeWindow(to - span * (isRunningBack ? 0.95 : 0.05))
}

export function revealTime(time: number): void {
  const { start, span } = useView.getState().timeWindow
  if (time < start) setTimeWindow(time - span * 0.1)
  else if (time > start + span) setTimeWindow(time - span * 0.9)
}
