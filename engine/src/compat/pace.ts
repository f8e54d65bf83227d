import { isMotionReduced } from "../dom/reduced-motion.ts"
import { atOnce, type Pace } from "../layout/pace.ts"

/** `pace`, unless nothing should move. */
export function paceIfMoving(pace: Pace): Pace {
  return document.hidden || isMotionReduced() ? atOnce : pace
}
