import type { MarkupElement } from "keyspring"
import type { SolvedTrack } from "keyspring/studio"
import type { Props } from "../jsx/syntax.ts"
import { calmTrack } from "../plan/calm.ts"
import type { CarrierOf } from "../plan/carriers.ts"
import type { ClipPlan, Plan, Target, TargetTrack } from "../plan/plan.ts"
import { code, SPREAD } from "../script/syntax.ts"
import type { Elements } from "./elements.ts"
import { planMotionValue, type MotionValuePlan } from "./values.ts"

/** A Motion component as it is being written. */
export interface Component {
  plan: Plan
  elements: Elements
  carrierOf: CarrierOf
  /** The props that animate each element. */
  props: Map<MarkupElement, Props>
  /** The value at which each element's `animate` or `initial` leaves each property. */
  resting: Map<MarkupElement, Props>
  /** The text layers whose words or letters are rendered by one `map`, and share its `index`. */
  mapped: Set<string>
  statements: string[]
  /** The helpers above the component. */
  definitions: Set<string>
  /** The names that it imports from Motion and from React. */
  imports: Set<string>
  nameVariable(...words: string[]): string
}

/** One track as Motion takes it, and as it does when motion is reduced. */
export interface Animated extends MotionValuePlan {
  track: TargetTrack
  /** Missing for a fade, which plays all the same. */
  calm?: MotionValuePlan
}

export function animatedOf(
  track: SolvedTrack,
  target: Target,
  clip: ClipPlan,
  { carrierOf }: Component,
): Animated {
  const calm = calmTrack(track, target, clip)
  const planOf = (each: SolvedTrack): MotionValuePlan => planMotionValue(each, clip, carrierOf(target))
  return { ...planOf(track), track, calm: calm === track ? undefined : planOf(calm) }
}

const KEEP_JUMPS = `// With reduced motion, Motion would skip to the last keyframe, and miss the poses that are held before it.
const keepJumps = { reduceMotion: false }`

/** The options for a transition that jumps between poses when motion is reduced. */
export function keepJumps({ definitions }: Component): Props {
  definitions.add(KEEP_JUMPS)
  return { [SPREAD]: code("keepJumps") }
}

export function setProp({ props }: Component, element: MarkupElement, name: string, value: unknown): void {
  if (!props.has(element)) props.set(element, {})
  props.get(element)![name] = value
}

/** Adds `fields` to a prop that is an object. */
export function addToProp(component: Component, element: MarkupElement, name: string, fields: Props): void {
  const present = component.props.get(element)?.[name] as Props | undefined
  setProp(component, element, name, Object.assign(present ?? {}, fields))
}

/** Gives `element` the first value of a track as its initial one, unless it has one. Returns where it then rests. */
export function restAtStart(
  component: Component,
  element: MarkupElement,
  { name, keyframes }: MotionValuePlan,
): unknown {
  if (!component.resting.has(element)) component.resting.set(element, {})
  const resting = component.resting.get(element)!
  if (resting[name] === undefined && keyframes[0] !== null) {
    resting[name] = keyframes[0]
    addToProp(component, element, "initial", { [name]: keyframes[0] })
  }
  return resting[name]
}

/** The keyframes to write. A move that starts where the element rests needs only its end, and can be interrupted. */
export function shortKeyframes({ keyframes }: MotionValuePlan, resting: unknown): unknown {
  const startsAtRest = keyframes[0] === null || keyframes[0] === resting
  return keyframes.length === 1 || (keyframes.length === 2 && startsAtRest) ? keyframes.at(-1) : keyframes
}
