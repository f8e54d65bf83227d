// Radix and its like mount an element in its open state, and unmount it once an animation has ended. Transitions
// give it neither a start nor such an end, so a group that has an `exit` gets both.
import { round } from "keyspring/studio"
import { slug } from "../../names.ts"
import { OWN_VALUE } from "../conventions.ts"
import { lastStyles } from "../plan/effects.ts"
import type { Part } from "../plan/parts.ts"
import type { Plan, Styles } from "../plan/plan.ts"
import type { StatePlan } from "../plan/states.ts"
import type { SheetElement } from "./elements.ts"
import { activeSelector, holderSelector } from "./selectors.ts"
import { block, compactBlock, declarations, type Namer } from "./syntax.ts"

function poseOf({ still, effects }: Part): Styles {
  const styles: Styles = Object.assign({}, still, ...effects.map(lastStyles))
  return Object.fromEntries(Object.entries(styles).filter(([, value]) => value !== OWN_VALUE))
}

/** An element that is mounted in any other state sets out from the pose of `exit`. */
function startingRule(exit: StatePlan, parts: Part[], plan: Plan): string[] {
  const others = exit.group.states.flatMap((state) => (state === exit ? [] : (state.pose ?? [])))
  const rules = parts
    .filter((part) => part.clip === exit.pose && Object.keys(poseOf(part)).length)
    .map((part) => {
      const selectors = others.map((clip) => activeSelector(part.target, clip, plan))
      return compactBlock(selectors.join(",\n"), declarations(poseOf(part), plan.note))
    })
  return rules.length && others.length ? [block("@starting-style", rules)] : []
}

/** An animation of nothing that lasts as long as the way out. */
function waitingRules(
  { pose, duration, group }: StatePlan,
  elements: SheetElement[],
  plan: Plan,
  claim: Namer,
): string[] {
  if (!pose) return []
  const own = elements.find(({ selector }) => selector === plan.selectorOf(pose.holder))
  const isAnimated = own?.groups.some(
    ({ clip, parts }) => clip.state?.name === pose.name && parts.some(({ effects }) => effects.length),
  )
  if (isAnimated) return []
  const name = claim([plan.root?.id, slug(group.name, "state"), "exit"].filter(Boolean).join("-"))
  const rule = compactBlock(holderSelector(pose, plan), [`animation: ${name} ${round(duration, 3)}s;`])
  return [`/* Radix keeps an element mounted until this has ended. */\n${rule}\n@keyframes ${name} {}`]
}

export function presenceRules(parts: Part[], elements: SheetElement[], plan: Plan, claim: Namer): string[] {
  const exits = plan.groups.flatMap(({ states, exit }) => states.filter(({ name }) => name === exit))
  return exits.flatMap((exit) => [
    ...startingRule(exit, parts, plan),
    ...waitingRules(exit, elements, plan, claim),
  ])
}
