import { quote } from "../../document/input-error.ts"
import { slug } from "../../names.ts"
import { classComment, RESTING_CLASS_SUFFIX } from "../conventions.ts"
import { hasMovement, planParts, stillEffects } from "../plan/effects.ts"
import type { ClipPlan, Plan, Target } from "../plan/plan.ts"
import { animationEntry, nameEasings, orderRules, transitionDeclaration, type Spelling } from "./animation.ts"
import { heldStyles, planSheet, timedEffects, waysOf, type SheetElement, type SheetPart } from "./elements.ts"
import { inCascadeOrder, notePlayClass, playClassOf, scrollTimeline, underHeading } from "./states.ts"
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

/** What the parts of one theme share as they are written. */
interface Theme {
  plan: Plan
  easing: Spelling["easing"]
  nameKeyframes(wanted: string): string
  nameClass(wanted: string): string
  /** A class replaces an element's whole list of animations, and one that dropped out of it would start again. */
  always: Map<SheetElement, string[]>
  /** The elements whose class for rest is written. */
  rested: Set<SheetElement>
}

/** Times are multiplied by this variable, which is 0 when motion is reduced. */
const MOTION = "--motion"

const VARIANTS: Record<string, string | undefined> = {
  hover: "hover",
  press: "active",
  focus: "focus-within",
}

/** Tailwind finds only plain letters in a class name. */
const plain = (name: string): string => name.replace(/[^\w-]+/g, "x")

/** The variant that makes a class on a layer apply to its items. */
function itemsVariant({ suffix }: Target): string {
  return suffix === " > *" ? "*:" : suffix && `[&${suffix.replaceAll(" > ", ">").replace(" ", "_")}]:`
}

/** The variants that make a class apply to `target` while `clip` is to play. */
function variantsOf(target: Target, clip: ClipPlan, plan: Plan): string {
  const playClass = playClassOf(clip, plan)
  const state = playClass ? `[.${playClass}]` : VARIANTS[clip.trigger.type]
  const items = itemsVariant(target)
  if (playClass) notePlayClass(clip, plan, playClass)
  if (!state) return items
  if (target.layer === clip.holder) return `${playClass ? `[&.${playClass}]` : state}:${items}`
  const holder = plan.selectorOf(clip.holder)
  if (plan.isWithin(target.layer, clip.holder)) plan.note(`Give ${holder} the class group.`)
  else
    plan.note(
      `Give the class group to an element around both ${holder} and ${plan.selectorOf(target.layer)}, which then starts ${quote(clip.name)}.`,
    )
  return `group-${state}:${items}`
}

function spellingFor({ plays, trigger }: ClipPlan, { easing }: Theme): Spelling {
  return {
    easing,
    time: (time, effect) =>
      trigger.type !== "scroll" && (hasMovement(effect) || plays === Infinity)
        ? `calc(${time.replace(/^calc/, "")} * var(${MOTION}, 1))`
        : time,
  }
}

/** `rule` under the comment that tells which classes bring it to `target`. */
function withClasses(rule: string, classes: string, { layer }: Target, { plan }: Theme): string {
  return `/* ${classComment(plan.selectorOf(layer), classes)} */\n${rule}`
}

const classOf = ({ target, clip }: SheetPart): string =>
  plain([...new Set([target.name, slug(clip.name, "clip")])].join("-"))

const turns = (group: SheetPart[]): boolean => group.some(({ transitions }) => transitions.length)

/** What stands still is played as an animation, but there Firefox would not let a gradient follow its variables. */
const hasTemplate = (group: SheetPart[]): boolean =>
  group.some(({ registrations, still }) => registrations.length && Object.keys(still).length)

