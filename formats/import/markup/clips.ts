import type { Replaced, Trigger } from "keyspring"
import { groupBy } from "../../group-by.ts"
import { scrollTrigger } from "../css/scroll-range.ts"
import type { Sheet } from "../css/sheet.ts"
import type { Draft, Report } from "../draft.ts"
import { stillTween, type Tween } from "../tweens.ts"
import type { BoxStyle } from "./box-style.ts"
import { conditionOn, holderOf } from "./conditions.ts"
import type { Box, Element } from "./dom.ts"
import type { BoxMove } from "./moves.ts"
import type { Naming } from "./naming.ts"
import type { Page } from "./page.ts"
import type { Parts } from "./parts.ts"
import { declarationsBehind, replacedBy, withoutRepeats } from "./replaced.ts"
import type { Scenario } from "./scenarios.ts"
import { addSwitches, moveIn } from "./switches.ts"
import { hasOwnTransform, toPartTweens } from "./tracks.ts"

/** What is known of a page by the time that its clips are made. */
export interface Reading {
  page: Page
  naming: Naming
  parts: Parts
  utilities: ReadonlySet<string>
  draft: Draft
  note: Report
}

/** A move that was not read from CSS says itself what it replaces. */
export type Move = BoxMove & { replaces?: Replaced[] }

/** Tracks of these names are channels, which add to the element's own value. */
const CHANNEL_PROPERTIES = ["scale", "rotate"]

const stylesOf = (box: Box, scenarios: Scenario[]): BoxStyle[] =>
  scenarios.map(({ after }) => after.get(box)!)

const moves = (move: BoxMove | undefined, property: string): boolean =>
  Boolean(move?.tweens.some((tween) => tween.property === property))

/**
 * Where the page sets `scale` or `rotate` on a box that also moves by it, the part turns the page's value off
 * and the clips hold it instead. Otherwise it would count twice.
 */
function liftChannel(
  box: Box,
  property: string,
  scenarios: Scenario[],
  { parts, naming, utilities }: Reading,
): void {
  if (stylesOf(box, scenarios).every((style) => style.value(property) === "none")) return
  parts.of(box).style = { ...parts.of(box).style, [property]: "none" }
  for (const scenario of scenarios) {
    const style = scenario.after.get(box)!
    const [from, to] = [scenario.before?.get(box)!.value(property) ?? "none", style.value(property)!]
    if (from === to) continue
    const move: Move = moveIn(scenario, box)
    move.replaces = [
      ...(move.replaces ?? []),
      ...declarationsBehind(style, new RegExp(`^${property}$`), naming, utilities),
    ]
    if (moves(move, property)) continue
    const jump = [from, to].map((value) => ({ time: 0, value }))
    const still = stillTween({ layer: "" }, property, to)
    move.tweens.push(scenario.state ? { ...still, keyframes: jump } : still)
  }
}

const isStill = (all: BoxMove[]): boolean =>
  all.every(({ tweens }) => tweens.every(({ duration }) => !duration))

/**
 * The order of the clips. The first is the one that opens, so those that only hold values come later. One that
 * begins in another state comes last, since an element rests where the first clip that moves it begins.
 */
function rankOf({ state, guard, moves }: Scenario): number {
  if (guard?.holds || state?.type === "press") return 2
  return isStill(moves) ? 1 : 0
}

function negated(selector: string): string {
  return /^:not\(([:.][\w-]+)\)$/.exec(selector)?.[1] ?? `:not(${selector})`
}

function triggerOf({ state, guard, moves }: Scenario, reading: Reading): Trigger | undefined {
  const { naming, parts, page } = reading
  const layerOf = (element: Element): string =>
    parts.of(page.boxes.find((box) => box.element === element && !box.pseudo)!).id
  if (!state) return
  const holder = holderOf(
    state,
    moves.map(({ box }) => box.element),
  )
  const isSaidByType = state.type !== "manual" && state.condition !== ":focus-visible"
  const own = isSaidByType ? "" : conditionOn(holder, state, naming)
  const other = guard ? conditionOn(holder, guard.state, naming) : ""
  let guarding = guard && !guard.holds ? negated(other) : other
  if (guard?.holds && own) guarding = `:is(${other})`
  return { type: state.type, layer: layerOf(holder), ...(own + guarding && { when: own + guarding }) }
}

function nameOf({ state, guard, moves }: Scenario, { naming }: Reading): string {
  const names = new Set(moves.flatMap(({ animations }) => animations.map(({ name }) => name)))
  if (!state) return (names.size === 1 && [...names][0]) || (isStill(moves) ? "rest" : "main")
  return [naming.nameOf(state.element), ...(guard?.holds ? [guard.state.word] : []), state.word].join("-")
}

/** A scroll timeline is a trigger of its own, so what follows one leaves the clip that plays on load. */
function splitByTimeline(scenario: Scenario, reading: Reading): [Scenario, Trigger | undefined][] {
  if (scenario.state) return [[scenario, triggerOf(scenario, reading)]]
  const timelineOf = ({ animations }: BoxMove): Trigger | undefined =>
    animations
      .map((timing) => scrollTrigger(timing, (message) => reading.draft.note(undefined, message)))
      .find(Boolean)
  const scrolled = scenario.moves.filter(timelineOf)
  return [
    [{ ...scenario, moves: scenario.moves.filter((move) => !scrolled.includes(move)) }, undefined],
    ...scrolled.map((move): [Scenario, Trigger | undefined] => [
      { ...scenario, moves: [move] },
      timelineOf(move),
    ]),
  ]
}

/** Adds a clip for each scenario in which something moves. */
export function addClips(scenarios: Scenario[], sheet: Sheet, reading: Reading): void {
  const { draft, parts, naming, utilities, note } = reading
  const all = scenarios.flatMap((scenario) => scenario.moves)
  for (const property of CHANNEL_PROPERTIES) {
    const boxes = new Set(all.filter((move) => moves(move, property)).map(({ box }) => box))
    for (const box of boxes) liftChannel(box, property, scenarios, reading)
  }

  addSwitches(scenarios, sheet)

  const transformed = groupBy(
    scenarios.flatMap((scenario) => scenario.moves).filter((move) => moves(move, "transform")),
    ({ box }) => box,
  )
  const tweensOf = (move: BoxMove): Tween[] => {
    const { box, tweens, style } = move
    // One clip's transform takes the place of another's, where channels would add up.
    const isShared = transformed.get(box)?.some((other) => other !== move)
    const isWhole = isShared || hasOwnTransform(stylesOf(box, scenarios))
    // A browser draws each `<use>` from a copy of the element, which rules reach and Web Animations do not.
    if (naming.isCopied(box.element))
      note(
        undefined,
        "A shape that moves is repeated by <use>. In your page its copies follow CSS, but not a script",
      )
    return toPartTweens(tweens, style, isWhole, note).map((tween) => ({ ...tween, layer: parts.of(box).id }))
  }
  const played = scenarios.filter((scenario) => scenario.moves.length)
  played.sort((a, b) => rankOf(a) - rankOf(b))
  for (const [scenario, trigger] of played.flatMap((each) => splitByTimeline(each, reading))) {
    const replaces = scenario.moves.flatMap((move: Move) => [
      ...replacedBy(move, naming, utilities),
      ...(move.replaces ?? []),
    ])
    draft.addClip(
      nameOf(scenario, reading),
      scenario.moves.flatMap(tweensOf),
      trigger,
      withoutRepeats(replaces),
    )
  }
}
