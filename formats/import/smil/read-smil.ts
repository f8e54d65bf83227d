import type { Replaced } from "keyspring"
import { groupBy } from "../../group-by.ts"
import type { Report } from "../draft.ts"
import type { BoxStyle } from "../markup/box-style.ts"
import type { Move, Reading } from "../markup/clips.ts"
import { lineOf, type Element } from "../markup/dom.ts"
import type { Scenario } from "../markup/scenarios.ts"
import { commonCycle, stillTween, type Tween } from "../tweens.ts"
import { effectsOf, NoSuchProperty } from "./effects.ts"
import { InvalidAnimation } from "./keys.ts"
import { flatten, type Animation, type Pile } from "./sandwich.ts"
import { schedule, snap, type Schedule } from "./timing.ts"

/** The time by which everything that does not come again has happened. */
function settlingTime({ animations }: Pile): number {
  const times = animations.flatMap(({ intervals, period }) =>
    period && intervals.at(-1)!.end < Infinity
      ? // A ring may start in another way than it goes on, so its first rounds are passed over.
        intervals[0].begin + 2 * period
      : intervals.flatMap(({ begin, end }) => (end < Infinity ? end : begin)),
  )
  return Math.max(0, ...times)
}

/** A pile in which something comes again for ever, as one round of that. */
function loopOf(pile: Pile, periods: number[], line: number | undefined, note: Report): Tween {
  const common = commonCycle(periods)
  const duration = snap(common ?? Math.max(...periods))
  if (!common)
    note(line, `The loops of ${pile.property} differ in length, and now all restart every ${duration} s`)
  const from = snap(Math.ceil(snap(settlingTime(pile) / duration)) * duration)
  const keyframes = flatten(pile, from, snap(from + duration))
  if (JSON.stringify(flatten(pile, 0, duration)) !== JSON.stringify(keyframes))
    note(
      undefined,
      "The first round of a loop differs from the later ones. The clip plays the later ones from the start",
    )
  return { layer: "", property: pile.property, start: 0, duration, plays: Infinity, keyframes, line }
}

function tweenOf(pile: Pile, line: number | undefined, note: Report): Tween {
  const periods = pile.animations.flatMap(({ period }) => period ?? [])
  const end = settlingTime(pile)
  // One more second shows what the value is once everything has ended.
  const tween = periods.length
    ? loopOf(pile, periods, line, note)
    : {
        layer: "",
        property: pile.property,
        start: 0,
        duration: end,
        keyframes: flatten(pile, 0, end + 1),
        line,
      }
  const { keyframes } = tween
  if (keyframes.every(({ value }) => value === keyframes[0].value))
    return { ...tween, duration: 0, plays: 1, keyframes: [{ time: 0, value: keyframes[0].value }] }
  if (periods.length) return tween
  const first = keyframes.findIndex(({ value }, index) => value !== keyframes[index + 1]?.value)
  return { ...tween, keyframes: keyframes.slice(first, -1) }
}

const TURN_ABOUT = /^translate\(([^)]*)\) rotate\(([^)]*)\) translate\([^)]*\)$/

/** A turn about one centre, as the `rotate` and the origin that a user would write. */
function withOrigin(tweens: Tween[], style: BoxStyle): Tween[] {
  const tween = tweens.find(({ property }) => property === "transform")
  const turns =
    tween?.keyframes
      .filter(({ value }) => value !== "none")
      .map(({ value }) => TURN_ABOUT.exec(`${value}`)) ?? []
  const centre = turns[0]?.[1]
  const hasOrigin = style.declared.has("transform-origin") || style.declared.has("transform-box")
  const isOnPath = tweens.some(({ property }) => property === "offset-path")
  if (!tween || !centre || hasOrigin || isOnPath || turns.some((turn) => turn?.[1] !== centre)) return tweens
  const keyframes = tween.keyframes.map((key) => ({
    ...key,
    value: `${key.value}`.replace(TURN_ABOUT, "rotate($2)"),
  }))
  const origin = stillTween(tween, "transform-origin", centre.replace(",", ""))
  return [...tweens.with(tweens.indexOf(tween), { ...tween, keyframes }), origin]
}

function animationsOf(
  element: Element,
  timing: Schedule,
  style: BoxStyle,
  { page, note }: Reading,
): Animation[] {
  const { name, attribs } = element
  if (!timing.intervals.length) return []
  try {
    const effects = effectsOf(element, style, page.elements)
    if (attribs.accumulate === "sum")
      note(lineOf(element), "accumulate is left out, so each play starts afresh")
    return effects.map((effect) => ({ ...effect, ...timing, freezes: attribs.fill === "freeze" }))
  } catch (error) {
    if (error instanceof NoSuchProperty)
      note(lineOf(element), `CSS cannot move ${error.message}, so its <${name}> is left out`)
    else if (error instanceof InvalidAnimation)
      note(lineOf(element), `An <${name}> is left out, since ${error.message}`)
    else throw error
    return []
  }
}

function moveOf(
  elements: Element[],
  schedules: Map<Element, Schedule>,
  style: BoxStyle,
  reading: Reading,
): Move {
  const { naming, note } = reading
  const replaces: Replaced[] = []
  const animations = elements.flatMap((element) => {
    const own = animationsOf(element, schedules.get(element)!, style, reading)
    if (own.length)
      replaces.push({ kind: "element", name: element.name, selector: naming.selectorOf(style.box.element) })
    return own
  })
  const tweens = [...groupBy(animations, ({ property }) => property)].map(([property, own]) => {
    const pile = { property, animations: own, own: style.resolve(property, style.value(property)) }
    return tweenOf(pile, lineOf(elements[0]), note)
  })
  return {
    box: style.box,
    style,
    tweens: withOrigin(tweens, style),
    animations: [],
    hasTransitions: false,
    replaces,
  }
}

/** Adds what the page's SMIL elements do to the scenario of its load, which is the first. */
export function addSmilMoves([load]: Scenario[], reading: Reading): void {
  const { page, note } = reading
  const schedules = schedule([...page.smil.keys()], note)
  const targetOf = (element: Element): Element | undefined => {
    const { href } = element.attribs
    return href ? page.elements.find(({ attribs }) => `#${attribs.id}` === href) : page.smil.get(element)
  }
  const byTarget = groupBy(page.smil.keys(), targetOf)
  for (const box of page.content) {
    const elements = box.pseudo ? undefined : byTarget.get(box.element)
    const move = elements && moveOf(elements, schedules, load.after.get(box)!, reading)
    if (move?.tweens.length) load.moves.push(move)
  }
}
