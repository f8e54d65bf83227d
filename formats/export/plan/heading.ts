import type { Layer } from "keyspring"
import { clipHeading } from "../conventions.ts"
import { easeOutline, groupOutline, type GroupOutline } from "../outline.ts"
import { usedEases } from "./named-eases.ts"
import type { ClipPlan, Plan } from "./plan.ts"

/** The text of the comment above the code of `clip`. */
export function headingOf({ name, trigger, holder, state }: ClipPlan, plan: Plan): string {
  const hasHolder = trigger.type !== "load" && !(state && trigger.layer === undefined)
  return clipHeading({
    name,
    trigger,
    isState: Boolean(state),
    holder: hasHolder ? plan.selectorOf(holder) : undefined,
  })
}

/** The texts of the comments that tell how the states are joined, and which eases have names. */
export function outlineOf({ groups, document, selectorOf }: Plan): string[] {
  const placed = (holder: Layer | undefined): string | undefined => holder && selectorOf(holder)
  const outlines = groups.map(({ name, initial, exit, states, transitions }): GroupOutline => ({
    name,
    initial,
    exit,
    clips: states.map((state) => state.name),
    conditions: states.flatMap(({ name: state, condition }) =>
      condition ? { state, when: condition.when, holder: selectorOf(condition.holder) } : [],
    ),
    transitions: transitions.map(({ holder, ...transition }) => ({ ...transition, layer: placed(holder) })),
  }))
  return [
    ...outlines.flatMap(groupOutline),
    ...usedEases(document).map(([name, ease]) => easeOutline(name, ease)),
  ]
}
