import type { Track } from "keyspring"
import { solveDocumentTrack } from "keyspring/studio"
import { fitSpring, type SpringFit } from "../springs/fit.ts"
import { springToEase } from "../springs/spring.ts"

/** How far the spring may lie from the `linear()` that it replaces: in pixels, and as a part of the travel. */
const TOLERANCE = { pixels: 0.35, part: 0.02 }

/** Fewer stops than this are a shape drawn by hand. */
const FEWEST_STOPS = 6

/** A fit takes milliseconds, so beyond this many different easings the rest stay as they are. They play the same. */
const MOST_FITS = 100

/**
 * Turns each `linear()` that is a sampled spring back into that spring. Only the `written` eases of the source
 * count, and not pieces that were cut from a curve. `fits` is shared by one import.
 */
export function recoverSprings(
  track: Track,
  written: ReadonlySet<unknown>,
  fits: Map<string, SpringFit>,
): Track {
  const isSampled = (ease: unknown): ease is string =>
    typeof ease === "string" &&
    written.has(ease) &&
    ease.startsWith("linear(") &&
    ease.split(",").length >= FEWEST_STOPS
  if (!track.keyframes.some(({ ease }) => isSampled(ease))) return track

  const keyframes = [...track.keyframes]
  for (const { index, ease, gap, travel, mixer } of solveDocumentTrack(track).segments) {
    if (!isSampled(ease) || !mixer || !gap) continue
    const key = `${gap.toFixed(6)} ${ease}`
    if (!fits.has(key) && fits.size >= MOST_FITS) continue
    const { spring, error } = fits.get(key) ?? fitSpring(ease, gap)
    fits.set(key, { spring, error })
    if (error > TOLERANCE.part || error * travel > TOLERANCE.pixels) continue
    keyframes[index] = { ...keyframes[index], ease: springToEase(spring) }
  }
  return { ...track, keyframes }
}
