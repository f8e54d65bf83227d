// What a style sheet must say to play a plan. The CSS export writes it under selectors, and Tailwind's as classes.
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { TRIGGERS } from "../../triggers.ts"
import { OWN_VALUE } from "../conventions.ts"
import { changesWhenCalm } from "../plan/effects.ts"
import { planNeeds, type Need } from "../plan/needs.ts"
import { planParts } from "../plan/parts.ts"
import { elementKey, type ClipPlan, type Plan, type Styles, type Target } from "../plan/plan.ts"
import { planAnimationList, type AnimationList, type Lines } from "./animation-list.ts"
import {
  animationEntry,
  nameEasings,
  orderRules,
  transitionDeclaration,
  type EasingWriter,
  type Entry,
} from "./animation.ts"
import {
  heldStyles,
  planElements,
  timedEffects,
  waysThere,
  type Group,
  type SheetElement,
  type Way,
} from "./elements.ts"
import { writeKeyframes, type Keyframes } from "./keyframes.ts"
import { presenceRules } from "./presence.ts"
import { pinRules, timelineOf } from "./scroll.ts"
import { block, createCssNamer, declarations, mainEasing, registrationRule } from "./syntax.ts"

/** Declarations for the elements of a target. */
export interface Rule extends Lines {
  target: Target
  /** Set if they apply only while this clip is to play. */
  during?: ClipPlan
}

/** All that stands under the heading of one clip. */
export interface Section {
  clip: ClipPlan
  rules: Rule[]
  keyframes: Keyframes
  /** Rules that need a selector in any format: those that name a timeline, and those that number items. */
  extras: string[]
}

export interface Sheet {
  /** For elements that do not move themselves. */
  needs: Need[]
  sections: Section[]
  /** Rules that need a selector in any format, and must come last: those for pins, and for mounting and unmounting. */
  closing: string[]
  registrations: string[]
  /** The value of each variable that holds an easing. */
  easings: Map<string, string>
}

/** What the sections of one sheet share as they are written. */
interface Writer {
  plan: Plan
  easingOf: EasingWriter
  /** The needs that no rule has taken yet. */
  needs: Map<string, Need>
  lists: Map<SheetElement, AnimationList>
  keyframes: Map<ClipPlan, Keyframes>
  /** The groups of one element that one trigger starts together. */
  companions: Map<Group, Group[]>
  orders: Set<string>
}

const merged = (all: Styles[]): Styles => Object.assign({}, ...all)

/** A `transition` list. With reduced motion only its fades stay. */
function transitionLines(ways: Way[], { easingOf }: Writer): Lines {
  const fades = ways.filter(({ effect }) => !effect || !changesWhenCalm(effect))
  return {
    lines: ways.length ? [transitionDeclaration(ways, easingOf)] : [],
    calm: fades.length < ways.length ? [transitionDeclaration(fades, easingOf)] : [],
  }
}

/** What an element has whichever clip plays. It is written with the first clip that moves the element. */
function baseLines(element: SheetElement, writer: Writer): Lines {
  const key = elementKey(element.target)
  const styles = { ...writer.needs.get(key)?.styles, ...element.resting }
  writer.needs.delete(key)
  const { lines, calm } = transitionLines([...element.waysBack.values()], writer)
  return {
    lines: [...declarations(styles, writer.plan.note), ...lines, ...writer.lists.get(element)!.resting],
    calm,
  }
}

/** How a clip shows its elements before it plays: in view at its start, and on scroll in its resting pose. */
function waitingStyles({ clip, parts }: Group): Styles {
  const effects = parts.flatMap((part) => part.effects).filter(({ adds }) => !adds)
  if (clip.trigger.type === "inView") return merged(effects.map(({ frames }) => frames[0].styles))
  if (clip.trigger.type !== "scroll") return {}
  const pose = merged(effects.flatMap(({ calm }) => Object.values(calm).map(([{ styles }]) => styles)))
  return merged([...parts.map(({ still }) => still), pose])
}

function restingRule(group: Group, writer: Writer): Rule {
  const { element } = group
  const base = element.groups[0] === group ? baseLines(element, writer) : { lines: [], calm: [] }
  const waiting = Object.entries(waitingStyles(group)).filter(([, value]) => value !== OWN_VALUE)
  const lines = [...declarations(Object.fromEntries(waiting), writer.plan.note), ...base.lines]
  return { target: element.target, lines, calm: base.calm }
}

