import { easingAt, toKeyframeEase } from "../animate/easing.ts"
import { isSpring } from "../animate/keyframes.ts"
import type { SingleTransition, ValueTransition } from "../animate/transition.ts"
import { isMotionReduced } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { springPhysics } from "../spring/settings.ts"
import { atOnce, cssPace, functionPace, springPace, type Pace } from "./pace.ts"

/** The part of a transition that a layout animation reads. */
export type LayoutTransition = SingleTransition & Pick<ValueTransition, "delay">

/** The pace that `transition` describes. */
export function transitionPace(transition: LayoutTransition): Pace {
  const { type, duration, ease } = transition
  if (type === false || duration === 0 || document.hidden || isMotionReduced(transition.reducedMotion))
    return atOnce
  if (isSpring(transition)) return springPace(springPhysics(transition as object))
  if ((duration ?? ease ?? type) === undefined) return cssPace(0.45, "cubic-bezier(0.4, 0, 0.1, 1)")
  const seconds = duration ?? 0.3
  if (!(seconds > 0 && seconds < Infinity)) fail(`a duration cannot be ${duration}`)
  const easing = toKeyframeEase(easingAt(ease ?? "easeOut", 0))
  return typeof easing === "string" ? cssPace(seconds, easing) : functionPace(seconds, easing)
}
