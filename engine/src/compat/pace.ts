import { cssPace, type Pace } from "../layout/pace.ts"
import { isMotionReduced } from "../timeline/playback.ts"

/** `pace`, unless nothing should move. Flights then take no time, so that their callbacks still come. */
export function paceIfMoving(pace: Pace): Pace {
  return document.hidden || isMotionReduced() ? cssPace(0, "linear") : pace
}
