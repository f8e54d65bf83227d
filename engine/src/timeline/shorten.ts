import type { Values } from "../values/value.ts"
import { compileTracks, toLinear, type Frame, type Shortener } from "./compile.ts"
import type { SolvedTrack } from "./track.ts"

/**
 * A run that moves one number, as two frames and an easing. That starts several times sooner than many frames, and
 * is far shorter as code. Clips have many such runs, where springs overlap; `animate` has few, and goes without.
 */
export const asOneEasing: Shortener = (run, readings) => {
  const { start, end, members, before, after, tolerance } = run
  const [{ track, segment }] = members
  const { mixer } = segment
  if (!mixer || readings[0].values.length !== 1) return
  const { pixels } = mixer.slots[0]
  const levels = readings.map(({ values }) => values[0]).sort((a, b) => a - b)
  const [low, high] = [levels[0], levels.at(-1)!]
  const [from, to] = [segment.row, members.at(-1)!.segment.row + 1].map((row) => mixer.rows[row][0] * pixels)
  const first: Frame = { time: start, values: before }
  const last: Frame = { time: end, values: after }

  if (Math.abs(to - from) > (high - low) / 10) {
    const closing = readings.at(-1)!
    const arrives = Math.abs(closing.values[0] - to) < tolerance
    if (arrives) closing.values = [to]
    first.easing = toLinear(readings, run, from, to)
    return arrives ? [first, last] : [first, last, last]
  }
  if (high === low) return [first, last]
  // It comes back to about where it began, so the easing runs between its extremes.
  const at = (level: number): Values => ({ ...before, [track.property]: mixer.format([level / pixels]) })
  const easing = toLinear(readings, run, low, high)
  return [first, { time: start, values: at(low), easing }, { time: end, values: at(high) }, last]
}

/** Compiles the tracks that share one CSS property to as few native keyframes as will do. */
export function compileFrames(tracks: SolvedTrack[], tolerance?: number, isPlain?: boolean): Frame[] {
  return compileTracks(tracks, tolerance, isPlain, asOneEasing)
}
