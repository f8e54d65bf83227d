import { withEase } from "../../keyframes.ts"
import type { Sheet } from "../css/sheet.ts"
import type { Timing } from "../css/timing.ts"
import type { Report } from "../draft.ts"
import type { Tween } from "../tweens.ts"
import { splitValue, toValue } from "../values.ts"
import { camelCase } from "../../names.ts"
import { timingsOf } from "./animations.ts"
import type { BoxStyle } from "./box-style.ts"
import { isInherited } from "./defaults.ts"
import { covers } from "./longhands.ts"
import { mixes } from "./mixing.ts"

/** The longhands and variables that may differ between two styles of a box, its inherited ones included. */
function propertiesOf(style: BoxStyle, sheet: Sheet): string[] {
  const variables = style.declarations
    .map(({ property }) => property)
    .filter((name) => sheet.registered.has(name))
  const inherited = style.parent ? propertiesOf(style.parent, sheet).filter(isInherited) : []
  return [...style.declared.keys(), ...variables, ...inherited]
}

function timingOf(property: string, timings: Timing[]): Timing | undefined {
  const timing = timings.findLast(({ name = "all" }) => covers(name, property))
  return timing && (timing.duration ?? 0) + (timing.delay ?? 0) > 0 ? timing : undefined
}

/** Whether the box only follows a transition that an element around it plays. */
function followsParent(property: string, before: BoxStyle, after: BoxStyle): boolean {
  if (!before.inherits(property) || !after.inherits(property) || !before.parent || !after.parent) return false
  const isMoved = timingOf(
    property,
    timingsOf("transition", after.parent, () => {}),
  )
  return Boolean(isMoved) || followsParent(property, before.parent, after.parent)
}

function isSame(property: string, from: string | null, to: string | null): boolean {
  const tidy = (value: string | null): unknown =>
    value && `${toValue(camelCase(property), value)}`.replace(/^0[a-z]+$/, "0")
  return from === to || tidy(from) === tidy(to)
}

/** Tailwind keeps a place in the list for each kind of shadow. Those that neither end uses only get in the way. */
function withoutEmptyShadows(ends: (string | null)[]): (string | null)[] {
  const lists = ends.map((value) => splitValue(value ?? "", ","))
  const isEmpty = (index: number): boolean =>
    lists.every((list) => /^(0 0 #0000|none)$/.test(list[index] ?? "none"))
  return lists.map(
    (list, end) => ends[end] && (list.filter((_, index) => !isEmpty(index)).join(", ") || "none"),
  )
}

const spell = ({ duration = 0, delay = 0, easing = "ease" }: Timing = {}): string =>
  `${duration} ${delay} ${easing}`

/**
 * The tweens by which a box gets from one style to another. Their properties are longhands in CSS's spelling.
 * What changes at once needs none: the page's own rule for the state does that.
 */
export function transitionTweens(before: BoxStyle, after: BoxStyle, sheet: Sheet, note: Report): Tween[] {
  const [waysBack, ways] = [before, after].map((style) => timingsOf("transition", style, note))
  if (!ways.length && !waysBack.length) return []
  const line = after.declarations.findLast(({ property }) => property.startsWith("transition"))?.line

  return [...new Set([before, after].flatMap((style) => propertiesOf(style, sheet)))].flatMap((property) => {
    const [timing, back] = [timingOf(property, ways), timingOf(property, waysBack)]
    if (!timing && !back) return []
    if (isSame(property, before.value(property), after.value(property))) return []
    if (followsParent(property, before, after)) return []
    const [from, to] = [before, after].map((style) => style.resolve(property, style.value(property)))
    const isMixed =
      from === null || to === null
        ? property.endsWith("color") || /^(fill|stroke)$/.test(property)
        : mixes(property, from, to)
    if (!isMixed) return []
    if (spell(timing) !== spell(back))
      note(line, "A transition has other timing on its way back. The clip returns as it came")
    if (!timing) return []
    const { duration = 0, delay = 0, easing = "ease" } = timing
    const [start, end] = property === "box-shadow" ? withoutEmptyShadows([from, to]) : [from, to]
    const keyframes = [withEase({ time: 0, value: start }, easing), { time: duration, value: end }]
    return { layer: "", property, start: delay, duration, keyframes, line }
  })
}
