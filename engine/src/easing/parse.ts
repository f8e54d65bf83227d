import { fail } from "../errors.ts"
import { createMemo } from "../memo.ts"
import { cubicBezier } from "./cubic-bezier.ts"
import type { Curve, EasingReader } from "./curve.ts"
import { linearCurve, readLinearStops } from "./linear.ts"
import { steps, type StepPosition } from "./steps.ts"

/** What each CSS easing keyword stands for. */
export const EASING_KEYWORDS: Record<string, string | undefined> = {
  linear: "linear(0, 1)",
  ease: "cubic-bezier(0.25, 0.1, 0.25, 1)",
  "ease-in": "cubic-bezier(0.42, 0, 1, 1)",
  "ease-out": "cubic-bezier(0, 0, 0.58, 1)",
  "ease-in-out": "cubic-bezier(0.42, 0, 0.58, 1)",
  "step-start": "steps(1, start)",
  "step-end": "steps(1, end)",
}

/** Splits a CSS easing into its function's name and arguments. Keywords are spelled out. */
export function splitEasing(easing: string): [name: string, args: string[]] {
  const text = easing.trim().toLowerCase()
  const [, name = "", args = ""] = /^([a-z-]+)\(([^()]*)\)$/.exec(EASING_KEYWORDS[text] ?? text) ?? []
  return [name, args.split(",").map((argument) => argument.trim())]
}

/** Any CSS easing as a function, or an error that names it. */
export function parseEasing(easing: string): Curve {
  const [name, args] = splitEasing(easing)
  const numbers = args.map((argument) => (argument ? +argument : NaN))
  if (name === "cubic-bezier" && args.length === 4 && numbers.every(Number.isFinite)) {
    const [x1, y1, x2, y2] = numbers
    if (Math.min(x1, x2) >= 0 && Math.max(x1, x2) <= 1) return cubicBezier(x1, y1, x2, y2)
  }
  if (name === "steps" && /^\+?\d+(,((jump-)?(start|end)|jump-(none|both)))?$/.test(args.join())) {
    if (numbers[0] > (args[1] === "jump-none" ? 1 : 0)) return steps(numbers[0], args[1] as StepPosition)
  }
  if (name === "linear" && args.length > 1) {
    const points = readLinearStops(args)
    if (points.flat().every(Number.isFinite)) return linearCurve(points)
  }
  return fail(`"${easing}" is not a CSS easing`)
}

const curves = /* @__PURE__ */ createMemo<Curve>()

/** As `parseEasing`, for the many keyframes that share a few easings. */
export const readEasing: EasingReader = (easing) => curves(easing, () => parseEasing(easing))
