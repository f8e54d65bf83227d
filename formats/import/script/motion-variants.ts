// What a `motion` element is told to do in each state, by its own props or by the variants that it inherits.
import type { Value } from "keyspring/studio"
import { resultOf } from "./evaluate.ts"
import { Choice, Closure, createFields, isFields, isValue, type Fields, type Known } from "./known.ts"
import type { JsxElement } from "./motion-elements.ts"
import { propertiesOf } from "./motion-tweens.ts"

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
const leads = ({ props }: JsxElement): boolean =>
  ["initial", ...Object.keys(STATES)].some((state) => isLabel(props[state]))

export function nearest(
  element: JsxElement | undefined,
  test: (element: JsxElement) => boolean,
): JsxElement | undefined {
  return !element || test(element) ? element : nearest(element.parent, test)
}

/** What `element` is told to do in `state`: by its own prop, or by the label that it inherits. */
export function definitionOf(element: JsxElement, state: State): Known {
  const inherited = nearest(element, leads)?.props[state]
  return element.props[state] ?? (isLabel(inherited) ? inherited : undefined)
}

export function resolve(element: JsxElement, definition: Known): Fields | undefined {
  const { variants, custom } = element.props
  if (Array.isArray(definition))
    return createFields(
      ...definition.map((label) => (typeof label === "string" ? resolve(element, label) : undefined)),
    )
  const target = typeof definition === "string" && isFields(variants) ? variants[definition] : definition
  const result = target instanceof Closure ? resultOf(target, [custom]) : target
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
export function followersOf(element: JsxElement): JsxElement[] {
  return element.children.flatMap((child) =>
    leads(child) ? [] : child.isMotion && child.props.variants ? child : followersOf(child),
  )
}
