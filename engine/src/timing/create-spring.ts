import { fitLinear } from "../easing/linear.ts"
import { fail } from "../errors.ts"
import { springPhysics, type SpringSettings } from "../spring/settings.ts"
import { playTime, solveSpring, springCorners } from "../spring/solve.ts"

/** The options of `createSpring`. */
export interface SpringOptions extends SpringSettings {
  /** Defaults to 0. */
  from?: number
  /** Defaults to 1. */
  to?: number
  /** At the start, in units a second; with the default `from` and `to`, in travels a second. */
  velocity?: number
  /** How near the target counts as rest. Defaults to a thousandth of the travel, and at most 0.1. */
  restDelta?: number
}

/** A spring solved in closed form. Times are seconds. */
export interface SolvedSpring {
  readonly stiffness: number
  readonly damping: number
  readonly mass: number
  /** Below 1 the spring overshoots. */
  readonly dampingRatio: number
  /** When it is within `restDelta` of its target for good; `Infinity` without damping. */
  readonly restTime: number
  /** How long `linear()` lasts: `restTime`, or 200 swings if that is sooner. */
  readonly duration: number
  position(time: number): number
  velocity(time: number): number
  /** The CSS easing to play over `duration`, with the fewest stops that stay within `tolerance` of the travel. */
  linear(tolerance?: number): string
}

/** Solves a spring given by physics (`stiffness`, `damping`, `mass`) or by feel (`bounce` and a duration). */
export function createSpring(options: SpringOptions = {}): SolvedSpring {
  const { from = 0, to = 1, velocity = 0 } = options
  const travel = to - from
  const { restDelta = Math.min(Math.abs(travel) / 1000 || 0.001, 0.1) } = options
  if (!Number.isFinite(travel)) fail(`a spring cannot go from ${from} to ${to}`)
  if (!(restDelta > 0)) fail(`a spring's restDelta cannot be ${restDelta}`)
  const physics = springPhysics(options)
  const motion = solveSpring(physics, -travel, velocity)
  const duration = playTime(motion, restDelta)

  return {
    ...physics,
    dampingRatio: physics.damping / (2 * Math.sqrt(physics.stiffness * physics.mass)),
    restTime: motion.restTime(restDelta),
    duration,
    position: (time) => (time > 0 ? to + motion.displacement(time) : from),
    velocity: (time) => (time < 0 ? 0 : motion.velocity(time)),
    linear(tolerance = restDelta / Math.abs(travel)) {
      if (!travel || !duration) return "linear(0, 1)"
      if (!(tolerance > 0)) fail(`a spring's tolerance cannot be ${tolerance}`)
      const progress = (time: number): number =>
        time < duration ? 1 + motion.displacement(time) / travel : 1
      return fitLinear(progress, springCorners(motion, duration), tolerance)
    },
  }
}
