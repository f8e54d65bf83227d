import { bisect, solveSpring } from "keyspring/studio"
import { dampingRatioOf, frequencyOf, springOf, type SpringValues } from "./spring.ts"

export type Regime = "undamped" | "underdamped" | "critically damped" | "overdamped"

/** What there is to say about a spring that travels from 0 to 1. What never happens is at `Infinity`. */
export interface SpringFigures {
  dampingRatio: number
  regime: Regime
  /** When it first reaches the target. */
  arrival: number
  /** How far past the target it goes, as a part of the travel. */
  overshoot: number
  /** Swings there and back before it rests. */
  oscillations: number
  /** When it is within a thousandth of the travel for good. */
  restTime: number
}

/** A point on a spring's curve. */
export interface Peak {
  time: number
  position: number
}

export const REST_DELTA = 0.001

/** ω·t of the peak that overshoots by half a percent. Later peaks are too flat to see or to take hold of. */
const LATEST_PEAK = 6.15

/** The first time up to `end` at which `signal` falls through 0. */
function firstFall(signal: (time: number) => number, end: number): number {
  const steps = 48
  for (let step = 0; step < steps; step++) {
    const [from, to] = [(end * step) / steps, (end * (step + 1)) / steps]
    // From rest, a velocity starts at exactly 0 and then rises.
    if (signal(from || to * 1e-6) > 0 && signal(to) <= 0) return bisect(from, to, (time) => signal(time) <= 0)
  }
  return Infinity
}

export function springFigures(spring: SpringValues): SpringFigures {
  const motion = solveSpring(spring, -1, spring.velocity)
  const dampingRatio = dampingRatioOf(spring)
  const restTime = motion.restTime(REST_DELTA)
  const horizon = Math.min(motion.period * 1.25, restTime * 1.5)
  const arrival = firstFall((time) => -motion.displacement(time), horizon)
  const peakTime = firstFall(motion.velocity, horizon)
  const swinging = dampingRatio < 1 ? "underdamped" : "overdamped"
  return {
    dampingRatio,
    // Critical to the two decimals that are shown.
    regime: !dampingRatio ? "undamped" : Math.abs(dampingRatio - 1) < 0.005 ? "critically damped" : swinging,
    arrival,
    overshoot: peakTime < Infinity ? Math.max(motion.displacement(peakTime), 0) : 0,
    oscillations: restTime / motion.period,
    restTime,
  }
}

/** The first peak; for a spring that hardly has one, the point of its curve where the peak was last seen. */
export function peakOf(spring: SpringValues): Peak {
  const motion = solveSpring(spring, -1, spring.velocity)
  const latest = LATEST_PEAK / frequencyOf(spring)
  const time = Math.min(firstFall(motion.velocity, latest), latest)
  return { time, position: 1 + motion.displacement(time) }
}

/** The spring of the same mass and velocity whose `peakOf` is as near to `peak` as can be. */
export function withPeak(spring: SpringValues, peak: Peak): SpringValues {
  let frequency = frequencyOf(spring)
  let shaped = spring
  // Height depends on ζ and time on ω. Only a starting velocity couples them, and then this takes a few rounds.
  for (let round = 0; round < 12; round++) {
    const withRatio = (ratio: number): SpringValues =>
      springOf(frequency, ratio, spring.mass, spring.velocity)
    const ratio = bisect(0.02, 5, (guess) => peakOf(withRatio(guess)).position <= peak.position)
    const stretch = peakOf(withRatio(ratio)).time / peak.time
    frequency *= stretch
    shaped = withRatio(ratio)
    if (!spring.velocity || Math.abs(stretch - 1) < 1e-4) break
  }
  return shaped
}
