import type { EasingFunction } from "../easing/curve.ts"
import { anticipate } from "../easing/functions.ts"
import { namedEasing } from "../easing/named.ts"
import { parseEasing } from "../easing/parse.ts"
import { createMemo } from "../memo.ts"
import type { Easing } from "./transition.ts"

/** What is compiled from a function is cached by its identity, so each name gives the same one every time. */
const named = /* @__PURE__ */ createMemo<EasingFunction | undefined>()

/** `ease` as a keyframe takes it: as CSS where CSS has it, and else as a function. */
export function toKeyframeEase(ease: Easing): string | EasingFunction {
  if (typeof ease === "function") return ease
  if (typeof ease !== "string") return `cubic-bezier(${ease})`
  if (/^ease(In|Out|InOut)$/.test(ease)) return ease.replace(/[IO]/g, "-$&").toLowerCase()
  return ease === "anticipate" ? anticipate : (named(ease, () => namedEasing(ease)) ?? ease)
}

/** Any easing that a transition takes, as a function from progress to progress. */
export function toEasingFunction(ease: Easing): EasingFunction {
  const result = toKeyframeEase(ease)
  return typeof result === "string" ? parseEasing(result) : result
}

/** The easing of the gap at `index`. A list that is too short starts over. */
export function easingAt(ease: Easing | readonly Easing[], index: number): Easing {
  return (
    typeof ease === "object" && typeof ease[0] !== "number" ? ease[index % ease.length] : ease
  ) as Easing
}
