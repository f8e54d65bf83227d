import type { Track } from "keyspring"
import { solved } from "@/editor/tracks/solved.ts"
import { numberAt } from "../track-shape.ts"

export type GraphKind = "value" | "speed"

const MOMENT = 1e-4
const PADDING = 18
const INSET = 11
const RANGE_SAMPLES = 200

/** What the graph draws for a track: its value, or how fast that changes a second. */
export function signalOf(track: Track, kind: GraphKind): (time: number) => number {
  if (kind === "value") return (time) => numberAt(track, time)
  return (time) => {
    const slope = (from: number): number => (numberAt(track, from + MOMENT) - numberAt(track, from)) / MOMENT
    // A jump has no speed to draw, so of two neighbouring slopes the gentler is taken.
    const [first, second] = [slope(time), slope(time + MOMENT)]
    return Math.abs(first) < Math.abs(second) ? first : second
  }
}

/** The mapping between one track's numbers and the graph's height. */
export interface Axis {
  low: number
  high: number
  pixelsPerUnit: number
  y(value: number): number
}

/** `place` is the track's among those drawn. Each is inset a little more, so that their keys do not cover each other. */
export function fitAxis(track: Track, kind: GraphKind, height: number, place: number): Axis {
  const padding = PADDING + (place % 4) * INSET
  const signal = signalOf(track, kind)
  const [start, { end }] = [track.keyframes[0].time, solved(track)]
  const values = Array.from({ length: RANGE_SAMPLES + 1 }, (_, index) =>
    signal(start + ((end - start) * index) / RANGE_SAMPLES),
  )
  for (const { value } of track.keyframes)
    values.push(kind === "value" && typeof value === "number" ? value : 0)
  let [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  if (high - low < 1e-6) [low, high] = [low - 1, high + 1]
  const pixelsPerUnit = Math.max(height - 2 * padding, 1) / (high - low)
  return { low, high, pixelsPerUnit, y: (value) => padding + (high - value) * pixelsPerUnit }
}
