import type { EasingFunction } from "../../easing/curve.ts"
import { mirrorEasing, namedEasing, reverseEasing } from "../../easing/named.ts"

export const linear: EasingFunction = (progress) => progress

export const easeInSine = /* @__PURE__ */ namedEasing("sineIn")
export const easeOutSine = /* @__PURE__ */ namedEasing("sineOut")
export const easeInOutSine = /* @__PURE__ */ namedEasing("sineInOut")

export const easeInCubic = /* @__PURE__ */ namedEasing("cubicIn")
export const easeOutCubic = /* @__PURE__ */ namedEasing("cubicOut")
export const easeInOutCubic = /* @__PURE__ */ namedEasing("cubicInOut")

export const easeInQuint = /* @__PURE__ */ namedEasing("quintIn")
export const easeOutQuint = /* @__PURE__ */ namedEasing("quintOut")
export const easeInOutQuint = /* @__PURE__ */ namedEasing("quintInOut")

/** Robert Penner's curve, which pulls back by a tenth at an `overshoot` of 1.70158. The engine's own `back` is Motion's. */
function back(overshoot: number): EasingFunction {
  return (progress) => progress ** 2 * ((overshoot + 1) * progress - overshoot)
}

export const easeInBack = /* @__PURE__ */ back(1.70158)
export const easeOutBack = /* @__PURE__ */ reverseEasing(easeInBack)
export const easeInOutBack = /* @__PURE__ */ mirrorEasing(/* @__PURE__ */ back(2.5949095))
