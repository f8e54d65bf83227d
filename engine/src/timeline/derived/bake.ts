// Turns numbers that are worked out from tracks into keyframes of their own.
import { fitPolyline, type Reading } from "../../easing/fit.ts"
import { readEasing } from "../../easing/parse.ts"
import { withPortableEase } from "../../easing/portable.ts"
import { lerp, round } from "../../math.ts"
import type { SourceKeyframe } from "../../timing/segment.ts"
import { CHANNELS } from "../../values/channels.ts"
import { DEGREES } from "../../values/tokens.ts"
import type { Value } from "../../values/value.ts"
import type { Keyframe } from "../document.ts"
import { solveCached } from "../solve-cached.ts"
import { valueAt, type SolvedTrack } from "../track.ts"

/** How far baked keyframes may stray, in pixels. Compiling them may cost 0.15 more, and resting a spring 0.1. */
const BAKE_PIXELS = 0.1

/** The properties that only documents have, each with the value at which it does nothing. */
const DERIVED: Record<string, number | undefined> = { along: 0, trimStart: 0, trimEnd: 1, trimOffset: 0 }

const readNoColor = (): undefined => undefined

/** The value at which a channel, `along` or a trim does nothing. Other properties have none. */
export function restOf(property: string): Value | undefined {
  return CHANNELS[property]?.[1] ?? DERIVED[property]
}

export function isDerived(property: string): boolean {
  return Object.hasOwn(DERIVED, property)
}

/** A length in pixels, or an angle in degrees. */
function toNumber(value: Value): number {
  return parseFloat(`${value}`) * (DEGREES[`${value}`.replace(/[^a-z]/g, "")] ?? 1)
}

/** Solves keyframes that hold one number each. With none, the property stands at rest. */
export function solveNumbers(property: string, keyframes: readonly SourceKeyframe[] = []): SolvedTrack {
  const given = keyframes.length ? keyframes : [{ time: 0, value: null }]
  const known = given.map((key) => ({
    ...withPortableEase(key),
    value: toNumber(key.value ?? restOf(property)!),
  }))
  return solveCached(property, known, readNoColor, readEasing)
}

export function numberAt(track: SolvedTrack, time: number): number {
  return valueAt(track, time) as number
}

/** Moments between which `track` is smooth, with at least `steps` in each of its segments. */
function cornersOf({ keyframes, segments, end }: SolvedTrack, steps: number): number[] {
  const inner = segments.flatMap((segment) => [
    ...segment.timing.corners().map((time) => Math.min(segment.start + time, segment.end)),
    ...Array.from({ length: steps }, (_, step) => lerp(segment.start, segment.end, step / steps)),
  ])
  return [...keyframes.map(({ time }) => time), ...inner, end]
}

export interface Signal {
  /** The tracks that it is worked out from. */
  sources: SolvedTrack[]
  at(time: number): number[]
  /** How many pixels a change of 1 moves on screen. */
  pixels: number
  /** Into how many steps a segment must be cut, so that no swing of the signal hides between two. */
  steps?: number
}

/** Readings that straight lines join. A jump at the very start or end keeps both of its sides. */
function read({ sources, at, pixels, steps = 1 }: Signal): Reading[] {
  const corners = sources.flatMap((track) => cornersOf(track, steps))
  const fitted = fitPolyline(at, corners, BAKE_PIXELS / pixels)
  const [first, last] = [fitted[0].time, fitted.at(-1)!.time]
  return [{ time: first, values: at(-1) }, ...fitted, { time: last, values: at(Infinity) }]
}

/** Linear keyframes for each of the signal's numbers, all at the same times. */
export function bake(signal: Signal): Keyframe[][] {
  const rounded = read(signal).map(({ time, values }) => ({
    time: round(time, 6),
    values: values.map((value) => round(value, signal.pixels > 100 ? 5 : 2)),
  }))
  const readings = rounded.filter(
    (reading, index) => JSON.stringify(reading) !== JSON.stringify(rounded[index - 1]),
  )
  return readings[0].values.map((_, slot) =>
    readings.map(({ time, values }) => ({ time, value: values[slot] })),
  )
}
