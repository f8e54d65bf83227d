import { isMotionReduced } from "../dom/reduced-motion.ts"
import { playKeyframes } from "../native/effect.ts"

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
  const keeps = ([name, value]: [string, unknown]): boolean =>
    value !== "" && (name === "opacity" || !isMotionReduced())
  const keyframes = [from, to].map((styles, offset) => ({
    ...Object.fromEntries(Object.entries(styles ?? {}).filter(keeps)),
    offset,
  }))
  return playKeyframes(element, keyframes, timing)
}
