// What a `motion` element is told to do in each state, by its own props or by the variants that it inherits.
import type { Value } from "keyspring"
import { resultOf } from "../values/statements.ts"
import { Choice, Closure, createFields, isFields, isValue, type Fields, type Known } from "../values/known.ts"
import type { ViewElement } from "../component/view.ts"
import { sideOf } from "../ways.ts"
import { isMotionElement } from "./elements.ts"
import { propertiesOf } from "./tweens.ts"

/** Each prop that animates, with the clip that it makes. */
export const STATES = {
  animate: ["enter", "load"],
  whileInView: ["reveal", "inView"],
  whileHover: ["hover", "hover"],
  whileFocus: ["focus", "focus"],
  whileTap: ["press", "press"],
  exit: ["exit", "manual"],
} as const

export type State = keyof typeof STATES | "initial"

export const isLabel = (value: Known): boolean =>
  typeof value === "string" ||
  (Array.isArray(value) && value.length > 0 && value.every((item) => typeof item === "string")) ||
  (value instanceof Choice && value.options.some(isLabel))

/** An element that names a variant itself follows none of its parent's. */
const leads = ({ props }: ViewElement): boolean =>
  ["initial", ...Object.keys(STATES)].some((state) => isLabel(props[state]))

export function nearest(
  element: ViewElement | undefined,
  test: (element: ViewElement) => boolean,
): ViewElement | undefined {
  return !element || test(element) ? element : nearest(element.parent, test)
}

/** What `element` is told to do in `state`: by its own prop, or by the label that it inherits. */
export function definitionOf(element: ViewElement, state: State): Known {
  const inherited = nearest(element, leads)?.props[state]
  return element.props[state] ?? (isLabel(inherited) ? inherited : undefined)
}

/** The target that `definition` means for `element`. Of what depends on a condition, it takes the side `side`. */
export function resolve(element: ViewElement, definition: Known, side = 0): Fields | undefined {
  const [variants, custom] = [element.props.variants, element.props.custom].map((prop) => sideOf(prop, side))
  if (Array.isArray(definition))
    return createFields(
      ...definition.map((label) => (typeof label === "string" ? resolve(element, label, side) : undefined)),
    )
  const target = typeof definition === "string" && isFields(variants) ? variants[definition] : definition
  const result = sideOf(target instanceof Closure ? resultOf(target, [custom]) : target, side)
  return isFields(result) ? result : undefined
}

/** The value at which each property is left by the last of `targets` that sets it. */
export function valuesAfter(targets: (Fields | undefined)[]): (property: string) => Value | undefined {
  const values = new Map(
    targets.flatMap((target) =>
      target
        ? propertiesOf(target).map(([property, name]) => [property, [target[name]].flat().at(-1)] as const)
        : [],
    ),
  )
  return (property) => [values.get(property)].find(isValue)
}

/** The elements that take their variants from `element`, in order. */
export function followersOf(element: ViewElement): ViewElement[] {
  return element.children.flatMap((child) =>
    leads(child) ? [] : isMotionElement(child) && child.props.variants ? child : followersOf(child),
  )
}
