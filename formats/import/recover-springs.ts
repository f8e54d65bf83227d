import type { Track } from "keyspring"
import { createMemo, solveDocumentTrack } from "keyspring/studio"
import { fitSpring, type SpringFit } from "../springs/fit.ts"
import { springToEase } from "../springs/spring.ts"

/** How far the spring may lie from the `linear()` that it replaces: in pixels, and as a part of the travel. */
const TOLERANCE = { pixels: 0.35, part: 0.02 }

/** Fewer stops than this are a shape drawn by hand. */
const FEWEST_STOPS = 6

const fits = createMemo<SpringFit>()

/** Turns each `linear()` that is a sampled spring back into that spring. */
export function recoverSprings(track: Track): Track {
  const isSampled = (ease: unknown): ease is string =>
    typeof ease === "string" && ease.startsWith("linear(") && ease.split(",").length >= FEWEST_STOPS
  if (!track.keyframes.some(({ ease }) => isSampled(ease))) return track

  const keyframes = [...track.keyframes]
  for (const { index, ease, gap, travel, mixer } of solveDocumentTrack(track).segments) {
    if (!isSampled(ease) || !mixer || !gap) continue
    const { spring, error } = fits(`${gap} ${ease}`, () => fitSpring(ease, gap))
    if (error > TOLERANCE.part || error * travel > TOLERANCE.pixels) continue
    keyframes[index] = { ...keyframes[index], ease: springToEase(spring) }
  }
  return { ...track, keyframes }
}
