import { sampledEasing } from "../easing.ts"
import { resultOf } from "./values/statements.ts"
import { Closure, type Known } from "./values/known.ts"

const sampled = new WeakMap<Closure, string | undefined>()

/** An easing function as a `linear()`, if it is a formula: arithmetic, `Math` and conditions. */
export function readFunctionEase(ease: Known): string | undefined {
  if (!(ease instanceof Closure)) return
  if (!sampled.has(ease)) {
    let isFormula = true
    const easing = sampledEasing((progress) => {
      const value = isFormula && resultOf(ease, [progress])
      isFormula = typeof value === "number" && Math.abs(value) < 1e4
      return isFormula ? Number(value) : 0
    })
    sampled.set(ease, isFormula ? easing : undefined)
  }
  return sampled.get(ease)
}
