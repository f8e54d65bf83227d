import { namedEasing } from "keyspring/studio"
import { NAMED_EASINGS, namedEasingCss } from "../../../springs/curves.ts"
import { readCssEasing, sampledEasing } from "../../easing.ts"
import { readFunctionEase } from "../function-ease.ts"
import { argumentsOf, Opaque, type Known } from "../values/known.ts"

const KEYWORDS = new Map([
  ["easeIn", "ease-in"],
  ["easeOut", "ease-out"],
  ["easeInOut", "ease-in-out"],
])

/** Draws back as `backIn` does, and then closes in exponentially. */
function anticipate(progress: number): number {
  if (progress >= 1) return 1
  return progress < 0.5 ? namedEasing("backIn")(2 * progress) / 2 : 1 - 2 ** (10 - 20 * progress) / 2
}

/** One of Motion's easings as CSS: a name, four numbers, or a call of `cubicBezier` or `steps`. */
export function readMotionEase(ease: Known): string | undefined {
  const handles = Array.isArray(ease) ? ease : argumentsOf(ease, "cubicBezier")
  if (handles)
    return handles.every((handle) => typeof handle === "number")
      ? readCssEasing(`cubic-bezier(${handles.join(", ")})`)
      : undefined
  const [count, side = "end"] = argumentsOf(ease, "steps") ?? []
  if (typeof count === "number" && typeof side === "string") return readCssEasing(`steps(${count}, ${side})`)
  const name = ease instanceof Opaque && !ease.args ? ease.name : ease
  if (typeof name !== "string") return readFunctionEase(ease)
  if (name === "anticipate") return sampledEasing(anticipate)
  const named = NAMED_EASINGS.find((known) => known === name)
  if (!named) return KEYWORDS.get(name) ?? readCssEasing(name)
  return namedEasingCss(named).startsWith("cubic") ? namedEasingCss(named) : sampledEasing(namedEasing(named))
}
