import { fail } from "../../errors.ts"
import { measurePath } from "../../values/measure-path.ts"
import type { Track } from "../document.ts"
import { bake, numberAt, solveNumbers } from "./bake.ts"

/** How far one degree moves a point 500 px from the origin. */
const PIXELS_PER_DEGREE = 500 / 57

/** The two channels that carry a layer along its path. */
export type Carriers = [horizontal: string, vertical: string]

/** The tracks of one layer, with its `along` added into the `carriers` and into `rotate`. */
export function withoutAlong(tracks: Track[], carriers: Carriers): Track[] {
  const along = tracks.find(({ property }) => property === "along")
  if (!along) return tracks
  const { path, orient, ...base } = along
  const route = measurePath(path ?? fail(`along needs a path, on "${along.layer}"`))
  const progress = solveNumbers("along", along.keyframes)
  const steps = 4 * route.ends.length

  const bakeInto = (properties: string[], parts: ("x" | "y" | "angle")[], pixels: number): Track[] => {
    const beside = properties.map((name) =>
      solveNumbers(name, tracks.find(({ property }) => property === name)?.keyframes),
    )
    const at = (time: number): number[] => {
      const place = route.pointAt(numberAt(progress, time))
      return parts.map((part, slot) => place[part] + numberAt(beside[slot], time))
    }
    const sources = [progress, ...beside.filter(({ segments }) => segments.length)]
    return bake({ sources, at, pixels, steps }).map((keyframes, slot) => ({
      ...base,
      property: properties[slot],
      keyframes,
    }))
  }
  const baked = [
    ...bakeInto(carriers, ["x", "y"], 1),
    ...(orient ? bakeInto(["rotate"], ["angle"], PIXELS_PER_DEGREE) : []),
  ]
  const isReplaced = (track: Track): boolean =>
    track === along || baked.some(({ property }) => property === track.property)
  return [...baked, ...tracks.filter((track) => !isReplaced(track))]
}
