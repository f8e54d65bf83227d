import { slug } from "../../names.ts"
import { hasMovement, planParts, type Styles } from "../plan/effects.ts"
import type { Plan } from "../plan/plan.ts"
import { animationEntry, nameEasings, orderRules, transitionDeclaration, type Spelling } from "./animation.ts"
import {
  heldStyles,
  planSheet,
  timedEffects,
  waysOf,
  type SheetElement,
  type SheetPart,
  type Way,
} from "./elements.ts"
import { activeSelector, inCascadeOrder, scrollTimeline, underHeading } from "./states.ts"
import {
  block,
  compactBlock,
  createCssNamer,
  declarations,
  keyframesRule,
  listDeclaration,
  mainEasing,
  registrationRule,
  wrapEasing,
} from "./syntax.ts"

/** One entry of an element's `animation` list. */
interface Entry {
  text: string
  timeline: string
  plays: number
}

/** What the rules of one sheet share as they are written. */
interface Sheet {
  plan: Plan
  spell: Spelling
  nameKeyframes(wanted: string): string
  /** A rule replaces an element's whole list of animations, and one that dropped out of it would start again. */
  always: Map<SheetElement, Entry[]>
  /** The elements whose rule for rest is written. */
  rested: Set<SheetElement>
  /** The declarations for reduced motion, by selector. */
  reduced: Map<string, string[]>
}

const merged = (all: Styles[]): Styles => Object.assign({}, ...all)

function addReduced({ reduced }: Sheet, selector: string, lines: string[]): void {
  if (lines.length) reduced.set(selector, [...(reduced.get(selector) ?? []), ...lines])
}

/** With reduced motion a load clip pins its movement, and what a held clip does to that must outrank the pin. */
function pinnedStyles(group: SheetPart[]): Styles {
  const loads = group[0].element.parts.filter(({ clip }) => clip.trigger.type === "load")
  const pinned = merged(loads.flatMap(({ effects }) => effects.map(({ settled }) => settled)))
  return Object.fromEntries(Object.entries(heldStyles(group)).filter(([property]) => property in pinned))
}

/** The declarations that play the keyframes of `group` at `selector`, and their `@keyframes`. */
function writeAnimations(
  group: SheetPart[],
  selector: string,
  timeline: string,
  sheet: Sheet,
): { lines: string[]; keyframes: string[] } {
  const [{ clip, element }] = group
  const { note } = sheet.plan
  const keyframes: string[] = []
  const entries = [...(sheet.always.get(element) ?? [])]
  for (const part of group) {
    for (const effect of part.effects) {
      const isAlone = group.length === 1 && part.effects.length === 1
      const words = [part.target.name, slug(clip.name, "clip"), ...(isAlone ? [] : [effect.label])]
      const name = sheet.nameKeyframes([...new Set(words)].join("-"))
      keyframes.push(keyframesRule(name, effect, Boolean(part.target.stagger), note))
      entries.push({ text: animationEntry(name, effect, part, sheet.spell), timeline, plays: clip.plays })
    }
  }
  if (!keyframes.length) return { lines: [], keyframes }
  if (selector === element.selector) sheet.always.set(element, entries)

  const settled = group.flatMap(({ effects }) => effects.map((effect) => effect.settled))
  const calm = declarations(merged(settled), note, " !important")
  if (clip.plays === Infinity && timeline === "auto") {
    const counts = entries.map(({ plays }) => (plays === Infinity ? 1 : plays))
    calm.push(`animation-iteration-count: ${counts.join(", ")};`)
  }
  addReduced(sheet, selector, calm)

  const [texts, timelines] = [entries.map(({ text }) => text), entries.map((entry) => entry.timeline)]
  const lines = [listDeclaration("animation", texts)]
  if (timelines.some((name) => name !== "auto")) lines.push(`animation-timeline: ${timelines.join(", ")};`)
  return { lines, keyframes }
}

