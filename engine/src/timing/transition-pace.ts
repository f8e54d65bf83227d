import { easingAt, toKeyframeEase } from "./ease.ts"
import { checkTransition, DEFAULT_DURATION, DEFAULT_EASE, isSpring, springOf } from "./keyframes.ts"
import { atOnce, cssPace, functionPace, springPace, type Pace } from "./pace.ts"
import type { SingleTransition, ValueTransition } from "./transition.ts"

/** The part of a transition that a layout animation reads. */
export type LayoutTransition = SingleTransition & Pick<ValueTransition, "delay">

/** The pace of one move from start to end, as `transition` describes it. One that describes none gives layout's default. */
export function transitionPace(transition: SingleTransition): Pace {
  const { type, duration, ease } = transition
  checkTransition(transition)
  if (type === false || duration === 0) return atOnce
  if (isSpring(transition)) return springPace(springOf(transition))
  if ((duration ?? ease ?? type) === undefined) return cssPace(0.45, "cubic-bezier(0.4, 0, 0.1, 1)")
  const seconds = duration ?? DEFAULT_DURATION
  const easing = toKeyframeEase(easingAt(ease ?? DEFAULT_EASE, 0))
  return typeof easing === "string" ? cssPace(seconds, easing) : functionPace(seconds, easing)
}
