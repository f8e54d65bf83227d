import { atOnce, type Pace } from "../layout/pace.ts"
import { isMotionReduced } from "../timeline/playback.ts"

/** `pace`, unless nothing should move. */
export function paceIfMoving(pace: Pace): Pace {
  return document.hidden || isMotionReduced() ? atOnce : pace
}
