import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { OWN_VALUE } from "../conventions.ts"
import type { Effect, Part, Styles } from "../plan/effects.ts"
import { isHeld, type Plan } from "../plan/plan.ts"
import {
  canYield,
  lastStyles,
  narrowed,
  propertiesOf,
  transitionsOf,
  type Transition,
} from "./transitions.ts"

/** A part as a style sheet plays it. Its `effects` are those that are left to keyframes. */
export interface SheetPart extends Part {
  element: SheetElement
  transitions: Transition[]
  /** Effects whose last frame a rule holds. Held by the animation, it would outrank a transition. */
  yielding: Set<Effect>
}

/** The elements that one selector picks, and what all the clips do to them. */
export interface SheetElement {
  /** While no clip is playing. */
  selector: string
  parts: SheetPart[]
  /** What they look like between their transitions. */
  resting: Styles
}

function noteJumps({ clip, element, effects, transitions }: SheetPart, { note }: Plan): void {
  const endsAway = (effect: Effect): boolean =>
    clip.spansWhole ||
    propertiesOf(effect).some(
      (property) =>
        effect.frames[0].styles[property] !== lastStyles(effect)[property] &&
        !transitions.some((transition) => transition.property === property),
    )
  const [name, jump] = [quote(clip.name), `${element.selector} jumps back: CSS cannot turn keyframes round.`]
  if (effects.some(endsAway)) note(`When ${name} is let go, ${jump}`)
  else if (effects.length) note(`If ${name} is let go before it ends, ${jump}`)
}

/** Hands what it can of a held clip's effects over to transitions. */
function addTransitions(part: SheetPart): void {
  const { element, still } = part
  part.effects = part.effects.flatMap((effect) => {
    const transitions = transitionsOf(effect, part, element.parts)
    part.transitions.push(...transitions)
    const isLeft = (name: string): boolean =>
      !transitions.some(({ property, there }) => there && property === name)
    const left = transitions.length ? narrowed(effect, propertiesOf(effect).filter(isLeft)) : effect
    if (transitions.some(({ there }) => !there)) part.yielding.add(left)
    return propertiesOf(left).length ? left : []
  })
  for (const { property, from } of part.transitions)
    if (from !== OWN_VALUE) element.resting[property] ??= from

  // The way back must turn about the same point as the way there.
  const origin = still.transformOrigin
  if (!origin || !part.transitions.length) return
  if (element.parts.some((other) => (other.still.transformOrigin ?? origin) !== origin)) return
  element.resting.transformOrigin = origin
  delete still.transformOrigin
}

function planElement(selector: string, parts: Part[], plan: Plan): SheetElement {
  const element: SheetElement = { selector, parts: [], resting: {} }
  element.parts = parts.map((part) => ({ ...part, element, transitions: [], yielding: new Set() }))
  for (const part of element.parts.filter(({ clip }) => isHeld(clip.trigger))) {
    if (!part.clip.spansWhole) addTransitions(part)
    noteJumps(part, plan)
  }
  const turned = new Set(element.parts.flatMap((part) => part.transitions.map(({ property }) => property)))
  for (const part of element.parts.filter(({ clip }) => clip.trigger.type === "load")) {
    for (const effect of part.effects) {
      if (!canYield(effect) || !propertiesOf(effect).some((property) => turned.has(property))) continue
      part.yielding.add(effect)
      Object.assign(element.resting, lastStyles(effect))
    }
  }
  return element
}

/** Sorts `parts` into keyframes and transitions. What one clip does to one selector is one group. */
export function planSheet(parts: Part[], plan: Plan): SheetPart[][] {
  const byElement = groupBy(parts, ({ target }) => plan.selectorOf(target.layer) + target.suffix)
  const planned = [...byElement].flatMap(([selector, own]) => planElement(selector, own, plan).parts)
  return [...groupBy(planned, ({ clip }) => clip).values()].flatMap((own) => [
    ...groupBy(own, ({ element }) => element).values(),
  ])
}

/** What a rule must declare while the held clip of `group` is on. */
export function heldStyles(group: SheetPart[]): Styles {
  return Object.assign(
    {},
    ...group.flatMap(({ transitions, yielding }) => [
      ...[...yielding].map(lastStyles),
      ...transitions.map(({ property, to }) => ({ [property]: to })),
    ]),
  )
}

/** One entry of a `transition` list. Without an effect, the property changes at once. */
export type Way = Pick<Transition, "property" | "target"> & { effect?: Effect }

/** The `transition` list of `element` at rest, or while the clip of `group` is on. */
export function waysOf({ parts }: SheetElement, group: SheetPart[] = []): Way[] {
  const ways = new Map<string, Way>()
  for (const { property, target, back } of parts.flatMap(({ transitions }) => transitions))
    if (!ways.has(property)) ways.set(property, { property, target, effect: back })
  for (const { property, target, there } of group.flatMap(({ transitions }) => transitions))
    ways.set(property, { property, target, effect: there })
  return [...ways.values()]
}

/** Every effect of `part` that has an easing to write. */
export function timedEffects({
  effects,
  transitions,
  springNames,
}: SheetPart): Pick<Part, "effects" | "springNames"> {
  return {
    springNames,
    effects: [...effects, ...transitions.flatMap(({ there, back }) => [there ?? back, back])],
  }
}
