import { isElement, resolveElements, type ElementTarget } from "../dom/elements.ts"
import { fail } from "../errors.ts"
import { isMotionValue, motionValue } from "../motion-value/motion-value.ts"
import type { Job } from "./moves.ts"
import type { Keyframes, Target } from "./target.ts"
import type { Transition } from "../timing/transition.ts"

function isKeyframes(target: unknown): target is Keyframes {
  return typeof target !== "object" || Array.isArray(target)
}

function findSubjects(subject: unknown, scope?: ParentNode | null): object[] {
  if (!subject || typeof subject !== "object" || isElement(subject))
    return resolveElements(subject as ElementTarget, scope)
  return Symbol.iterator in subject ? [...(subject as object[])].filter(Boolean) : [subject]
}

/** The jobs that the arguments of `animate`, or of one step of a sequence, describe. */
export function readJobs(
  subject: unknown,
  target: unknown,
  options: Transition = {},
  scope?: ParentNode | null,
): Job[] {
  if (target == null) fail(`there is nothing to animate to: the values are ${target}`)
  if (isKeyframes(target)) {
    const isPlain = typeof subject === "number" || typeof subject === "string"
    if (!isPlain && !isMotionValue(subject))
      fail(`expected values such as { x: 100 }, but got ${JSON.stringify(target)}`)
    return [
      { subject: isPlain ? motionValue(subject) : subject, values: { value: target }, transition: options },
    ]
  }
  const { transition: own, transitionEnd, ...values } = target as Target
  const transition = own ? { ...own, ...options } : options
  return findSubjects(subject, scope).map((subject, index, { length }) => ({
    subject,
    values,
    transition,
    place: [index, length],
  }))
}
