// The line that an `along` track follows, and how its keys keep their places while the line is changed.
import type { Track } from "keyspring"
import { clamp, measurePath, round } from "keyspring/studio"
import { readContours, writeContours, type Contour } from "./contours.ts"

/** A key this near an anchor, as a part of the path's length, is on it. */
const ON_ANCHOR = 1e-4

/** The first contour of the track's path. */
export function routeOf({ path = "" }: Track): Contour {
  return readContours(path)[0] ?? { anchors: [], isClosed: false }
}

/** The value of `along` at each anchor, and for a closed path at its start again. */
export function stationsOf(path: string): number[] {
  const { ends, length } = measurePath(path)
  return [0, ...ends.map((end, index) => round(length ? end / length : (index + 1) / ends.length, 5))]
}

/** The anchor that `value` is on, or -1. */
export function stationAt(stations: number[], value: number): number {
  return stations.findIndex((station) => Math.abs(station - value) < ON_ANCHOR)
}

/** `value` as far between two of the stations `to` as it was between the same two of `from`. */
function carried(value: number, from: number[], to: number[]): number {
  const station = stationAt(from, value)
  if (station >= 0) return to[station]
  const after = value > from.at(-1)! ? from.length - 1 : from.findIndex((end) => end > value)
  const index = clamp(after, 1, from.length - 1)
  const part = (value - from[index - 1]) / (from[index] - from[index - 1] || 1)
  return round(to[index - 1] + part * (to[index] - to[index - 1]), 5)
}

/** `track` on a changed `route`, with each key at its place between the anchors. `added` is the place of a new anchor. */
export function withRoute(track: Track, route: Contour, added = -1): Track {
  const path = writeContours([route, ...readContours(track.path ?? "").slice(1)])
  const from = stationsOf(track.path!)
  const to = stationsOf(path).filter((_, index) => index !== added)
  if (from.length !== to.length) return { ...track, path }
  const keyframes = track.keyframes.map((key) =>
    typeof key.value === "number" ? { ...key, value: carried(key.value, from, to) } : key,
  )
  return { ...track, path, keyframes }
}
