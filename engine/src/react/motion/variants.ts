import { toList, type Keyframes, type Target } from "../../animate/target.ts"
import type { Transition } from "../../timing/transition.ts"
import { propertyName, type Aliases } from "../../values/names.ts"
import type { Value, Values } from "../../values/value.ts"
import type { VariantControls } from "../hooks/use-animation.ts"
import type { Definition, MotionProps, VariantLabels } from "./props.ts"

/** The props that hold targets, each overriding those before it while it is active. */
export const TARGET_PROPS = [
  "animate",
  "whileInView",
  "whileFocus",
  "whileHover",
  "whileTap",
  "whileDrag",
  "exit",
] as const

export type TargetProp = (typeof TARGET_PROPS)[number]

/** One label or target, looked up and taken apart. */
export interface Resolved {
  definition: Definition
  values: Record<string, Keyframes | undefined>
  transition?: Transition
  transitionEnd?: Values
}

export function isLabels(definition: unknown): definition is VariantLabels {
  return typeof definition === "string" || Array.isArray(definition)
}

/** `useAnimation`'s controls stand where a definition would, and are none. */
export function asDefinition(prop: MotionProps["animate" | "initial"]): Definition | undefined {
  return !prop || prop === true || asControls(prop) ? undefined : (prop as Definition)
}

export function asControls(prop: MotionProps["animate"]): VariantControls | undefined {
  return (prop as VariantControls | undefined)?.animators && (prop as VariantControls)
}

/** A component that names variants itself, or has controls, leads those below it and follows nobody. */
export function leadsVariants(props: MotionProps): boolean {
  return (
    !!asControls(props.animate) ||
    isLabels(props.initial) ||
    TARGET_PROPS.some((prop) => isLabels(props[prop]))
  )
}

/** One entry for each label of `definition`, or one for its target. A label with no variant has no values. */
export function resolveDefinition(
  definition: Definition | undefined,
  { variants, custom }: MotionProps,
  current: Record<string, Value> = {},
): Resolved[] {
  return toList<Definition>(definition ?? []).map((entry) => {
    let found: Definition | undefined = entry
    // A function may return a label, and a label may name a function. Labels that go in a circle give nothing.
    for (let step = 0; step < 4 && found && typeof found !== "object"; step++) {
      found = typeof found === "string" ? variants?.[found] : found(custom, current)
    }
    const { transition, transitionEnd, ...values } = (typeof found === "object" ? found : {}) as Target
    return { definition: entry, values, transition, transitionEnd }
  })
}

/** The values that `targets` show at their start or, with their `transitionEnd`, at their end. */
export function valuesOf(targets: Resolved[], side: "first" | "last", aliases: Aliases): Values {
  const result: Values = {}
  for (const { values, transitionEnd } of targets) {
    for (const [name, keyframes] of Object.entries({ ...values, ...transitionEnd })) {
      const value = toList(keyframes)
        .filter((entry) => entry != null)
        .at(side === "first" ? 0 : -1)
      if (value !== undefined) result[propertyName(name, aliases)] = value
    }
  }
  return result
}