/** The theme's variable for the keyframes of `group`, and their `@keyframes`. */
function writeAnimations(group: SheetPart[], timeline: string, theme: Theme): string[] {
  const [{ clip, element, target }] = group
  const hasUtility = turns(group) || hasTemplate(group)
  const all = group.flatMap((part) =>
    [...part.effects, ...(hasUtility ? [] : stillEffects(part))].map((effect) => ({ part, effect })),
  )
  if (!all.length) return []
  const name = theme.nameClass(`animate-${classOf(group[0])}`).slice("animate-".length)
  const entries = [...(theme.always.get(element) ?? [])]
  const keyframes = all.map(({ part, effect }) => {
    const own = theme.nameKeyframes(all.length > 1 ? plain(`${name}-${effect.label}`) : name)
    entries.push(animationEntry(own, effect, part, spellingFor(clip, theme)))
    return keyframesRule(own, effect, Boolean(part.target.stagger), theme.plan.note)
  })
  if (clip.trigger.type === "load") theme.always.set(element, entries)
  const variants = `${timeline && "motion-safe:"}${variantsOf(target, clip, theme.plan)}`
  // The shorthand resets the timeline, so this must win whichever class comes last.
  const classes = `${variants}animate-${name}${timeline && ` ${variants}[animation-timeline:${timeline}]!`}`
  return [withClasses(listDeclaration(`--animate-${name}`, entries), classes, target, theme), ...keyframes]
}

/** The utilities of `group`. Transitions need one for its elements at rest, and one while its clip is on. */
function writeUtilities(group: SheetPart[], theme: Theme): string[] {
  const { plan, rested } = theme
  const [{ clip, element, target }] = group
  const utility = (variants: string, wanted: string, lines: string[]): string => {
    const name = theme.nameClass(wanted)
    return withClasses(block(`@utility ${name}`, lines), variants + name, target, theme)
  }
  const held = Object.assign({}, ...group.map(({ still }) => still), heldStyles(group))
  if (!turns(group)) {
    if (!hasTemplate(group)) return []
    const name = classOf(group[0]) + (/^(load|scroll)$/.test(clip.trigger.type) ? RESTING_CLASS_SUFFIX : "")
    return [utility(variantsOf(target, clip, plan), name, declarations(held, plan.note))]
  }
  const [back, there] = [[], group].map((on) =>
    transitionDeclaration(waysOf(element, on), spellingFor(clip, theme)),
  )
  const rules = rested.has(element)
    ? []
    : [
        utility(itemsVariant(target), plain(target.name) + RESTING_CLASS_SUFFIX, [
          ...declarations(element.resting, plan.note),
          back,
        ]),
      ]
  rested.add(element)
  const lines = [...declarations(held, plan.note), ...(there === back ? [] : [there])]
  return [...rules, utility(variantsOf(target, clip, plan), classOf(group[0]), lines)]
}

export function writeTailwind(plan: Plan): string {
  const clips = inCascadeOrder(plan.clips)
  const groups = planSheet(planParts({ ...plan, clips }, true), plan)
  const parts = groups.flat()
  const easingNames = nameEasings(parts.map(timedEffects))
  const theme: Theme = {
    plan,
    easing(effect) {
      const easing = mainEasing(effect)
      return easingNames.has(easing) ? `var(--ease-${easingNames.get(easing)})` : easing
    },
    nameKeyframes: createCssNamer(),
    nameClass: createCssNamer(),
    always: new Map(),
    rested: new Set(),
  }
  const [animations, utilities]: string[][] = [[], []]
  const outside = new Set(parts.flatMap(({ registrations }) => registrations.map(registrationRule)))

  for (const clip of clips) {
    const { timeline = "", named = [] } = clip.trigger.type === "scroll" ? scrollTimeline(clip, plan) : {}
    for (const [selector, declaration] of named) outside.add(block(selector, [declaration]))
    const own = groups.filter(([part]) => part.clip === clip)
    animations.push(
      ...underHeading(
        own.flatMap((group) => writeAnimations(group, timeline, theme)),
        clip,
        plan,
      ),
    )
    utilities.push(
      ...underHeading(
        own.flatMap((group) => writeUtilities(group, theme)),
        clip,
        plan,
      ),
    )
  }
  for (const { target } of parts) outside.add(orderRules(plan.selectorOf(target.layer), target).join("\n"))

  const easings = [...easingNames].map(([easing, name]) => `--ease-${name}: ${wrapEasing(easing)};`)
  const isCalmed = [...animations, ...utilities].some((rule) => rule.includes(`var(${MOTION}, 1)`))
  return [
    animations.length && block("@theme inline", [animations.join("\n\n")]),
    ...utilities,
    easings.length && block("@theme", easings),
    ...outside,
    isCalmed && block("@media (prefers-reduced-motion: reduce)", [compactBlock(":root", [`${MOTION}: 0;`])]),
  ]
    .filter(Boolean)
    .join("\n\n")
}
