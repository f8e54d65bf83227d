import { solveSpring, type Curve } from "keyspring/studio"
import { REST_DELTA } from "@/formats/springs/figures.ts"
import type { SpringValues } from "@/formats/springs/spring.ts"
import type { Range } from "./plot.tsx"

/** A plot of more swings than this is a blur. */
const MOST_SWINGS_SHOWN = 10

/** The least of `steps` times a power of ten that is not below `value`. */
export function roundUp(value: number, steps: number[]): number {
  const power = 10 ** Math.floor(Math.log10(value))
  return ([...steps, 10].find((step) => step * power >= value * (1 - 1e-9)) ?? 10) * power
}

/** Seconds that show `seconds` with room to spare. It changes in steps, so a faster spring looks faster. */
export function timeSpan(seconds: number): number {
  return roundUp(Math.max(seconds * 1.05, 0.01), [1.2, 2, 3, 6])
}

/** How long `spring` is worth watching. */
export function watchTime(spring: SpringValues): number {
  const motion = solveSpring(spring, -1, spring.velocity)
  return Math.min(motion.restTime(REST_DELTA), motion.period * MOST_SWINGS_SHOWN)
}

/** The spring's position over time, from 0 towards 1. */
export function springCurve(spring: SpringValues): Curve {
  const { displacement } = solveSpring(spring, -1, spring.velocity)
  return (time) => 1 + displacement(time)
}

/** A range that holds `least` and all of `curves` up to `end`, in multiples of `step`. */
export function valueRange(curves: Curve[], end: number, least: Range, step: number): Range {
  // Squared, to look closely at the start, where a spring goes furthest.
  const values = curves.flatMap((curve) =>
    Array.from({ length: 200 }, (_, index) => curve(end * (index / 199) ** 2)),
  )
  const low = Math.min(...values)
  const high = Math.max(...values)
  return [
    low < least[0] - step / 50 ? Math.floor(low / step) * step : least[0],
    high > least[1] ? Math.ceil(high / step) * step : least[1],
  ]
}
