import { clamp } from "../../math.ts"
import type { Track } from "../document.ts"
import { bake, numberAt, solveNumbers } from "./bake.ts"

/** The part of a stroke that is drawn, as fractions of its length. The offset slides both ends, and wraps. */
export const TRIMS = ["trimStart", "trimEnd", "trimOffset"]

const DASHES = ["pathLength", "pathOffset", "pathSpacing"]

/** Fractions are judged as on a path of this many pixels. */
const USUAL_LENGTH = 1000

/** A dash that only touches an end of the path shows there as a dot. A slightly wider gap keeps it clear. */
const GAP_GROWTH = 1.002

/** A trim as a dash: its length, where it starts, and the gap after it. Only one that `wraps` has a second dash. */
export function dashesOf([start, end, offset]: number[], wraps: boolean): number[] {
  const [from, to] = [Math.min(start, end), Math.max(start, end)].map((edge) => clamp(edge, 0, 1))
  const length = to - from
  const gap = wraps ? (1 - length) * GAP_GROWTH : 1
  return [length, from + offset * (length + gap), gap]
}

/** The tracks of one layer, with its trims as the channels of a dash. */
export function withoutTrims(tracks: Track[]): Track[] {
  const trims = TRIMS.map((name) => tracks.find(({ property }) => property === name))
  const base = trims.find(Boolean)
  if (!base) return tracks
  const others = tracks.filter(({ property }) => !TRIMS.includes(property) && !DASHES.includes(property))
  const [isStartUsed, , wraps] = trims.map((track) => !!track?.keyframes.some(({ value }) => value))
  const [, end] = trims

  // A stroke that is only drawn on keeps its own keyframes, and so its springs.
  if (end && !isStartUsed && !wraps) return [...others, { ...end, property: "pathLength" }]
  const sources = TRIMS.map((name, index) => solveNumbers(name, trims[index]?.keyframes))
  const at = (time: number): number[] => {
    const dash = dashesOf(
      sources.map((source) => numberAt(source, time)),
      wraps,
    )
    // The sign of the length jumps, so there is a keyframe wherever the stroke appears or goes.
    return [...dash, Math.sign(dash[0])]
  }
  const dashes = bake({ sources, at, pixels: USUAL_LENGTH }).slice(0, wraps ? 3 : 2)
  return [...others, ...dashes.map((keyframes, slot) => ({ ...base, property: DASHES[slot], keyframes }))]
}
