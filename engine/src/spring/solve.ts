import { fail } from "../errors.ts"
import { bisect } from "../math.ts"

/** The constants of m·x″ + c·x′ + k·x = 0. */
export interface SpringPhysics {
  stiffness: number
  damping: number
  mass: number
}

/** A spring's distance from its target over time, in closed form. */
export interface SpringMotion {
  displacement(time: number): number
  velocity(time: number): number
  /** The time after which the displacement stays within `tolerance`; `Infinity` if it never does. */
  restTime(tolerance: number): number
  /** Seconds for one swing there and back; `Infinity` unless it is underdamped. */
  period: number
}

/** Mass 1 and the given angular frequency. A `bounce` above 0 overshoots, and one below 0 is overdamped. */
export function physicsFromBounce(frequency: number, bounce: number): SpringPhysics {
  if (!(bounce > -1 && bounce <= 1)) fail(`a spring's bounce must be above -1 and at most 1, not ${bounce}`)
  const dampingRatio = bounce < 0 ? 1 / (1 + bounce) : 1 - bounce
  return { stiffness: frequency ** 2, damping: 2 * dampingRatio * frequency, mass: 1 }
}

/** The spring that seems to arrive after `seconds`, and leaves most of its bounce for later. */
export function physicsFromVisualDuration(seconds: number, bounce: number): SpringPhysics {
  return physicsFromBounce((2 * Math.PI) / (1.2 * seconds), bounce)
}

/** Solves a spring that starts at `start` from its target and moves at `speed`. */
export function solveSpring(
  { stiffness, damping, mass }: SpringPhysics,
  start: number,
  speed: number,
): SpringMotion {
  for (const [name, value] of Object.entries({ stiffness, damping, mass, velocity: speed })) {
    const isAllowed = name === "velocity" || value > 0 || (value === 0 && name === "damping")
    if (!isAllowed || !Number.isFinite(value)) fail(`a spring's ${name} cannot be ${value}`)
  }

  const natural = Math.sqrt(stiffness) / Math.sqrt(mass)
  const decay = damping / (2 * mass)
  const swings = decay < natural
  const split = Math.sqrt(Math.abs(natural - decay)) * Math.sqrt(natural + decay)
  // Overdamped, the slow rate is decay − split; this form of it does not cancel when the two are close.
  const rate = swings ? decay : natural * (natural / (decay + split))

  // Each regime is e^(−rate·t) · (x₀·even(t) + (v₀ + decay·x₀)·odd(t)). Written with expm1, the overdamped
  // pair neither overflows nor loses digits as it nears the critical pair (1, t).
  const respond = (position: number, velocity: number, time: number): number => {
    const fade = Math.exp(-rate * time)
    if (!fade) return 0
    const fast = swings ? 0 : Math.expm1(-2 * split * time)
    const even = swings ? Math.cos(split * time) : 1 + fast / 2
    const odd = swings ? Math.sin(split * time) / split : split ? -fast / (2 * split) : time
    return fade * (position * even + (velocity + decay * position) * odd)
  }
  const acceleration = -2 * decay * speed - natural ** 2 * start
  const displacement = (time: number): number => respond(start, speed, time)

  const restTime = (tolerance: number): number => {
    const rests = (time: number): boolean => Math.abs(displacement(time)) <= tolerance
    // The velocity is zero where odd(t) / even(t) equals this.
    const ratio = -speed / (acceleration + decay * speed) || 0
    const halfPeriod = Math.PI / split
    let peak = swings ? Math.atan(split * ratio) / split : split ? Math.atanh(split * ratio) / split : ratio
    if (swings && peak < 0) peak += halfPeriod
    if (!(peak >= 0 && peak < Infinity) || rests(peak)) return rests(0) ? 0 : settle(0, peak)
    if (!swings) return settle(peak, NaN)
    // Peaks shrink by one factor each, so the last one outside the tolerance is found without a search.
    peak += halfPeriod * Math.floor(Math.log(Math.abs(displacement(peak)) / tolerance) / (decay * halfPeriod))
    return peak < Infinity ? settle(peak, peak + halfPeriod) : Infinity

    /** From `from` the displacement heads one way only, up to `to` if there is such a time. */
    function settle(from: number, to: number): number {
      const side = Math.sign(displacement(from))
      const arrived = (time: number): boolean => !(displacement(time) * side > tolerance)
      let span = to > from && to < Infinity ? to - from : 1 / rate
      while (span < Infinity && !arrived(from + span)) span *= 2
      return bisect(from, from + span, arrived)
    }
  }

  return {
    displacement,
    velocity: (time) => respond(speed, acceleration, time),
    restTime,
    period: swings ? (2 * Math.PI) / split : Infinity,
  }
}

/** A spring that has swung this often is stopped, so that one without damping still has an end. */
const MOST_SWINGS = 200

/** How long to play a spring: until it rests, or until it has swung as often as anyone would watch. */
export function playTime(motion: SpringMotion, tolerance: number): number {
  return Math.min(motion.restTime(tolerance), motion.period * MOST_SWINGS)
}

/** Times up to `duration` between which a spring cannot swing unseen: every quarter of its period. */
export function springCorners(motion: SpringMotion, duration: number): number[] {
  const count = Math.min(Math.ceil((4 * duration) / motion.period), 4 * MOST_SWINGS)
  // One that does not swing turns within its first instants, however long it then creeps.
  if (!count) return [0, duration / 100, duration]
  return Array.from({ length: count + 1 }, (_, index) => duration * (index / count))
}
