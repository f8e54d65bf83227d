import { canAnimate } from "./support.ts"

/** `"user"` follows `prefers-reduced-motion`. `"skip"` goes further than `"always"`: fades and colours arrive at once too. */
export type ReducedMotion = "user" | "always" | "never" | "skip"

/** Settings for every animation of the page. Test suites set `skipAnimations`, which makes everything arrive at once. */
export const MotionGlobalConfig: { skipAnimations?: boolean } = {}

let query: MediaQueryList | undefined

/** Missing on a server, and in test environments that only imitate a browser. */
export function reducedMotionQuery(): MediaQueryList | undefined {
  return (query ??= globalThis.matchMedia?.("(prefers-reduced-motion: reduce)"))
}

/** Whether everything is to arrive at once. */
export function isMotionSkipped(setting?: ReducedMotion): boolean {
  return setting === "skip" || MotionGlobalConfig.skipAnimations || !canAnimate()
}

/** Whether movement is to be dropped. */
export function isMotionReduced(setting: ReducedMotion = "user"): boolean {
  if (isMotionSkipped(setting)) return true
  return setting === "user" ? !!reducedMotionQuery()?.matches : setting === "always"
}
