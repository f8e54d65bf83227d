import { bisect } from "../math.ts"
import type { EasingFunction } from "./curve.ts"

function coordinate(t: number, first: number, second: number): number {
  return 3 * t * (1 - t) * ((1 - t) * first + t * second) + t ** 3
}

/** The CSS `cubic-bezier()` easing, as a function. */
export function cubicBezier(x1: number, y1: number, x2: number, y2: number): EasingFunction {
  return (progress) => {
    if (progress <= 0) return 0
    if (progress >= 1) return 1
    const t = bisect(0, 1, (guess) => coordinate(guess, x1, x2) >= progress)
    return coordinate(t, y1, y2)
  }
}
