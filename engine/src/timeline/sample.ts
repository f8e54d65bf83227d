import { readEasing } from "../easing/parse.ts"
import { withPortableEase } from "../easing/portable.ts"
import { readColor } from "../values/color.ts"
import { completeFilters } from "../values/filters.ts"
import { mixTransforms } from "../values/transform-list.ts"
import type { Value } from "../values/value.ts"
import { findClip, localTime } from "./clip.ts"
import type { Clip, DocumentInput, Layer, Track } from "./document.ts"
import { restOf } from "./derived/bake.ts"
import { withMatchedShapes } from "./derived/morph.ts"
import type { ElementTrack } from "./prepare.ts"
import { solveCached } from "./solve-cached.ts"
import { longestStagger } from "./stagger-count.ts"
import { segmentAt, type SolvedTrack } from "./track.ts"
import { shownAt } from "./track-values.ts"

/** Stands for an element's own value where there is no element to ask. */
const UNKNOWN = "revert-layer"

/** Solves a document's track without an element. A `null` is `own` if given, and else the property's default. */
export function solveDocumentTrack({ property, keyframes }: Track | ElementTrack, own?: Value): SolvedTrack {
  const fallback = own ?? restOf(property) ?? (property === "opacity" ? 1 : UNKNOWN)
  const complete = (value: Value): Value => (/filter$/i.test(property) ? completeFilters(`${value}`) : value)
  const known = keyframes.map((keyframe) => ({
    ...withPortableEase(keyframe),
    value: complete(keyframe.value ?? fallback),
  }))
  return solveCached(property, withMatchedShapes(property, known), readColor, readEasing)
}

/** What a browser shows at `time`, including the mixes that CSS makes of values that cannot be added. */
export function sampleTrack(track: SolvedTrack, time: number): Value | null {
  const segment = segmentAt(track, time)
  let value = shownAt(track, time)
  if (segment && !segment.mixer && track.property === "transform") {
    const progress = segment.timing.progress(time - segment.start)
    if (progress) value = mixTransforms(`${segment.from}`, `${segment.to}`, progress) ?? value
  }
  return value === UNKNOWN ? null : value
}

/** The length of one play of `clip`, given the end of each track. */
export function measureClip(
  clip: Clip,
  layers: readonly Layer[] | undefined,
  endOf: (track: Track) => number,
): number {
  const ends = clip.tracks.map((track) =>
    track.keyframes.length ? endOf(track) + longestStagger(track, layers) : 0,
  )
  return clip.duration ?? ends.reduce((a, b) => Math.max(a, b), 0)
}

/** Seconds that one play of a clip lasts: its `duration`, or until every keyframe is passed and every spring rests. */
export function clipDuration(document: DocumentInput, clip?: string): number {
  const layers = document.layers as Layer[] | undefined
  return measureClip(findClip(document, clip), layers, (track) => solveDocumentTrack(track).end)
}

/** Each layer's values by property. `null` is the element's own value. */
export type Sample = Record<string, Record<string, Value | null>>

/** Every value of a clip `time` seconds after it began, repeats included. It needs no DOM. */
export function sample(document: DocumentInput, time: number, options: { clip?: string } = {}): Sample {
  const clip = findClip(document, options.clip)
  const moment =
    clip.repeat || clip.duration !== undefined
      ? localTime(time, clipDuration(document, options.clip), clip)
      : time
  const layers = new Map<string, [string, Value | null][]>()
  for (const track of clip.tracks) {
    if (!track.keyframes.length) continue
    if (!layers.has(track.layer)) layers.set(track.layer, [])
    layers.get(track.layer)?.push([track.property, sampleTrack(solveDocumentTrack(track), moment)])
  }
  return Object.fromEntries([...layers].map(([layer, values]) => [layer, Object.fromEntries(values)]))
}
