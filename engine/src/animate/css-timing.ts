import { fitPolyline } from "../easing/fit.ts"
import { formatLinear } from "../easing/linear.ts"
import { timeSegment } from "../timeline/timing.ts"
import { timeKeyframes } from "./keyframes.ts"
import type { ValueTransition } from "./transition.ts"

/** The move, in pixels, for which an easing is made exact to a quarter of a pixel. */
const TRAVEL = 1000

/** A tween or spring as the timing of one native animation: milliseconds and a CSS easing. */
export function cssTiming(transition: ValueTransition): { duration: number; easing: string } {
  const [{ ease = "linear" }, { time: gap }] = timeKeyframes("x", [0, TRAVEL], transition)
  const { progress, duration, corners } = timeSegment(ease, gap, TRAVEL)
  if (typeof ease === "string" || !duration)
    return { duration: duration * 1000, easing: duration ? `${ease}` : "linear" }
  const points = fitPolyline((time) => [time < duration ? progress(time) : 1], corners(), 0.2 / TRAVEL)
  const easing = formatLinear(
    points.map(({ time, values }) => [time / duration, values[0]]),
    0.05 / TRAVEL,
  )
  return { duration: duration * 1000, easing }
}
