import type { Transition } from "../timing/transition.ts"
import type { PropertyName } from "../values/names.ts"
import type { Value } from "../values/value.ts"

/** One target, or keyframes in which `null` is the value before: at the start, the present one. */
export type Keyframes<Content = Value> = Content | readonly (Content | null)[]

export type TargetValues = { [Name in PropertyName]?: Keyframes }

/** Values to animate to, with how to get there and what to set on arrival. */
export type Target = Omit<TargetValues, "transition"> & {
  transition?: Transition
  transitionEnd?: { [Name in PropertyName]?: Value }
}

export function toList<Item>(items: Item | readonly Item[]): readonly Item[] {
  return Array.isArray(items) ? items : [items as Item]
}
