// Motion's names for types that the engine knows by others, or uses only inside.
import type { EasingFunction } from "../easing/curve.ts"
import type { Easing, Transition, ValueTransition } from "../timing/transition.ts"
import type { Value } from "../values/value.ts"
import type { SequenceStep } from "./sequence.ts"
import type { TargetValues } from "./target.ts"

/** Motion's name for the options of `animate`. */
export type AnimationOptions = Transition
/** Motion's name for the steps of a sequence. */
export type AnimationSequence = SequenceStep[]
/** Motion's name for the values that an element is animated to. */
export type DOMKeyframesDefinition = TargetValues
/** Motion's name for an easing. */
export type EasingDefinition = Exclude<Easing, EasingFunction>
/** Motion's name for the transition of one value. */
export type ValueAnimationTransition<Latest = Value> = ValueTransition<Latest>
/** Motion's name for the options of one value's animation. */
export type ValueAnimationOptions<Latest = Value> = ValueTransition<Latest> & { keyframes: Latest[] }
/** Motion's name for the present values of an element. */
export type ResolvedValues = Record<string, Value>
export type { EasingFunction } from "../easing/curve.ts"
export type { InertiaOptions } from "../timing/transition.ts"
