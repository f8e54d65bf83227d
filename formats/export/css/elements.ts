import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { OWN_VALUE } from "../conventions.ts"
import { lastStyles, narrowed, propertiesOf, type Effect } from "../plan/effects.ts"
import type { Part } from "../plan/parts.ts"
import type { ClipPlan, Plan, Styles, Target } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { addStateTransitions } from "./state-transitions.ts"
import { canYield, transitionsOf, type Transition } from "./transitions.ts"

/** A part as a style sheet plays it. Its `effects` are those that are left to keyframes. */
export interface SheetPart extends Part {
  transitions: Transition[]
  /** Effects whose last frame a rule holds. Held by the animation, it would outrank a transition. */
  yielding: Set<Effect>
  /** For a state: how the properties that it does not move go back. */
  returns: Effect[]
}

/** What one clip does to one selector. */
export interface Group {
  clip: ClipPlan
  element: SheetElement
  parts: SheetPart[]
}

/** The elements that one selector picks, and what all the clips do to them. */
export interface SheetElement {
  /** While no clip is playing. */
  selector: string
  target: Target
  groups: Group[]
  /** What they look like between their transitions. */
  resting: Styles
  /** How each property that has a transition goes back. */
  waysBack: Map<string, Way>
}

/** One entry of a `transition` list. Without an effect, the property changes at once. */
export type Way = Pick<Transition, "property" | "target"> & { effect?: Effect }

function noteJumps({ clip, effects, transitions }: SheetPart, selector: string, { note }: Plan): void {
  const endsAway = (effect: Effect): boolean =>
    clip.spansWhole ||
    propertiesOf(effect).some(
      (property) =>
        effect.frames[0].styles[property] !== lastStyles(effect)[property] &&
        !transitions.some((transition) => transition.property === property),
    )
  const [name, jump] = [quote(clip.name), `${selector} jumps back: CSS cannot turn keyframes round.`]
  if (effects.some(endsAway)) note(`When ${name} is let go, ${jump}`)
  else if (effects.length) note(`If ${name} is let go before it ends, ${jump}`)
}

/** Hands what it can of a held clip's effects over to transitions. `underneath` are the parts that always play. */
function addTransitions(part: SheetPart, element: SheetElement, underneath: Part[]): void {
  part.effects = part.effects.flatMap((effect) => {
    const transitions = transitionsOf(effect, part, underneath)
    part.transitions.push(...transitions)
    const isLeft = (name: string): boolean =>
      !transitions.some(({ property, there }) => there && property === name)
    const left = transitions.length ? narrowed(effect, propertiesOf(effect).filter(isLeft)) : effect
    if (transitions.some(({ there }) => !there)) part.yielding.add(left)
    return propertiesOf(left).length ? left : []
  })
  for (const { property, target, from, back } of part.transitions) {
    if (from !== OWN_VALUE) element.resting[property] ??= from
    if (!element.waysBack.has(property)) element.waysBack.set(property, { property, target, effect: back })
  }
}

/** The way back must turn about the same point as the way there. */
function keepOrigin(element: SheetElement, parts: SheetPart[]): void {
  const [origin, another] = new Set(parts.flatMap(({ still }) => still.transformOrigin ?? []))
  const turning = parts.filter(({ still, transitions }) => still.transformOrigin && transitions.length)
  if (another || !turning.length) return
  element.resting.transformOrigin = origin
  for (const { still } of turning) delete still.transformOrigin
}

/** Lets a rule hold what an entrance leaves, where a transition is to take it from there. */
function yieldToTransitions({ effects, yielding }: SheetPart, element: SheetElement): void {
  for (const effect of effects) {
    if (!canYield(effect) || !propertiesOf(effect).some((property) => element.waysBack.has(property)))
      continue
    yielding.add(effect)
    Object.assign(element.resting, lastStyles(effect))
  }
}

function planElement(selector: string, given: Part[], plan: Plan): SheetElement {
  const [{ target, templates }] = given
  const element: SheetElement = {
    selector,
    target,
    groups: [],
    resting: { ...templates },
    waysBack: new Map(),
  }
  const parts = given.map((part): SheetPart => ({
    ...part,
    transitions: [],
    yielding: new Set(),
    returns: [],
  }))
  const underneath = parts.filter(
    ({ clip }) => clip.trigger.type === "load" || clip.trigger.type === "scroll",
  )
  for (const part of parts.filter(({ clip }) => clip.state)) addStateTransitions(part, element, plan)
  for (const part of parts.filter(({ clip }) => !clip.state && isHeld(clip.trigger))) {
    if (!part.clip.spansWhole) addTransitions(part, element, underneath)
    noteJumps(part, selector, plan)
  }
  keepOrigin(element, parts)
  for (const part of underneath) if (part.clip.trigger.type === "load") yieldToTransitions(part, element)
  element.groups = [...groupBy(parts, ({ clip }) => clip)].map(([clip, own]) => ({
    clip,
    element,
    parts: own,
  }))
  return element
}

/** Sorts `parts` by their elements, and into keyframes and transitions. */
export function planElements(parts: Part[], plan: Plan): SheetElement[] {
  const bySelector = groupBy(parts, ({ target }) => plan.selectorOf(target.layer) + target.suffix)
  return [...bySelector].map(([selector, own]) => planElement(selector, own, plan))
}

/** What a rule must declare while the held clip of `group` is on. */
export function heldStyles({ parts }: Group): Styles {
  return Object.assign(
    {},
    ...parts.flatMap(({ transitions, yielding }) =>
      transitions.length
        ? [
            ...[...yielding].map(lastStyles),
            ...transitions.map(({ property, to }) => (to === OWN_VALUE ? {} : { [property]: to })),
          ]
        : [],
    ),
  )
}

/** The `transition` list of an element while the clips of `groups` are on. */
export function waysThere({ waysBack }: SheetElement, groups: Group[]): Way[] {
  const ways = new Map(waysBack)
  const transitions = groups.flatMap(({ parts }) => parts.flatMap((part) => part.transitions))
  for (const { property, target, there } of transitions)
    ways.set(property, { property, target, effect: there })
  return [...ways.values()]
}

/** Every effect of `part` that has an easing to write. */
export function timedEffects({
  effects,
  transitions,
  returns,
  easingNames,
}: SheetPart): Pick<Part, "effects" | "easingNames"> {
  return {
    easingNames,
    effects: [...effects, ...returns, ...transitions.flatMap(({ there, back }) => [there ?? back, back])],
  }
}
