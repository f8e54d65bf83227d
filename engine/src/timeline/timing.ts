import type { Curve } from "../easing/curve.ts"
import { parseEasing } from "../easing/parse.ts"
import { createMemo } from "../memo.ts"
import { physicsFromVisualDuration, playTime, solveSpring, springCorners } from "../spring/solve.ts"
import type { SpringPhysics } from "../spring/solve.ts"
import type { Ease, PhysicalSpring, Spring } from "./document.ts"

/** A spring rests once it stays this many pixels from its target. */
const REST_PIXELS = 0.1

/** A spring as the engine takes it: beyond what a document can hold, it may be told when to end. */
export interface SourceSpring extends PhysicalSpring {
  /** How near its target counts as rest, in travels. */
  rest?: number
  /** Seconds after which it has arrived. */
  lasts?: number
}

/** How one segment gets from 0 to 1, in seconds from its keyframe. */
export interface Timing {
  progress(elapsed: number): number
  /** When it is seen to have arrived. */
  duration: number
  /** When it counts as exactly 1. A spring is followed for a while below what can be seen. */
  fade: number
  /** Times from 0 to `duration` that sampling must visit. */
  corners(): number[]
}

const curves = /* @__PURE__ */ createMemo<Curve>()

/** The physics of a keyframe's spring, when the next keyframe is `gap` seconds away. */
export function physicsOf(spring: Spring, gap: number): SpringPhysics & Partial<SourceSpring> {
  return "stiffness" in spring
    ? { ...spring, mass: spring.mass ?? 1 }
    : physicsFromVisualDuration(gap, spring.bounce)
}

/** Times a segment that is `gap` seconds long and moves something `travel` pixels. */
export function timeSegment(ease: Ease | Curve, gap: number, travel: number): Timing {
  if (typeof ease !== "object" || !gap) {
    const curve = typeof ease === "string" ? curves(ease, () => parseEasing(ease)) : (ease as Curve)
    // Nothing is known about a plain function, so it is looked at in many places.
    const inner = (): number[] =>
      curve.corners ?? (typeof ease === "string" ? [] : Array.from({ length: 32 }, (_, index) => index / 32))
    return {
      progress: (elapsed) => (elapsed < gap ? curve(elapsed / gap) : 1),
      duration: gap,
      fade: gap,
      corners: () => [0, ...inner().filter((part) => part > 0 && part < 1), 1].map((part) => part * gap),
    }
  }
  const { velocity = 0, rest, lasts, ...physics } = physicsOf(ease, gap)
  const motion = solveSpring(physics, -1, velocity)
  // A short move must still be seen to settle, so it rests within a hundredth of how far it swings.
  const swing = 1 + Math.abs(velocity) * Math.sqrt(physics.mass / physics.stiffness)
  const tolerance = rest ?? Math.min(REST_PIXELS / travel, swing / 100)
  const duration = lasts ?? playTime(motion, tolerance)
  // What a spring that is told to end early has yet to travel is spread over its way, so that no last step shows.
  const shortfall = (lasts ?? rest) && duration ? motion.displacement(duration) / duration : 0
  return {
    progress: (elapsed) => 1 + motion.displacement(elapsed) - shortfall * elapsed,
    duration,
    fade: shortfall || duration < motion.restTime(tolerance) ? duration : 3 * duration,
    corners: () => springCorners(motion, duration),
  }
}
