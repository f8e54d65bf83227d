import { isMotionReduced, isMotionSkipped } from "../dom/reduced-motion.ts"
import { canAnimate } from "../dom/support.ts"
import { warnInDevelopment } from "../errors.ts"
import { playKeyframes } from "../native/effect.ts"
import { createStandIn } from "../native/stand-in.ts"

/**
 * Plays an entrance or an exit. A keyframe that is missing, or a value that is `""`, is the element's own.
 * For a user who asked for reduced motion only the opacity is kept.
 */
export function playEntranceOrExit(
  element: Element,
  from: object | undefined,
  to: object | undefined,
  timing: KeyframeAnimationOptions,
): Animation {
  if (!canAnimate()) return createStandIn()
  const keeps = ([name, value]: [string, unknown]): boolean =>
    value !== "" && (name === "opacity" || !isMotionReduced())
  const keyframes = [from, to].map((styles, offset) => ({
    ...Object.fromEntries(Object.entries(styles ?? {}).filter(keeps)),
    offset,
  }))
  return playKeyframes(element, keyframes, isMotionSkipped() ? { fill: timing.fill } : timing)
}

/** `easing`, if the browser knows it. It would refuse any other in the middle of React's commit. */
export function checkedEasing(easing: string, usual: string): string {
  if (!canAnimate() || CSS.supports("animation-timing-function", easing)) return easing
  warnInDevelopment(`"${easing}" is not a CSS easing`)
  return usual
}
