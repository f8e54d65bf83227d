// What a `motion` element is told to do in each state, by its own props or by the variants that it inherits.
import type { Value } from "keyspring/studio"
import { resultOf } from "./evaluate.ts"
import { Choice, Closure, createFields, isFields, isValue, Opaque, type Fields, type Known } from "./known.ts"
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

/** For each of `useAnimation`'s controls, the arguments of its `start` calls. */
export type Starts = Map<Known, Known[][]>

/** One thing that a prop may tell an element to do, and what else it may have been told before. */
export interface Goal {
  definition: Known
  former?: Known
}

function definitionsOf({ props }: JsxElement, state: State): Known[] {
  const { [state]: given, variants, initial } = props
  if (given instanceof Choice) return given.options
  // A label that is computed could be any of the element's variants.
  if (given instanceof Opaque && state === "animate" && isFields(variants))
    return Object.keys(variants).filter((label) => label !== initial)
  const isEither = (value: Known): value is Choice => value instanceof Choice && value.options.length === 2
  if (!isFields(given) || !Object.values(given).some(isEither)) return [given]
  // `{ x: on ? 100 : 0 }` is `on ? { x: 100 } : { x: 0 }`.
  return [0, 1].map((side) => {
    const fields = createFields(given)
    for (const [name, value] of Object.entries(given)) if (isEither(value)) fields[name] = value.options[side]
    return fields
  })
}

/** Everything that `element` may be told to do in `state`. */
export function goalsOf(element: JsxElement, state: State, starts: Starts): Goal[] {
  const started = starts
    .get(element.props[state])
    ?.map(([definition, transition]) =>
      isFields(definition) && transition ? createFields(definition, { transition }) : definition,
    )
  if (started && !started.some((definition) => definition instanceof Opaque))
    return started.map((definition, index) => ({ definition, former: started[index - 1] }))
  const definitions = definitionsOf(element, state)
  return definitions.map((definition, index) => ({ definition, former: definitions[index ? 0 : 1] }))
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
