import type { Track } from "keyspring"
import { unitOf } from "keyspring/studio"
import { trackId } from "@/editor/edits/key-selection.ts"
import { propertyInfo } from "@/editor/tracks/properties.ts"
import { solved } from "@/editor/tracks/solved.ts"
import { isNumeric, numberAt } from "../track-shape.ts"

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

/** The mapping between the numbers of tracks and the graph's height. */
export interface Axis {
  low: number
  high: number
  pixelsPerUnit: number
  y(value: number): number
}

/** The same text for tracks that are measured alike. A track of other values than numbers has a scale of its own. */
export function unitKey(track: Track): string {
  if (!isNumeric(track)) return trackId(track)
  return propertyInfo(track.property).percent ? "%" : unitOf(track.property)
}

function valuesOf(track: Track, kind: GraphKind): number[] {
  const signal = signalOf(track, kind)
  const [start, { end }] = [track.keyframes[0].time, solved(track)]
  const samples = Array.from({ length: RANGE_SAMPLES + 1 }, (_, index) =>
    signal(start + ((end - start) * index) / RANGE_SAMPLES),
  )
  return [
    ...samples,
    ...track.keyframes.map(({ value }) => (kind === "value" && typeof value === "number" ? value : 0)),
  ]
}

/** One axis for `tracks`. Each further axis, by its `place`, is inset a little, so that keys do not cover each other. */
export function fitAxis(tracks: Track[], kind: GraphKind, height: number, place: number): Axis {
  const padding = PADDING + (place % 4) * INSET
  const values = tracks.flatMap((track) => valuesOf(track, kind))
  let [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))]
  if (high - low < 1e-6) [low, high] = [low - 1, high + 1]
  const pixelsPerUnit = Math.max(height - 2 * padding, 1) / (high - low)
  return { low, high, pixelsPerUnit, y: (value) => padding + (high - value) * pixelsPerUnit }
}
