// The easings that Motion also exports as functions. Each moves as its name does in a transition.
import { cubicBezier } from "./cubic-bezier.ts"
import { namedEasing } from "./named.ts"

/** Starts slowly, as CSS's `ease-in` does. */
export const easeIn = /* @__PURE__ */ cubicBezier(0.42, 0, 1, 1)
/** Ends slowly, as CSS's `ease-out` does. */
export const easeOut = /* @__PURE__ */ cubicBezier(0, 0, 0.58, 1)
/** Starts and ends slowly, as CSS's `ease-in-out` does. */
export const easeInOut = /* @__PURE__ */ cubicBezier(0.42, 0, 0.58, 1)

/** Follows a quarter circle, from slow to very fast. */
export const circIn = /* @__PURE__ */ namedEasing("circIn")
/** Follows a quarter circle, from very fast to slow. */
export const circOut = /* @__PURE__ */ namedEasing("circOut")
/** Follows two quarter circles, and is very fast in the middle. */
export const circInOut = /* @__PURE__ */ namedEasing("circInOut")

/** Draws back a little before it sets out. */
export const backIn = /* @__PURE__ */ namedEasing("backIn")
/** Overshoots a little before it arrives. */
export const backOut = /* @__PURE__ */ namedEasing("backOut")
/** Draws back before it sets out, and overshoots before it arrives. */
export const backInOut = /* @__PURE__ */ namedEasing("backInOut")

/** Pulls back as `backIn` does, then shoots to the end. */
export function anticipate(progress: number): number {
  return progress < 0.5 ? backIn(2 * progress) / 2 : progress < 1 ? 1 - 2 ** (9 - 20 * progress) : 1
}
