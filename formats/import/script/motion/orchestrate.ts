// The tweens of an element in one state, and of the elements inside it that follow its variants.
import type { Stagger } from "keyspring"
import { staggerDelay } from "keyspring/studio"
import { quote } from "../../../document/input-error.ts"
import { staggeredLayer } from "../../subjects.ts"
import { delayed, endOf, type Tween } from "../../tweens.ts"
import type { ViewElement } from "../component/view.ts"
import { readOptions, type Options } from "../options.ts"
import type { ReaderContext } from "../reader.ts"
import { isFields, lineOf, Opaque, type Known } from "../values/known.ts"
import { countWays, sideOf } from "../ways.ts"
import type { Goal } from "./goals.ts"
import { motionTweens, readDelay } from "./tweens.ts"
import { definitionOf, followersOf, isLabel, resolve, valuesAfter, type State } from "./variants.ts"

export interface ElementReading extends ReaderContext {
  /** The tweens of each element so far, in all its states. */
  moves: Map<ViewElement, Tween[]>
}

/** How much later than the leading element one starts, and its turn among the items of its list. */
interface Turn {
  delay: number
  stagger?: Stagger
}

/** Longer than any animation that ends. */
const ENDLESS = 1e4

export function propsOf({ props, node }: ViewElement, { draft }: ReaderContext): Options {
  return readOptions(props, lineOf(node), draft.note)
}

/** Puts `tweens` on the element's layer, or on that of its list if they move the items in turn. */
export function placeOn(
  element: ViewElement,
  tweens: Omit<Tween, "layer">[],
  reading: ElementReading,
): Tween[] {
  const { draft, subjectOf, moves } = reading
  const { props, parent, isRepeated } = element
  const by = props["data-letter"] ? "letters" : props["data-word"] ? "words" : undefined
  const placed = tweens.map((tween): Tween => {
    if (!isRepeated || draft.scene || !(tween.stagger || by))
      return { ...tween, layer: draft.layerOf(subjectOf(element)), stagger: undefined }
    const layer = staggeredLayer(draft, parent ? subjectOf(parent) : { key: "list", name: "list" }, by)
    return { ...tween, layer, stagger: { each: 0, ...tween.stagger, ...(by && { by }) } }
  })
  moves.set(element, [...(moves.get(element) ?? []), ...placed])
  return placed
}

/** What the element was told before `goal`, the latest last. */
function earlierDefinitions(element: ViewElement, state: State, { former, side }: Goal): Known[] {
  const animate = state === "animate" ? former : sideOf(definitionOf(element, "animate"), 0)
  return [sideOf(definitionOf(element, "initial"), side), animate, state === "animate" || former]
}

function turnsOf(orchestra: Options): { wait: number; turns?: Stagger } {
  const { delay: wait, stagger } = readDelay(orchestra, "delayChildren")
  const each = orchestra.number("staggerChildren")
  const from = orchestra.number("staggerDirection", -1, 1) === -1 ? ("last" as const) : undefined
  return { wait, turns: stagger ?? (each ? { each, ...(from && { from }) } : undefined) }
}

/** Notes a variant that the element is told to play, and whose values are somewhere else. */
function noteUnknownVariants(element: ViewElement, props: Options, { draft }: ReaderContext): void {
  const { variants } = element.props
  if (countWays(variants) > 1)
    draft.note(props.lineOf("variants"), "These variants depend on a condition in the code")
  if (variants instanceof Opaque)
    draft.note(
      props.lineOf("variants"),
      `The variants ${quote(variants.path || "here")} are not in this text, and are left out`,
    )
}

export function tweensOf(
  element: ViewElement,
  state: State,
  goal: Goal,
  reading: ElementReading,
  turn: Turn = { delay: 0 },
): Tween[] {
  const { note } = reading.draft
  const { definition, side } = goal
  const props = propsOf(element, reading)
  const target = resolve(element, definition, side)
  const transition = target?.transition ?? sideOf(props.fields.transition ?? element.sharedTransition, side)
  const style = isFields(props.fields.style) ? props.fields.style : undefined
  const earlier = earlierDefinitions(element, state, goal).map((other) => resolve(element, other, side))
  const unplaced = motionTweens(
    props.within(state, target),
    target && transition,
    valuesAfter([style, ...earlier]),
    note,
  )
  const timed = unplaced.map((tween) => ({
    ...tween,
    stagger: tween.stagger ?? turn.stagger,
    start: tween.start + turn.delay,
  }))
  const own = placeOn(element, timed, reading)
  if (!isLabel(definition)) return own

  noteUnknownVariants(element, props, reading)
  const orchestra = props.within("transition", isFields(transition) ? transition : undefined)
  const { wait, turns } = turnsOf(orchestra)
  const when = orchestra.choice("when", ["beforeChildren", "afterChildren"])
  const start =
    (when === "beforeChildren" ? Math.max(Math.min(endOf(own), ENDLESS), turn.delay) : turn.delay) + wait
  const followers = followersOf(element).flatMap((child, index, { length }) => {
    const isList = child.isRepeated && !reading.draft.scene
    const delay = start + (turns && !isList ? staggerDelay(turns, index, length) : 0)
    return tweensOf(child, state, goal, reading, { delay, stagger: isList ? turns : undefined })
  })
  const late = when === "afterChildren" ? Math.max(Math.min(endOf(followers), ENDLESS) - turn.delay, 0) : 0
  return [...delayed(own, late), ...followers]
}
