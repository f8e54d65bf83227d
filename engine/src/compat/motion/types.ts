// Motion's names for types, where they mean something else than the main entries' do.
import type { Sides } from "../../gestures/drag-bounds.ts"
import type { FollowOptions } from "../../motion-value/follow-spring.ts"
import type { Transition as OwnTransition } from "../../timing/transition.ts"
import type { MotionPath } from "./path-feature.ts"

/** A component's transition, whose `delay` is never a function. */
export type Transition = OwnTransition & { delay?: number; path?: MotionPath; inherit?: boolean }

/** The four sides of a box, in pixels. */
export type BoundingBox = Required<Sides>

/** The spring of a value that follows its target. */
export type SpringOptions = Omit<FollowOptions, "type"> & {
  skipInitialAnimation?: boolean
  velocity?: number
}