function playingRule(group: Group, writer: Writer): Rule {
  const { clip, element, parts } = group
  const { uses } = writer.keyframes.get(clip)!
  const styles = merged([
    ...(clip.trigger.type === "scroll" ? [] : parts.map(({ still }) => still)),
    ...parts.flatMap(({ effects }) => effects.map((effect) => uses.get(effect)!.variables)),
    heldStyles(group),
  ])
  const rule: Rule = {
    target: element.target,
    during: clip,
    lines: declarations(styles, writer.plan.note),
    calm: [],
  }
  const add = ({ lines, calm }: Lines): void => {
    rule.lines.push(...lines)
    rule.calm.push(...calm)
  }
  if (parts.some(({ transitions }) => transitions.length)) {
    const there = transitionLines(waysThere(element, writer.companions.get(group)!), writer)
    const back = transitionLines([...element.waysBack.values()], writer)
    if (`${there.lines}` !== `${back.lines}`) add(there)
  }
  add(writer.lists.get(element)!.playing.get(group) ?? { lines: [], calm: [] })
  return rule
}

function writeSection(clip: ClipPlan, groups: Group[], writer: Writer): Section {
  const { plan, orders } = writer
  const rules = groups.flatMap((group) => [restingRule(group, writer), playingRule(group, writer)])
  const numbering = clip.targets.map((target) => orderRules(plan.selectorOf(target.layer), target).join("\n"))
  const isNew = (text: string): boolean => Boolean(text) && !orders.has(text) && Boolean(orders.add(text))
  const naming = timelineOf(clip, plan).named.map(([selector, declaration]) => block(selector, [declaration]))
  return {
    clip,
    rules: rules.filter(({ lines }) => lines.length),
    keyframes: writer.keyframes.get(clip)!,
    extras: [...naming, ...numbering.filter(isNew)],
  }
}

function planLists(
  elements: SheetElement[],
  { plan, easingOf, keyframes }: Omit<Writer, "lists">,
): Writer["lists"] {
  const claim = createCssNamer()
  const nameOf = ({ element, clip }: Group): string =>
    claim(`${element.target.name}-${slug(clip.name, "clip")}`)
  const timelines = new Map(plan.clips.map((clip) => [clip, timelineOf(clip, plan)]))
  const entriesOf = ({ clip, parts }: Group): Entry[] =>
    parts.flatMap((part) =>
      part.effects.map((effect) => {
        const { name } = keyframes.get(clip)!.uses.get(effect)!
        return animationEntry(name, effect, part, { ...timelines.get(clip)!, easing: easingOf(effect) })
      }),
    )
  return new Map(elements.map((element) => [element, planAnimationList(element, entriesOf, nameOf)]))
}

function findCompanions(elements: SheetElement[]): Writer["companions"] {
  const sets = elements.flatMap(({ groups }) => [
    ...groupBy(groups, ({ clip }) => {
      const { type, when } = clip.trigger
      return type === "manual" && !when ? clip : JSON.stringify([type, when, clip.holder.id])
    }).values(),
  ])
  // The list of the last rule is the one in force, so only that one must cover them all.
  return new Map(sets.flatMap((set) => set.map((group) => [group, group === set.at(-1) ? set : [group]])))
}

function inCascadeOrder(clips: ClipPlan[]): ClipPlan[] {
  const rank = ({ trigger }: ClipPlan): number => TRIGGERS[trigger.type].precedence
  return clips.toSorted((a, b) => rank(a) - rank(b))
}

/** `easingPrefix` starts the name of each variable that holds an easing. */
export function planSheet(given: Plan, easingPrefix: string): Sheet {
  const plan = { ...given, clips: inCascadeOrder(given.clips) }
  const planned = planParts(plan)
  const elements = planElements(planned, plan)
  const groups = elements.flatMap((element) => element.groups)
  const byClip = groupBy(groups, ({ clip }) => clip)
  const parts = groups.flatMap((group) => group.parts)

  const easingNames = nameEasings(parts.map(timedEffects))
  const easingOf: EasingWriter = (effect) => {
    const easing = mainEasing(effect)
    return easingNames.has(easing) ? `var(${easingPrefix}${easingNames.get(easing)})` : easing
  }
  const claim = createCssNamer()
  const scope = plan.root?.id ?? ""
  const keyframes = new Map(
    plan.clips.map((clip) => {
      const own = (byClip.get(clip) ?? []).flatMap((group) => group.parts)
      return [clip, writeKeyframes(own, scope, claim, plan.note)]
    }),
  )
  const needs = planNeeds(plan)
  const shared = {
    plan,
    easingOf,
    keyframes,
    needs,
    companions: findCompanions(elements),
    orders: new Set<string>(),
  }
  const writer: Writer = { ...shared, lists: planLists(elements, shared) }
  const sections = plan.clips.map((clip) => writeSection(clip, byClip.get(clip) ?? [], writer))
  return {
    sections,
    needs: [...needs.values()],
    closing: [...pinRules(plan), ...presenceRules(planned, elements, plan, claim)],
    registrations: [...new Set(parts.flatMap(({ registrations }) => registrations.map(registrationRule)))],
    easings: new Map([...easingNames].map(([easing, name]) => [easingPrefix + name, easing])),
  }
}
