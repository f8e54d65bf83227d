import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { effectsOf, moves, type Effect, type Styles } from "../plan/effects.ts"
import { isHeld, type ClipPlan, type Plan } from "../plan/plan.ts"
import { animationEntry, delayOf, nameEasings, orderRules } from "./animation.ts"
import { activeSelector, headingOf, scrollTimeline } from "./states.ts"
import {
  block,
  compactBlock,
  createNamer,
  declarations,
  keyframesRule,
  listDeclaration,
  mainEasing,
  propertyName,
  registrationRule,
  wrapEasing,
} from "./syntax.ts"
import { findTransitions, isFollowedByTransition, type Part } from "./transitions.ts"

/** One entry of an element's `animation` list. */
interface Entry {
  text: string
  timeline: string
  isEndless: boolean
  plays: number
}

/** Later rules win. Clips that always apply come first, so that the others can build on them. */
const PRECEDENCE = ["load", "scroll", "inView", "hover", "focus", "press", "click", "manual"]

const merged = (all: Styles[]): Styles => Object.assign({}, ...all)

/** The style sheet that plays `plan`, as separate rules. */
export function cssRules(plan: Plan): string[] {
  const { note, clips } = plan
  const parts = clips.flatMap((clip) =>
    clip.targets.map((target): Part => ({
      ...effectsOf(target, clip, plan),
      target,
      clip,
      resting: plan.selectorOf(target.layer) + target.suffix,
    })),
  )
  const transitions = findTransitions(parts)
  const easingNames = nameEasings(parts)
  const nameKeyframes = createNamer()
  const easingOf = (effect: Effect): string => {
    const easing = mainEasing(effect)
    return easingNames.has(easing) ? `var(--${easingNames.get(easing)})` : easing
  }
  // A rule replaces an element's whole list of animations, and one that dropped out of it would start again.
  const always = new Map<string, Entry[]>()
  const returning = new Map<string, string[]>()
  const ordered = new Set<string>()
  const reduced: string[] = []

  const writeAnimations = (
    group: Part[],
    selector: string,
    timeline: string,
  ): [rules: string[], keyframes: string[]] => {
    const [{ clip, resting }] = group
    const keyframes: string[] = []
    const entries = [...(always.get(resting) ?? [])]
    const inherited = entries.length
    for (const part of group) {
      for (const effect of part.effects) {
        const words = [
          part.target.name,
          slug(clip.name, "clip"),
          (group.length > 1 || part.effects.length > 1) && effect.label,
        ]
        const name = nameKeyframes([...new Set(words.filter(Boolean))].join("-"))
        keyframes.push(keyframesRule(name, effect, Boolean(part.target.stagger), note))
        // An animation that held its last frame would outrank the transition, so the rule holds that frame instead.
        const yields = selector === resting && isFollowedByTransition(effect, part, transitions)
        if (yields) Object.assign(part.still, effect.frames[effect.frames.length - 1].styles)
        const text = animationEntry(name, effect, easingOf(effect), part)
        entries.push({
          text: yields ? text.replace(/both$/, "backwards") : text,
          timeline,
          isEndless: clip.plays === Infinity,
          plays: clip.plays,
        })
      }
    }
    const lines = declarations(merged(group.map(({ still }) => still)), note)
    if (entries.length > inherited)
      lines.push(
        listDeclaration(
          "animation",
          entries.map(({ text }) => text),
        ),
      )
    if (entries.length > inherited && entries.some((entry) => entry.timeline !== "auto")) {
      lines.push(`animation-timeline: ${entries.map((entry) => entry.timeline).join(", ")};`)
    }
    if (selector === resting) always.set(resting, entries)
    else if (isHeld(clip.trigger))
      note(
        `When ${quote(clip.name)} is let go, ${resting} jumps back: only a single move can be a transition.`,
      )

    const calm = declarations(
      merged(group.flatMap(({ effects }) => effects.map(({ settled }) => settled))),
      note,
      " !important",
    )
    if (clip.plays === Infinity && timeline === "auto") {
      calm.push(
        `animation-iteration-count: ${entries.map(({ isEndless, plays }) => (isEndless ? 1 : plays)).join(", ")};`,
      )
    }
    if (calm.length) reduced.push(compactBlock(selector, calm))
    const waiting =
      clip.trigger.type === "inView"
        ? declarations(
            merged(group.flatMap(({ effects }) => effects.map(({ frames }) => frames[0].styles))),
            note,
          )
        : []
    return [
      [
        ...(waiting.length ? [block(resting, waiting)] : []),
        ...(lines.length ? [block(selector, lines)] : []),
      ],
      keyframes,
    ]
  }

  const writeTransitions = (group: Part[], selector: string): string[] => {
    const [{ resting }] = group
    const all = group.flatMap(({ effects, target }) => effects.map((effect) => ({ effect, target })))
    const entriesOf = (chosen: (effect: Effect, property: string) => boolean): string[] =>
      all.flatMap(({ effect, target }) =>
        Object.keys(effect.frames[0].styles)
          .filter((property) => chosen(effect, property))
          .map((property) =>
            [propertyName(property), `${effect.duration}s`, easingOf(effect), delayOf(effect, target)]
              .filter(Boolean)
              .join(" "),
          ),
      )
    const stylesAt = (index: number): Styles =>
      Object.fromEntries(
        all
          .flatMap(({ effect }) => Object.entries(effect.frames[index].styles))
          .filter(([, value]) => index || value !== "revert-layer"),
      )
    const entries = entriesOf(() => true)
    const earlier = returning.get(resting) ?? []
    returning.set(resting, [...earlier, ...entries])
    const transition = entries.length ? [listDeclaration("transition", [...earlier, ...entries])] : []
    if (all.some(({ effect }) => moves(effect))) {
      const fades = entriesOf(({ settled }, property) => !(property in settled))
      reduced.push(
        compactBlock(earlier.length ? `${resting}, ${selector}` : resting, [
          listDeclaration("transition", fades.length ? fades : ["none"]),
        ]),
      )
    }
    const still = merged(group.map((part) => part.still))
    const rules = [
      [resting, [...declarations(stylesAt(0), note), ...transition]],
      [selector, declarations({ ...still, ...stylesAt(1) }, note)],
    ] as const
    return rules.filter(([, lines]) => lines.length).map(([head, lines]) => block(head, [...lines]))
  }

  const rank = ({ trigger }: ClipPlan): number => PRECEDENCE.indexOf(trigger.type)
  const sections = clips
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((clip) => {
      const { timeline = "auto", named = [] } =
        clip.trigger.type === "scroll" ? scrollTimeline(clip, plan) : {}
      const rules = named.map(([selector, declaration]) => block(selector, [declaration]))
      for (const group of groupBy(
        parts.filter((part) => part.clip === clip),
        (part) => part.resting,
      ).values()) {
        const selector = activeSelector(group[0].target, clip, plan)
        const isTransition = transitions.has(group[0])
        const [styles, keyframes] = isTransition
          ? [writeTransitions(group, selector), []]
          : writeAnimations(group, selector, timeline)
        const orders = group
          .flatMap(({ target }) => orderRules(plan.selectorOf(target.layer), target))
          .filter((rule) => !ordered.has(rule) && ordered.add(rule))
        rules.push(...styles, ...(orders.length ? [orders.join("\n")] : []), ...keyframes)
      }
      return rules.map((rule, index) => (index ? rule : `/* ${headingOf(clip, plan)} */\n${rule}`))
    })

  const variables = [...easingNames].map(([easing, name]) => `--${name}: ${wrapEasing(easing)};`)
  return [
    ...sections,
    ...new Set(parts.flatMap(({ registrations }) => registrations.map(registrationRule))),
    ...(variables.length ? [block(":root", variables)] : []),
    ...(reduced.length ? [block("@media (prefers-reduced-motion: reduce)", reduced)] : []),
  ]
}
