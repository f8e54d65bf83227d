import { clamp } from "../math.ts"
import type { Curve } from "./curve.ts"

export type StepPosition = "start" | "end" | "jump-start" | "jump-end" | "jump-none" | "jump-both"

/** More steps than this cannot be told apart, so sampling need not visit each. */
const MOST_CORNERS = 1000

/** The CSS `steps()` easing, as a function. */
export function steps(count: number, position: StepPosition = "end"): Curve {
  const jumps = count + (position === "jump-both" ? 1 : position === "jump-none" ? -1 : 0)
  const head = /start|both/.test(position) ? 1 : 0
  // The nudge keeps 0.3 / 0.9 * 3, which falls a hair short of 1, on the step that it means.
  const curve: Curve = (progress) => clamp(Math.floor(progress * count + 1e-9) + head, 0, jumps) / jumps
  if (count <= MOST_CORNERS) curve.corners = Array.from({ length: count }, (_, step) => step / count)
  return curve
}
