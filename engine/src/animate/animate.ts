import type { ElementTarget } from "../dom/elements.ts"
import type { ReducedMotion } from "../dom/reduced-motion.ts"
import type { MotionValue } from "../motion-value/motion-value.ts"
import { isSpring } from "../timing/keyframes.ts"
import type { Transition, ValueTransition } from "../timing/transition.ts"
import { combineControls, type AnimationControls } from "./controls.ts"
import { readJobs } from "./jobs.ts"
import { planMoves } from "./moves.ts"
import type { Part } from "./part.ts"
import { runMoves } from "./run.ts"
import { planSequence, type SequenceOptions, type SequenceStep } from "./sequence.ts"
import type { Keyframes, Target } from "./target.ts"

/** An object whose fields are animated, as opposed to an element, a list or a motion value. */
type PlainObject = object & { nodeType?: never; getVelocity?: never; [Symbol.iterator]?: never }

type FieldTargets<Subject> = { [Name in keyof Subject]?: Keyframes<Subject[Name]> }

export interface Animate {
  /** Plays steps one after another, or where their `at` puts them. */
  (sequence: readonly SequenceStep[], options?: SequenceOptions): AnimationControls
  /** Animates a motion value, or counts from a plain number and reports to `onUpdate`. */
  (
    from: MotionValue<number> | number,
    to: Keyframes<number>,
    transition?: ValueTransition<number>,
  ): AnimationControls
  (
    from: MotionValue<string> | string,
    to: Keyframes<string>,
    transition?: ValueTransition<string>,
  ): AnimationControls
  (from: MotionValue<string | number>, to: Keyframes, transition?: ValueTransition): AnimationControls
  /** Animates elements natively, from wherever they are and at whatever speed they are moving. */
  (elements: ElementTarget, values: Target, transition?: Transition): AnimationControls
  /** Animates the fields of plain objects. */
  <Subject extends PlainObject>(
    objects: Subject | readonly Subject[],
    values: FieldTargets<Subject>,
    transition?: Transition,
  ): AnimationControls
}

/** What `animate` does, with selectors looked up under `scope`. */
export function animateWithin(
  scope: ParentNode | null | undefined,
  [subject, target, given]: unknown[],
  reducedMotion?: ReducedMotion,
): AnimationControls {
  if (Array.isArray(subject) && (subject.some(Array.isArray) || !target)) {
    const whole = { reducedMotion, ...(target as SequenceOptions) }
    return combineControls(runMoves(planSequence(subject, whole, scope), whole))
  }
  const run = (usual?: Transition): Part[] => {
    const options = { reducedMotion, ...usual, ...(given as Transition) }
    const jobs = readJobs(subject, target, options, scope)
    const { transitionEnd } = target as Target
    const subjects = jobs.map((job) => job.subject)
    return runMoves(planMoves(jobs), { ...(jobs[0]?.transition ?? options), transitionEnd, subjects })
  }
  const how = { ...(target as Target)?.transition, ...(given as Transition) }
  const saysHow = how.ease ?? how.type ?? isSpring(how)
  return combineControls(run(), saysHow ? undefined : () => run({ ease: "linear" }))
}

/** Animates elements, motion values, plain numbers and objects, or a sequence of such animations. */
export const animate: Animate = (...args: unknown[]) => animateWithin(undefined, args)
