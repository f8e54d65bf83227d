import type { Value } from "../values/value.ts"
import { segmentAt, valueAt, type SolvedTrack } from "./track.ts"

const isHidden = (value: Value): boolean => /^(hidden|collapse|none)$/.test(`${value}`)

/** The value at `time`. As in CSS, what appears or disappears is there for the whole of its move. */
export function shownAt(track: SolvedTrack, time: number): Value {
  const segment = segmentAt(track, time)
  if (!segment || !/^(visibility|display)$/.test(track.property)) return valueAt(track, time)
  const { from, to, timing, start } = segment
  const progress = timing.progress(time - start)
  if (progress <= 0 || progress >= 1 || isHidden(from) === isHidden(to)) return valueAt(track, time)
  return isHidden(from) ? to : from
}
