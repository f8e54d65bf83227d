import { fitLinear } from "../easing/linear.ts"
import { FLIGHT_TOLERANCE, type PacedTiming } from "../timing/pace.ts"
import { paint, type Course } from "./flight.ts"
import type { Vector } from "./vector.ts"

/** Pixels a second, up to which a shared coasting curve keeps its tolerance. */
const TOP_SPEED = 20_000

const coasting = /* @__PURE__ */ new WeakMap<PacedTiming, PacedTiming>()

/**
 * Draws an interrupted move as the sum of two straight ones, which every element can share the easings of:
 * its offset dying away on `transform`, and its velocity carrying it on `translate`. Both must be free.
 */
export function paintSplit(
  element: Element,
  course: Course,
  toStyle: (offset: Vector) => Keyframe,
): Animation[] {
  const { timing, velocity } = course
  if (!coasting.has(timing)) {
    const easing = fitLinear(timing.coast, timing.corners(), FLIGHT_TOLERANCE / TOP_SPEED)
    coasting.set(timing, { ...timing, native: { ...timing.native, easing } })
  }
  const line = { ...course, straight: true }
  const carried = ([x, y]: Vector): Keyframe => ({ translate: `${x}px ${y}px` })
  return [
    paint(element, line, toStyle),
    paint(element, { ...line, timing: coasting.get(timing)! }, carried, (time) =>
      time > 0 ? velocity : [0, 0],
    ),
  ]
}
