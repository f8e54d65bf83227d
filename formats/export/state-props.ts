import { escapeHtml } from "../scene/safety.ts"
import type { Plan } from "./plan/plan.ts"
import type { GroupPlan } from "./plan/states.ts"
import { createNamer, string } from "./script/syntax.ts"

/** The prop by which a component is given the state of a group. */
export interface StateProp {
  group: GroupPlan
  name: string
  /** The names of its states as a union. */
  type: string
}

/** What components have as props and variables already. */
const TAKEN =
  "animation children className clip clips element key onState play props ref style styles targets"

/** Props may be called as these globals are, which a script's variables may not. */
const FINE_AS_PROPS = /^(status|open|focus|scroll|index|item|screen|location)$/

export function statePropsOf(groups: Plan["groups"]): StateProp[] {
  const nameVariable = createNamer(...TAKEN.split(" "))
  return groups.map((group) => ({
    group,
    name: FINE_AS_PROPS.test(group.name) ? group.name : nameVariable(group.name),
    type: group.states.map(({ name }) => string(name)).join(" | "),
  }))
}

/** The attributes that put a component in its initial states, before any script has run. */
export function initialAttributes({ groups }: Plan): string {
  return groups
    .flatMap(({ attribute, initial }) => (attribute ? `${attribute}="${escapeHtml(initial)}"` : []))
    .join(" ")
}
