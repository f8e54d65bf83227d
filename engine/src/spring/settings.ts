import { fail } from "../errors.ts"
import { physicsFromBounce, physicsFromVisualDuration, type SpringPhysics } from "./solve.ts"

/** The ways to describe a spring. Any of `stiffness`, `damping` and `mass` overrides the times. */
export interface SpringSettings {
  type?: string
  /** Defaults to 100. */
  stiffness?: number
  /** Defaults to 10. */
  damping?: number
  /** Defaults to 1. */
  mass?: number
  /** 0 does not overshoot, 1 never stops, and below 0 is overdamped. Defaults to 0.3. */
  bounce?: number
  /** Seconds until the spring seems to arrive; most of its bounce comes later. */
  visualDuration?: number
  /** Seconds until the spring has settled. Defaults to 0.8. */
  duration?: number
}

/** ω·t at which a critically damped spring is a thousandth of its travel from the target. */
const CRITICAL_SETTLING = 9.233413

/** The physics that `settings` describe, read as Motion reads them. */
export function springPhysics(settings: SpringSettings): SpringPhysics {
  const { stiffness, damping, mass, visualDuration, duration } = settings
  if (
    (stiffness ?? damping ?? mass) !== undefined ||
    (visualDuration ?? duration ?? settings.bounce) === undefined
  ) {
    return { stiffness: stiffness ?? 100, damping: damping ?? 10, mass: mass ?? 1 }
  }
  const { bounce = 0.3 } = settings
  const seconds = visualDuration ?? duration ?? 0.8
  if (!(seconds > 0 && seconds < Infinity)) fail(`a spring's duration cannot be ${seconds}`)
  if (visualDuration) return physicsFromVisualDuration(seconds, bounce)
  if (bounce <= 0) return physicsFromBounce(CRITICAL_SETTLING / seconds, bounce)
  // A spring that must settle needs some damping.
  const ratio = Math.max(1 - bounce, 0.05)
  const frequency = Math.log((1000 * ratio) / Math.sqrt(1 - ratio ** 2)) / (ratio * seconds)
  return physicsFromBounce(frequency, bounce > 1 ? bounce : 1 - ratio)
}
