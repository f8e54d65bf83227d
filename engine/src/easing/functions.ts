// The easings that Motion also exports as functions. Each moves as its name does in a transition.
import { cubicBezier } from "./cubic-bezier.ts"
import { namedEasing } from "./named.ts"

export const easeIn = /* @__PURE__ */ cubicBezier(0.42, 0, 1, 1)
export const easeOut = /* @__PURE__ */ cubicBezier(0, 0, 0.58, 1)
export const easeInOut = /* @__PURE__ */ cubicBezier(0.42, 0, 0.58, 1)

export const circIn = /* @__PURE__ */ namedEasing("circIn")
export const circOut = /* @__PURE__ */ namedEasing("circOut")
export const circInOut = /* @__PURE__ */ namedEasing("circInOut")

export const backIn = /* @__PURE__ */ namedEasing("backIn")
export const backOut = /* @__PURE__ */ namedEasing("backOut")
export const backInOut = /* @__PURE__ */ namedEasing("backInOut")

/** Pulls back as `backIn` does, then shoots to the end. */
export function anticipate(progress: number): number {
  return progress < 0.5 ? backIn(2 * progress) / 2 : progress < 1 ? 1 - 2 ** (9 - 20 * progress) : 1
}
