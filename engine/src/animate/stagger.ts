import { toEasingFunction } from "../timing/ease.ts"
import type { DelayFunction, Easing } from "../timing/transition.ts"

export interface StaggerOptions {
  /** Added to every delay. */
  startDelay?: number
  /** The element that goes first, by name or index. */
  from?: "first" | "last" | "center" | number
  /** Spreads the delays unevenly over the same total time. */
  ease?: Easing
}

/** A `delay` or `delayChildren` that starts each element `each` seconds after its neighbour. */
export function stagger(each = 0.1, { startDelay = 0, from = 0, ease }: StaggerOptions = {}): DelayFunction {
  const spread = ease && toEasingFunction(ease)
  return (index, total) => {
    const origin = typeof from === "number" ? from : { first: 0, center: 0.5, last: 1 }[from] * (total - 1)
    const distance = Math.abs(index - origin)
    return startDelay + each * (spread ? spread(distance / total) * total : distance)
  }
}
