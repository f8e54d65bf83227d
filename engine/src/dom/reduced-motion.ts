/** `"user"` follows `prefers-reduced-motion`. */
export type ReducedMotion = "user" | "always" | "never"

let query: MediaQueryList | undefined

/** Missing on a server, and in test environments that only imitate a browser. */
export function reducedMotionQuery(): MediaQueryList | undefined {
  return (query ??= globalThis.matchMedia?.("(prefers-reduced-motion: reduce)"))
}

export function isMotionReduced(setting: ReducedMotion = "user"): boolean {
  return setting === "user" ? !!reducedMotionQuery()?.matches : setting === "always"
}
