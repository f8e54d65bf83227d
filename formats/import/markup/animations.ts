import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { keyframeTweens } from "../css/animations.ts"
import { substitute } from "../css/cascade.ts"
import type { Declaration, KeyframesRule, Sheet } from "../css/sheet.ts"
import { readEntries, type Timing } from "../css/timing.ts"
import type { Report } from "../draft.ts"
import type { Tween } from "../tweens.ts"
import type { BoxStyle } from "./box-style.ts"
import { childrenOf, parentOf } from "./dom.ts"
import { isKnownProperty, isValid } from "./grammar.ts"
import { CSS_WIDE_KEYWORD, expand } from "./longhands.ts"
import { mixes } from "./mixing.ts"

/** The declarations of `animation` or `transition` on a box, with what only its place in the page tells filled in. */
function timingDeclarations(kind: string, style: BoxStyle): Declaration[] {
  const { element } = style.box
  const fill = (value: string): string =>
    substitute(value, style.variable).replace(/sibling-(index|count)\(\)/gi, (_, name: string) => {
      const siblings = childrenOf(parentOf(element)!)
      return `${name === "count" ? siblings.length : siblings.indexOf(element) + 1}`
    })
  return style.declarations
    .filter(({ property }) => property.startsWith(kind))
    .flatMap((declaration) => {
      const { property } = declaration
      if (declaration.value === "inherit" && style.parent)
        return timingDeclarations(kind, style.parent).filter(
          (other) => property === kind || other.property === property,
        )
      const value = fill(declaration.value)
      const isReset = CSS_WIDE_KEYWORD.test(value) || !isValid(property, value)
      return [{ ...declaration, value: isReset && property === kind ? "none" : value }]
    })
}

export function timingsOf(kind: "animation" | "transition", style: BoxStyle, note: Report): Timing[] {
  const declarations = timingDeclarations(kind, style)
  return declarations.length ? readEntries(kind, declarations, style.variable, note) : []
}

/** The animations that a box plays. Without a duration, one takes no time. */
export function animationsOf(style: BoxStyle, sheet: Sheet, note: Report): Timing[] {
  const naming = style.declarations.findLast(({ property }) => /^animation(-name)?$/.test(property))
  if (!naming || !style.isRendered) return []
  return timingsOf("animation", style, note).flatMap((timing) => {
    if (!timing.name || timing.name === "none") return []
    if (sheet.keyframes.has(timing.name))
      return { ...timing, duration: timing.duration ?? (timing.timeline ? 1 : 0) }
    note(naming.line, `There is no @keyframes ${quote(timing.name)} in this text`)
    return []
  })
}

/** `rule` as one box has it: with its variables, in longhands, and without what a browser ignores. */
function resolveKeyframes(rule: KeyframesRule, style: BoxStyle, note: Report): KeyframesRule {
  const isImportant = (longhand: string): boolean =>
    style.declarations.some(
      ({ property, important }) =>
        important && expand(property, "initial").some(([name]) => name === longhand),
    )
  const animated = new Set(
    rule.frames.flatMap(({ declarations }) => declarations.map(({ property }) => property)),
  )
  const resolve = (declaration: Declaration): Declaration[] => {
    const { property, line } = declaration
    if (property.startsWith("animation")) return [declaration]
    const value = substitute(declaration.value, style.variable, animated).trim()
    if (!isKnownProperty(property) || !value || !isValid(property, value)) {
      note(line, `${quote(`${property}: ${value}`)} is not valid, and is left out as a browser leaves it out`)
      return []
    }
    return expand(property, value)
      .filter(([longhand]) => !isImportant(longhand))
      .map(([longhand, text]) => ({
        ...declaration,
        property: longhand,
        value: style.resolve(longhand, text) ?? "",
      }))
  }
  const frames = rule.frames.map((frame) => ({ ...frame, declarations: frame.declarations.flatMap(resolve) }))
  return { ...rule, frames }
}

interface Play {
  tween: Tween
  fill: string
}

const endOf = ({ start, duration, plays = 1 }: Tween): number => start + (duration && duration * plays)

/** The animations of one property as tweens, with the box's `own` value wherever none of them fills. */
function withFills(given: Play[], own: string | null): Tween[] {
  // A later animation covers an earlier one, so one that is there from first to last is all that shows.
  const covering = given.findLastIndex(({ tween }) => tween.start <= 0 && endOf(tween) === Infinity)
  const plays = given.slice(Math.max(covering, 0)).toSorted((a, b) => a.tween.start - b.tween.start)
  const { tween: first, fill: firstFill } = plays[0]
  // `null` follows whatever other state the page is in. These four are channels, whose `null` is something else.
  const back = /^(scale|rotate|x|y)$/.test(first.property) ? own : null
  const jumpAt = (start: number, from: string | null): Tween => {
    const keyframes = [from, from ?? back].map((value) => ({ time: 0, value }))
    return { ...first, start, duration: 0, plays: 1, alternate: false, keyframes }
  }
  const tweens = plays.flatMap(({ tween, fill }) => {
    const end = endOf(tween)
    const endsAtStart = tween.alternate && (tween.plays ?? 1) % 2 === 0
    const isFollowed = plays.some((other) => other.tween.start <= end && endOf(other.tween) > end)
    const stays = end === Infinity || isFollowed || /forwards|both/.test(fill)
    return stays || tween.keyframes.at(endsAtStart ? 0 : -1)!.value === own
      ? [tween]
      : [tween, jumpAt(end, null)]
  })
  const waits = first.start > 0 && endOf(first) < Infinity && !/backwards|both/.test(firstFill)
  return waits && first.keyframes[0].value !== own ? [jumpAt(0, own), ...tweens] : tweens
}

/** The tweens by which a box plays `timings`. Their properties are longhands in CSS's spelling. */
export function animationTweens(timings: Timing[], style: BoxStyle, sheet: Sheet, note: Report): Tween[] {
  const line = style.declarations.findLast(({ property }) => property.startsWith("animation"))?.line
  const element = {
    layer: "",
    line,
    variables: style.variable,
    own: (property: string) => style.resolve(property, style.value(property)),
    mixes: (property: string, from: string, to: string) =>
      property.startsWith("--")
        ? sheet.registered.has(property)
        : from === "null" || to === "null" || mixes(property, from, to),
  }
  const plays = timings.flatMap((timing) => {
    const rule = resolveKeyframes(sheet.keyframes.get(timing.name!)!, style, note)
    return keyframeTweens(rule, timing, element, note).map((tween) => ({
      tween,
      fill: timing.fill ?? "none",
    }))
  })
  const byProperty = groupBy(plays, ({ tween }) => tween.property)
  return [...byProperty].flatMap(([property, own]) => withFills(own, element.own(property)))
}

/** Whether an animation shows for good: it never ends, or keeps its last values. */
export function isLasting({ plays, fill = "" }: Timing): boolean {
  return plays === Infinity || /forwards|both/.test(fill)
}
