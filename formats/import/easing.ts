import type { Keyframe } from "keyspring"
import { bisect, parseEasing, portableEasing, type Curve } from "keyspring/studio"
import { withEase } from "../keyframes.ts"
import { curveToLinear, isEasing } from "../springs/curves.ts"
import { tidyCss } from "./values.ts"

/** `text` in its tidy spelling, if it is a CSS easing. */
export function readCssEasing(text: string): string | undefined {
  const easing = tidyCss(portableEasing(text)).replace(/(?<!\d)\.(?=\d)/g, "0.")
  return isEasing(easing) ? easing : undefined
}

/** Fine enough for a move of 1,000 px. */
const TOLERANCE = 0.0003

/** An easing that CSS has no name for, as a `linear()`. */
export function sampledEasing(curve: Curve): string {
  return curveToLinear(curve, TOLERANCE)
}

/** Folds an easing that runs over all of `keyframes`, which are timed from 0 to 1, into their own eases. */
export function easeWhole(keyframes: Keyframe[], easing = "linear"): Keyframe[] {
  if (easing === "linear") return keyframes
  if (keyframes.length === 2 && !keyframes[0].ease) return [withEase(keyframes[0], easing), keyframes[1]]
  const whole = parseEasing(easing)
  const grid = Array.from({ length: 257 }, (_, step) => step / 256)
  const firstReaching = (offset: number): number => {
    const after = grid.find((time) => whole(time) >= offset) ?? 1
    return bisect(Math.max(after - 1 / 256, 0), after, (time) => whole(time) >= offset)
  }
  const times = keyframes.map(({ time }) => (time > 0 && time < 1 ? firstReaching(time) : time))
  return keyframes.map((keyframe, index) => {
    const [start, end, next] = [times[index], times[index + 1], keyframes[index + 1]]
    if (!(end - start > 1e-6)) return withEase({ ...keyframe, time: start }, undefined)
    const own =
      typeof keyframe.ease === "string" ? parseEasing(keyframe.ease) : (progress: number) => progress
    const curve: Curve = (progress) =>
      own((whole(start + progress * (end - start)) - keyframe.time) / (next.time - keyframe.time))
    curve.corners = whole.corners?.map((corner) => (corner - start) / (end - start))
    return withEase({ ...keyframe, time: start }, sampledEasing(curve))
  })
}
