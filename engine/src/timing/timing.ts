// How one move gets from 0 to 1. Timelines and layout flights are both timed here.
import type { Curve } from "../easing/curve.ts"
import { playTime, solveSpring, springCorners, type SpringPhysics } from "../spring/solve.ts"

/** A spring rests once it stays this many pixels from its target. */
const REST_PIXELS = 0.1

/** How one move gets from 0 to 1, in seconds from its start. */
export interface Timing {
  progress(elapsed: number): number
  /** When it is seen to have arrived. */
  duration: number
  /** When it counts as exactly 1. A spring is followed for a while below what can be seen. */
  fade: number
  /** Times from 0 to `duration` that sampling must visit. */
  corners(): number[]
}

/** A spring's physics, with how it is thrown and when it is told to end. */
export interface ThrownSpring extends SpringPhysics {
  /** At the start, in travels a second. */
  velocity?: number
  /** How near its target counts as rest, in travels. */
  rest?: number
  /** Seconds after which it has arrived. */
  lasts?: number
}

/** Times a move that follows `curve` for `duration` seconds. `inner` are the parts of it at which it may turn. */
export function timeCurve(curve: Curve, duration: number, inner = curve.corners ?? []): Timing {
  return {
    progress: (elapsed) => (elapsed < duration ? curve(elapsed / duration) : 1),
    duration,
    fade: duration,
    corners: () => [0, ...inner.filter((part) => part > 0 && part < 1), 1].map((part) => part * duration),
  }
}

const MANY_PLACES = /* @__PURE__ */ Array.from({ length: 32 }, (_, index) => index / 32)

/** Times a move that follows a user's function. Nothing is known about that, so it is looked at in many places. */
export function timeFunction(curve: Curve, duration: number): Timing {
  return timeCurve(curve, duration, curve.corners ?? MANY_PLACES)
}

/** Times a spring that moves something `travel` pixels. This is the one rule for when a spring rests. */
export function timeSpring(spring: ThrownSpring, travel: number): Timing {
  const { velocity = 0, rest, lasts } = spring
  const motion = solveSpring(spring, -1, velocity)
  // A short move must still be seen to settle, so it rests within a hundredth of how far it swings.
  const swing = 1 + Math.abs(velocity) * Math.sqrt(spring.mass / spring.stiffness)
  const tolerance = rest ?? Math.min(REST_PIXELS / travel, swing / 100)
  const duration = lasts ?? playTime(motion, tolerance)
  // What a spring that is told to end early has yet to travel is spread over its way, so that no last step shows.
  const shortfall = (lasts ?? rest) && duration ? motion.displacement(duration) / duration : 0
  let corners: number[] | undefined
  const isCutShort = shortfall || duration < motion.restTime(tolerance)
  return {
    progress: (elapsed) => 1 + motion.displacement(elapsed) - shortfall * elapsed,
    duration,
    fade: isCutShort ? duration : 3 * duration,
    corners: () => (corners ??= springCorners(motion, duration)),
  }
}