/** The `transition` of the rule at `selector`. With reduced motion only its fades stay. */
function writeTransition(ways: Way[], selector: string, sheet: Sheet): string {
  const { spell } = sheet
  const fades = ways.filter(({ effect }) => !effect || !hasMovement(effect))
  if (fades.length < ways.length) addReduced(sheet, selector, [transitionDeclaration(fades, spell)])
  return transitionDeclaration(ways, spell)
}

/** The rules for what one clip does to one selector, and their `@keyframes`. */
function writeGroup(
  group: SheetPart[],
  timeline: string,
  sheet: Sheet,
): { rules: string[]; keyframes: string[] } {
  const { plan, spell, rested } = sheet
  const [{ clip, element, target }] = group
  const selector = activeSelector(target, clip, plan)
  const waiting = group.flatMap(({ effects }) =>
    clip.trigger.type === "inView" ? effects.map(({ frames }) => frames[0].styles) : [],
  )
  const atRest = declarations(merged(waiting), plan.note)
  const active = declarations(merged(group.map(({ still }) => still)), plan.note)

  if (group.some(({ transitions }) => transitions.length)) {
    const [back, there] = [waysOf(element), waysOf(element, group)]
    if (!rested.has(element))
      atRest.push(...declarations(element.resting, plan.note), writeTransition(back, element.selector, sheet))
    rested.add(element)
    active.push(...declarations(heldStyles(group), plan.note))
    addReduced(sheet, selector, declarations(pinnedStyles(group), plan.note, " !important"))
    if (transitionDeclaration(there, spell) !== transitionDeclaration(back, spell))
      active.push(writeTransition(there, selector, sheet))
  }
  const { lines, keyframes } = writeAnimations(group, selector, timeline, sheet)
  const ruleOf = (head: string, own: string[]): string[] =>
    own.length ? [block(head, [...new Set(own)])] : []
  return {
    rules: [...ruleOf(element.selector, atRest), ...ruleOf(selector, [...active, ...lines])],
    keyframes,
  }
}

/** The style sheet that plays `plan`, as separate rules. */
export function cssRules(plan: Plan): string[] {
  const clips = inCascadeOrder(plan.clips)
  const groups = planSheet(planParts({ ...plan, clips }), plan)
  const easingNames = nameEasings(groups.flat().map(timedEffects))
  const spell: Spelling = {
    easing(effect) {
      const easing = mainEasing(effect)
      return easingNames.has(easing) ? `var(--${easingNames.get(easing)})` : easing
    },
    time: (time) => time,
  }
  const sheet: Sheet = {
    plan,
    spell,
    nameKeyframes: createCssNamer(),
    always: new Map(),
    rested: new Set(),
    reduced: new Map(),
  }
  const ordered = new Set<string>()

  const sections = clips.flatMap((clip) => {
    const { timeline = "auto", named = [] } = clip.trigger.type === "scroll" ? scrollTimeline(clip, plan) : {}
    const section = named.map(([selector, declaration]) => block(selector, [declaration]))
    for (const group of groups.filter(([part]) => part.clip === clip)) {
      const { rules, keyframes } = writeGroup(group, timeline, sheet)
      const orders = group
        .flatMap(({ target }) => orderRules(plan.selectorOf(target.layer), target))
        .filter((rule) => !ordered.has(rule) && ordered.add(rule))
      section.push(...rules, ...(orders.length ? [orders.join("\n")] : []), ...keyframes)
    }
    return underHeading(section, clip, plan)
  })

  const variables = [...easingNames].map(([easing, name]) => `--${name}: ${wrapEasing(easing)};`)
  const reduced = [...sheet.reduced].map(([selector, lines]) => compactBlock(selector, [...new Set(lines)]))
  return [
    ...sections,
    ...new Set(groups.flat().flatMap(({ registrations }) => registrations.map(registrationRule))),
    ...(variables.length ? [block(":root", variables)] : []),
    ...(reduced.length ? [block("@media (prefers-reduced-motion: reduce)", reduced)] : []),
  ]
}
