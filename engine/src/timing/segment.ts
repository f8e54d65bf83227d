import type { Curve } from "../easing/curve.ts"
import { readBrowserEasing } from "../native/easing.ts"
import { physicsFromVisualDuration } from "../spring/solve.ts"
import type { Value } from "../values/value.ts"
import { timeCurve, timeFunction, timeSpring, type ThrownSpring, type Timing } from "./timing.ts"

/** What shapes the move from one keyframe to the next: a CSS easing or a spring. */
export type Ease = string | Spring

/** A keyframe's spring, by its physics or by its bounce. */
export type Spring = PhysicalSpring | BounceSpring

/** A spring whose physics set the pace. `velocity` is in segment travels a second. */
export interface PhysicalSpring {
  type: "spring"
  stiffness: number
  damping: number
  mass?: number
  velocity?: number
}

/** A spring whose pace is set by the gap to the next keyframe. `bounce` lies above -1 and at most at 1. */
export interface BounceSpring {
  type: "spring"
  bounce: number
}

/** A spring as the engine takes it: beyond what a document can hold, it may be told when to end. */
export type SourceSpring = PhysicalSpring & Pick<ThrownSpring, "rest" | "lasts">

/** A keyframe as the engine takes it: beyond what a document can hold, its ease may be a function. */
export interface SourceKeyframe<Content = Value | null> {
  time: number
  value: Content
  ease?: Ease | Curve
}

/** The physics of a keyframe's spring, when the next keyframe is `gap` seconds away. */
export function physicsOf(spring: Spring, gap: number): ThrownSpring {
  if (!("stiffness" in spring)) return physicsFromVisualDuration(gap, spring.bounce)
  return { ...spring, mass: spring.mass ?? 1 }
}

/** Times the segment from one keyframe to the next, which is `gap` seconds long and moves something `travel` pixels. */
export function timeSegment(
  ease: Ease | Curve,
  gap: number,
  travel: number,
  readEasing = readBrowserEasing,
): Timing {
  if (typeof ease === "function") return timeFunction(ease, gap)
  if (typeof ease === "string") return timeCurve(readEasing(ease), gap)
  // Two keyframes at one time are a jump, whatever spring the first has.
  return gap ? timeSpring(physicsOf(ease, gap), travel) : timeCurve(() => 1, 0)
}
