import { animateWithin, type Animate } from "../../animate/animate.ts"
import type { AnimationControls } from "../../animate/controls.ts"
import { toList } from "../../animate/target.ts"
import { isElement } from "../../dom/elements.ts"
import type { ReducedMotion } from "../../dom/reduced-motion.ts"
import { stateOf } from "../../element/state.ts"
import { motionValue } from "../../motion-value/motion-value.ts"
import type { Values } from "../../values/value.ts"
import { MOTION_MODEL } from "./model.ts"
import { pathOf } from "./path-feature.ts"
import { translateTransition } from "./transition.ts"

function elementsOf(subject: unknown, scope?: ParentNode | null): Element[] {
  if (typeof subject === "string")
    return [...((scope ?? globalThis.document)?.querySelectorAll(subject) ?? [])]
  if (isElement(subject)) return [subject]
  return Symbol.iterator in Object(subject) ? [...(subject as unknown[])].filter(isElement) : []
}

/** Gives the subject's elements Motion's channels, and the call's transition Motion's meaning. */
function translateCall(
  [subject, target, transition]: readonly unknown[],
  scope?: ParentNode | null,
): unknown[] {
  const hasValues = typeof target === "object" && !Array.isArray(target)
  for (const element of hasValues ? elementsOf(subject, scope) : []) {
    stateOf(element).model = MOTION_MODEL
    pathOf(transition)?.bendValues(element, target as Values, {
      reducedMotion: "never",
      ...(transition as object),
    })
  }
  return [subject, target, translateTransition(transition as object | undefined)]
}

/** A function as a step of a sequence is called with the progress, or with the value of its own keyframes. */
function translateStep(step: unknown, scope?: ParentNode | null): unknown {
  if (!Array.isArray(step)) return step
  if (typeof step[0] !== "function") return translateCall(step, scope)
  const [keyframes, transition] = step.length > 2 ? step.slice(1) : [[0, 1], step[1]]
  return [motionValue(toList(keyframes)[0]), keyframes, { ...transition, onUpdate: step[0] }]
}

/** Motion's `animate`, with selectors looked up under `scope`. */
export function animateAsMotion(
  scope: ParentNode | null | undefined,
  args: unknown[],
  reducedMotion: ReducedMotion = "never",
): AnimationControls {
  const [subject, options] = args
  const isSequence = Array.isArray(subject) && subject.some(Array.isArray)
  const translated = isSequence
    ? [subject.map((step) => translateStep(step, scope)), options]
    : translateCall(args, scope)
  return animateWithin(scope, translated, reducedMotion)
}

/** Animates elements, motion values, plain numbers and objects, or a sequence of such animations. */
export const animate: Animate = (...args: unknown[]) => animateAsMotion(undefined, args)
