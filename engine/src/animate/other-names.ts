// Motion's names for types that the engine knows by others, or uses only inside.
import type { EasingFunction } from "../easing/curve.ts"
import type { Easing, Transition, ValueTransition } from "../timing/transition.ts"
import type { Value } from "../values/value.ts"
import type { SequenceStep } from "./sequence.ts"
import type { TargetValues } from "./target.ts"

export type AnimationOptions = Transition
export type AnimationSequence = SequenceStep[]
export type DOMKeyframesDefinition = TargetValues
export type EasingDefinition = Exclude<Easing, EasingFunction>
export type ValueAnimationTransition<Latest = Value> = ValueTransition<Latest>
export type ValueAnimationOptions<Latest = Value> = ValueTransition<Latest> & { keyframes: Latest[] }
export type ResolvedValues = Record<string, Value>
export type { EasingFunction } from "../easing/curve.ts"
export type { InertiaOptions } from "../timing/transition.ts"
