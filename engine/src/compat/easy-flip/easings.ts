import type { EasingFunction } from "../../easing/curve.ts"
import { mirrorEasing, namedEasing, reverseEasing } from "../../easing/named.ts"

/** Keeps one speed. */
export const linear: EasingFunction = (progress) => progress

/** Starts slowly, on a sine curve. */
export const easeInSine = /* @__PURE__ */ namedEasing("sineIn")
/** Ends slowly, on a sine curve. */
export const easeOutSine = /* @__PURE__ */ namedEasing("sineOut")
/** Starts and ends slowly, on a sine curve. */
export const easeInOutSine = /* @__PURE__ */ namedEasing("sineInOut")

/** Starts slowly, on a cubic curve. */
export const easeInCubic = /* @__PURE__ */ namedEasing("cubicIn")
/** Ends slowly, on a cubic curve. */
export const easeOutCubic = /* @__PURE__ */ namedEasing("cubicOut")
/** Starts and ends slowly, on a cubic curve. */
export const easeInOutCubic = /* @__PURE__ */ namedEasing("cubicInOut")

/** Starts slowly, on a curve of the fifth power. */
export const easeInQuint = /* @__PURE__ */ namedEasing("quintIn")
/** Ends slowly, on a curve of the fifth power. */
export const easeOutQuint = /* @__PURE__ */ namedEasing("quintOut")
/** Starts and ends slowly, on a curve of the fifth power. */
export const easeInOutQuint = /* @__PURE__ */ namedEasing("quintInOut")

/** Robert Penner's curve, which pulls back by a tenth at an `overshoot` of 1.70158. The engine's own `back` is Motion's. */
function back(overshoot: number): EasingFunction {
  return (progress) => progress ** 2 * ((overshoot + 1) * progress - overshoot)
}

/** Draws back a little before it sets out. */
export const easeInBack = /* @__PURE__ */ back(1.70158)
/** Overshoots a little before it arrives. */
export const easeOutBack = /* @__PURE__ */ reverseEasing(easeInBack)
/** Draws back before it sets out, and overshoots before it arrives. */
export const easeInOutBack = /* @__PURE__ */ mirrorEasing(/* @__PURE__ */ back(2.5949095))
