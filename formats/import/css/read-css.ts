import type { Stagger, Trigger } from "keyspring"
import { quote } from "../../document/input-error.ts"
import { clipHeading, PLAY_CLASS_PREFIX, splitItems, type ClipHeading } from "../../export/conventions.ts"
import type { Draft, Subject } from "../draft.ts"
import { parentOfItems, staggeredLayer, subjectAt, triggerOf } from "../subjects.ts"
import { animationTweens } from "./animations.ts"
import { createCascade, variablesOf, type Style } from "./cascade.ts"
import { lookOf } from "./look.ts"
import { parseSheet } from "./parse.ts"
import { scrollTrigger } from "./scroll-range.ts"
import {
  formatSelector,
  parseSelectors,
  splitState,
  splitSwitch,
  type Compound,
  type Selector,
} from "./selectors.ts"
import { readSheet, type Declaration, type KeyframesRule, type Sheet, type StyleRule } from "./sheet.ts"
import { createSiblingSplitter, namesAnimation, retimes } from "./siblings.ts"
import { readTimings } from "./timing.ts"
import { joinLoops, type PendingClip } from "./together.ts"
import { transitionTweens } from "./transitions.ts"
import { canJoin, isRepeated, type Use } from "./uses.ts"

/** The selector of a layer in our own export, without the state of whatever starts its clip. */
function ownSelector(selector: Selector, { isState: isOfState, trigger }: ClipHeading): string {
  const condition = (isOfState && parseSelectors(trigger.when ?? "")[0]?.at(-1)?.parts) || []
  const isState = (part: string): boolean =>
    /^:(hover|active|focus-within|has\()/.test(part) ||
    part.startsWith(`.${PLAY_CLASS_PREFIX}`) ||
    condition.some((own) => part === own || part.startsWith(`:is(${own}`))
  const last = selector.findLastIndex(({ parts }) => parts.some(isState))
  const rest = selector.slice(last + 1)
  // What follows the state is another layer, unless it only picks items out of this one.
  const isItem = ({ parts }: Compound): boolean =>
    /^(\*|:nth-child\(\d+\)|\[data-(word|letter)\])$/.test(parts.join(""))
  const own = rest.every(isItem) ? selector : rest
  return formatSelector(
    own.map((compound) => ({ ...compound, parts: compound.parts.filter((part) => !isState(part)) })),
  )
}

function createReader(sheet: Sheet, draft: Draft) {
  const styleOf = createCascade(sheet)
  const clips = new Map<unknown, PendingClip>()
  const used = new Map<KeyframesRule, Use[]>()

  const clipFor = (key: unknown, create: () => Omit<PendingClip, "tweens">): PendingClip => {
    if (!clips.has(key)) clips.set(key, { ...create(), tweens: [] })
    return clips.get(key)!
  }
  const subjectOf = (selector: Selector): Subject => {
    const style = styleOf(selector)
    return { ...subjectAt(formatSelector(selector)), style: lookOf(style, variablesOf(style, sheet)) }
  }

  /** The layer that a rule moves, and the trigger that its selector implies. */
  const place = (
    { selector, heading }: StyleRule,
    stagger?: Stagger,
    { resting, state } = splitState(selector),
  ): { layer: string; trigger?: Trigger } => {
    if (heading) {
      const own = ownSelector(selector, heading)
      const items = stagger && splitItems(own)
      if (items?.by) stagger!.by = items.by
      return {
        layer: items
          ? staggeredLayer(draft, subjectAt(items.parent), items.by)
          : draft.layerOf(subjectAt(own)),
      }
    }
    const items = stagger && parentOfItems(formatSelector(resting))
    if (items?.by) stagger!.by = items.by
    const [subject, holder] = [items?.parent ?? subjectOf(resting), state && subjectOf(state.holder)]
    const placed = { ...subject, parent: holder?.key === subject.key ? undefined : holder }
    const layer = items ? staggeredLayer(draft, placed, items.by) : draft.layerOf(placed)
    return { layer, trigger: state && holder && { type: state.type, layer: draft.layerOf(holder) } }
  }

  const ownClip = (heading: ClipHeading, line?: number): PendingClip =>
    clipFor(clipHeading(heading), () => ({ name: heading.name, trigger: triggerOf(heading, draft), line }))

  /** `sharing` holds the keyframes that siblings of these elements play too, and that are one clip for them all. */
  const addAnimations = (rule: StyleRule, style: Style, sharing = new Set<KeyframesRule>()): void => {
    for (const timing of readTimings("animation", style, sheet, draft.note)) {
      if (!timing.name || timing.name === "none") continue
      const keyframes = sheet.keyframes.get(timing.name)
      if (!keyframes) draft.note(rule.line, `There is no @keyframes ${quote(timing.name)} in this text`)
      // A rule for a later clip repeats the animations of earlier ones, so that they do not start again.
      if (!keyframes || (keyframes.heading && keyframes.heading !== rule.heading)) continue
      const [use, earlier] = [{ selector: rule.selector, timing }, used.get(keyframes)]
      if (earlier && !keyframes.heading && !sharing.has(keyframes) && !canJoin(use, earlier)) {
        if (!isRepeated(use, earlier)) {
          const [first, own] = [earlier[0], use].map(({ selector }) => quote(formatSelector(selector)))
          draft.note(
            rule.line,
            `${quote(timing.name)} plays as ${first} has it. Its use by ${own} is left out`,
          )
        }
        continue
      }
      used.set(keyframes, [...(earlier ?? []), use])
      sharing.add(keyframes)
      const { layer, trigger } = place(rule, timing.stagger)
      const clip = keyframes.heading
        ? ownClip(keyframes.heading, keyframes.line)
        : clipFor(keyframes, () => ({ name: keyframes.name, trigger, line: keyframes.line }))
      if (!keyframes.heading) clip.uses = used.get(keyframes)
      // Our own heading has the range as it was before a pin's wrapper was worked into it.
      const scroll = !keyframes.heading && scrollTrigger(timing, (message) => draft.note(rule.line, message))
      if (scroll) clip.trigger = { layer: clip.trigger?.layer, ...scroll }
      clip.tweens.push(
        ...animationTweens(keyframes, timing, { layer, style, line: rule.line }, sheet, draft.note),
      )
    }
  }

  /** Adds the transitions into the state that `rule` is for: from `start`, or else from the element at rest. */
  const addTransitions = (rule: StyleRule, style: Style, start?: Style): void => {
    const split = splitState(rule.selector).state ? splitState(rule.selector) : splitSwitch(rule.selector)
    const { resting, state } = split
    const own = rule.heading && ownSelector(rule.selector, rule.heading)
    if (!start && (own ? own === formatSelector(rule.selector) : !state)) return
    const from = start ?? styleOf(own ? (parseSelectors(own)[0] ?? resting) : resting)
    const tweens = transitionTweens(from, style, sheet, draft.note, rule.heading?.isState)
    if (start && !tweens.length) draft.note(rule.line, "This @starting-style starts no transition")
    const shared = tweens.find(({ stagger }) => stagger)?.stagger
    for (const tween of tweens) {
      const stagger = tween.stagger ?? shared
      const { layer, trigger } = place(rule, stagger, split)
      const name = trigger ? `${trigger.layer}-${state?.word ?? trigger.type}` : `${layer}-enter`
      const clip = rule.heading
        ? ownClip(rule.heading, rule.line)
        : clipFor(name, () => ({ name, trigger, line: rule.line }))
      // `:focus` and `:focus-visible` are one trigger, and often share a rule. Keyframes may lead there too.
      if (!clip.tweens.some((other) => other.layer === layer && other.property === tween.property))
        clip.tweens.push({ ...tween, layer, stagger })
    }
  }

  const addUnused = (keyframes: KeyframesRule): void => {
    const element = { layer: draft.layerOf(subjectAt(".box")), style: [] }
    const { tweens } = clipFor(keyframes, () => ({ name: keyframes.name, line: keyframes.line }))
    tweens.push(...animationTweens(keyframes, {}, element, sheet, draft.note))
  }

  return { styleOf, clips, used, addAnimations, addTransitions, addUnused }
}

/** Adds a clip for each `@keyframes` of a style sheet, and for each transition into a state. */
export function readCss(text: string, draft: Draft): void {
  const sheet = readSheet(parseSheet(text, draft.note))
  const { styleOf, clips, used, addAnimations, addTransitions, addUnused } = createReader(sheet, draft)
  const seen = new Set<string>()
  const retimings = new Map<Declaration, StyleRule>()
  const applied = new Set<Declaration>()
  const bySibling = createSiblingSplitter(sheet)
  let previous: { declarations: Declaration[]; resting: string } | undefined
  const startOf = createCascade({ ...sheet, rules: sheet.starts })
  // Where a state of our own enters from is another state, which the outline names.
  for (const rule of sheet.starts.filter(({ heading }) => !heading?.isState)) {
    const style = styleOf(rule.selector)
    addTransitions(rule, style, [...style, ...startOf(rule.selector)])
  }
  // Rules that always apply come first, so that an animation takes its timing from one of those.
  for (const rule of sheet.rules.toSorted((a, b) => (b.rank & 2) - (a.rank & 2))) {
    const key = `${rule.heading?.name} ${formatSelector(rule.selector)}`
    // `.a:hover, .a:focus` is one animation, and takes the first of its triggers.
    const resting = formatSelector(splitState(rule.selector).resting)
    if (rule.declarations === previous?.declarations && resting === previous.resting) continue
    previous = { declarations: rule.declarations, resting }
    const naming = rule.declarations.findLast(namesAnimation)
    if (naming) {
      const sharing = new Set<KeyframesRule>()
      for (const each of bySibling(rule)) {
        // A stronger rule that names another animation for the same elements must not hide this one.
        const style = styleOf(each.selector)
        const own = style.lastIndexOf(naming)
        for (const declaration of style) applied.add(declaration)
        addAnimations(
          each,
          style.filter((declaration, index) => index <= own || !namesAnimation(declaration)),
          sharing,
        )
      }
    }
    const retiming = !naming && rule.declarations.find(retimes)
    if (retiming) retimings.set(retiming, rule)
    if (
      !seen.has(key) &&
      (rule.heading || splitState(rule.selector).state || splitSwitch(rule.selector).state)
    )
      addTransitions(rule, styleOf(rule.selector))
    seen.add(key)
  }
  for (const [declaration, { selector }] of retimings) {
    if (applied.has(declaration) || !styleOf(selector).some(namesAnimation)) continue
    draft.note(
      declaration.line,
      `The ${declaration.property} that only ${quote(formatSelector(selector))} has is left out`,
    )
  }
  for (const keyframes of sheet.keyframes.values()) if (!used.has(keyframes)) addUnused(keyframes)

  const inOrder = [...clips.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0))
  for (const { name, tweens, trigger, line } of joinLoops(inOrder)) {
    if (tweens.length) draft.addClip(name, tweens, trigger)
    else draft.note(line, `${quote(name)} animates nothing`)
  }
}
