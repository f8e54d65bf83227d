import type { Curve } from "../easing/curve.ts"
import { parseEasing } from "../easing/parse.ts"
import { createMemo } from "../memo.ts"
import { physicsFromVisualDuration, playTime, solveSpring, springCorners } from "../spring/solve.ts"
import type { SpringPhysics } from "../spring/solve.ts"
import type { Ease, Spring } from "./document.ts"

/** A spring rests once it stays this many pixels from its target. */
const REST_PIXELS = 0.1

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
export function physicsOf(spring: Spring, gap: number): SpringPhysics & { velocity?: number } {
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
  const { velocity = 0, ...physics } = physicsOf(ease, gap)
  const motion = solveSpring(physics, -1, velocity)
  // A short move must still be seen to settle, so it rests within a hundredth of how far it swings.
  const swing = 1 + Math.abs(velocity) * Math.sqrt(physics.mass / physics.stiffness)
  const tolerance = Math.min(REST_PIXELS / travel, swing / 100)
  const duration = playTime(motion, tolerance)
  return {
    progress: (elapsed) => 1 + motion.displacement(elapsed),
    duration,
    fade: duration < motion.restTime(tolerance) ? duration : 3 * duration,
    corners: () => springCorners(motion, duration),
  }
}
