import type { Trigger } from "keyspring"
import { triggerOf } from "../../subjects.ts"
import { stillTween, type Tween } from "../../tweens.ts"
import { isWayBack, triggerOfEvent } from "../clips.ts"
import type { ViewElement } from "../component/view.ts"
import type { ReaderContext } from "../reader.ts"
import { isFields, isValue, Opaque } from "../values/known.ts"
import { EACH_WAY, sideOf } from "../ways.ts"
import { isMotionElement } from "./elements.ts"
import { goalsOf, type Goal, type Starts } from "./goals.ts"
import { placeOn, propsOf, tweensOf, type ElementReading } from "./orchestrate.ts"
import { scrolledTracks } from "./scroll.ts"
import { stillsOf } from "./stills.ts"
import { propertiesOf } from "./tweens.ts"
import { definitionOf, isLabel, resolve, STATES } from "./variants.ts"

type AnimatedState = keyof typeof STATES

interface PendingClip {
  name: string
  trigger: Trigger
  tweens: Tween[]
}

interface Reading extends ElementReading {
  starts: Starts
  /** By their name and trigger. Elements that start together share a clip. */
  pending: Map<string, PendingClip>
}

const LEFT_OUT = /^(drag|whileDrag|layout|layoutId|onAnimationComplete|onUpdate|onPan)$/

function addToClip(
  { name: usual, trigger, tweens }: PendingClip,
  line: number | undefined,
  { headingAt, pending }: Reading,
): void {
  if (!tweens.length) return
  const given = trigger.type === "manual" ? undefined : headingAt(trigger.type, line)?.name
  const key = JSON.stringify([given ?? (trigger.type === "load" || usual), trigger])
  const clip = pending.get(key) ?? { name: given ?? usual, trigger, tweens: [] }
  clip.tweens.push(...tweens)
  pending.set(key, clip)
}

function viewportOf(element: ViewElement, reading: Reading): Pick<Trigger, "once" | "amount"> {
  const viewport = propsOf(element, reading).within("viewport")
  viewport.allowOnly(/^(once|amount)$/)
  const { amount } = viewport.fields
  const part = amount === "all" ? 1 : amount === "some" ? undefined : viewport.number("amount", 0, 1)
  return { ...(viewport.flag("once") && { once: true }), ...(part && { amount: part }) }
}

function triggerFor(
  element: ViewElement,
  state: AnimatedState,
  [first]: Tween[],
  isFirstGoal: boolean,
  reading: Reading,
): Trigger {
  const [, type] = STATES[state]
  if (type === "manual" || (type === "load" && element.props.initial === false)) return { type: "manual" }
  if (!isFirstGoal) return { type: "manual" }
  if (type === "load") return { type }
  // The items of a staggered list have no layer but the list's.
  const layer =
    element.isRepeated && first.stagger ? first.layer : reading.draft.layerOf(reading.subjectOf(element))
  return { type, layer, ...(type === "inView" && viewportOf(element, reading)) }
}

function nameOfGoal({ definition }: Goal, state: AnimatedState, index: number): string {
  const [usual] = STATES[state]
  return typeof definition === "string" ? definition : index ? `${usual}-${index + 1}` : usual
}

function readState(element: ViewElement, state: AnimatedState, reading: Reading): void {
  const { draft } = reading
  const props = propsOf(element, reading)
  const line = props.lineOf(state)
  const namesState = (state === "animate" || state === "exit") && !isFields(sideOf(element.props[state], 0))
  if (namesState && reading.states.length) return
  const goals = goalsOf(element, state, reading.starts)
  if (goals.length > 1 && !goals[0].group && !reading.isOwnExport && element.node.type !== "Program")
    draft.note(line, EACH_WAY)
  goals.forEach((goal, index) => {
    const { definition, group } = goal
    if (definition == null || definition === false) return
    if (!isLabel(definition) && !resolve(element, definition)) return props.skip(state)
    if (group && isWayBack(group)) return
    const tweens = tweensOf(element, state, goal, reading)
    if (!tweens.length) return
    const trigger = group?.event
      ? triggerOfEvent(group.event, draft)
      : triggerFor(element, state, tweens, !index, reading)
    if (group && !group.event)
      draft.note(line, "Each start() of these controls is a clip, and only the first has a trigger")
    addToClip({ name: nameOfGoal(goal, state, index), trigger, tweens }, line, reading)
  })
}

/** The state that an element is mounted in has nowhere to move, but its timing holds when another state leads to it. */
function fromAnotherState(tween: Tween): Tween {
  const [first, last, another] = tween.keyframes
  const isFlat = last && !another && first.value === last.value
  return isFlat ? { ...tween, keyframes: [{ ...first, value: null }, last] } : tween
}

/** In our own export each state is a variant, which is played from whatever is on screen. */
function readOwnStates(element: ViewElement, reading: Reading): void {
  for (const name of reading.states) {
    const definition = resolve(element, name)
    const tweens = definition ? tweensOf(element, "animate", { definition, side: 0 }, reading) : []
    addToClip({ name, trigger: { type: "manual" }, tweens: tweens.map(fromAnotherState) }, undefined, reading)
  }
}

function readScrolled(element: ViewElement, reading: Reading): void {
  for (const { trigger, line, ...track } of scrolledTracks(
    element,
    reading.draft.note,
    reading.isOwnExport,
  )) {
    const tweens = placeOn(element, [{ ...track, start: 0, duration: 1 }], reading)
    // Our own heading has the range as it was before a pin's wrapper was worked into it.
    const heading = reading.headingAt("scroll", line)
    addToClip(
      { name: "scroll", trigger: heading?.trigger.pin ? triggerOf(heading, reading.draft) : trigger, tweens },
      line,
      reading,
    )
  }
}

function noteUnread(element: ViewElement, reading: Reading): void {
  const props = propsOf(element, reading)
  const definition = sideOf(definitionOf(element, "initial"), 0)
  const initial = props.within(
    "initial",
    definition instanceof Opaque ? definition : resolve(element, definition),
  )
  for (const [, name] of propertiesOf(initial.fields)) {
    if (![initial.fields[name]].flat().every(isValue)) initial.skip(name)
  }
  if (reading.isOwnExport) return
  props.skip("…")
  for (const name of Object.keys(element.props).filter((prop) => LEFT_OUT.test(prop))) {
    reading.draft.note(props.lineOf(name), `The prop "${name}" is left out`)
  }
}

/** Gives each clip that moves `element` those of its values that no clip changes. */
function addStills(element: ViewElement, { moves, pending }: Reading): void {
  const own = moves.get(element) ?? []
  const stills = [...stillsOf(element)].filter(
    ([property]) => !own.some((tween) => tween.property === property),
  )
  const isOwn = (tween: Tween): boolean =>
    own.some(({ layer, stagger }) => layer === tween.layer && !stagger === !tween.stagger)
  for (const { tweens } of stills.length ? pending.values() : []) {
    const moving = tweens.find(isOwn)
    if (moving) tweens.push(...stills.map(([property, value]) => stillTween(moving, property, value)))
  }
}

/** Adds the clips of the view's `motion` elements, and says whether it has any. */
export function readMotionElements(context: ReaderContext, starts: Starts): boolean {
  const reading: Reading = { ...context, starts, moves: new Map(), pending: new Map() }
  const elements = context.elements.filter(isMotionElement)
  for (const element of elements) {
    for (const state of Object.keys(STATES)) readState(element, state as AnimatedState, reading)
    readOwnStates(element, reading)
    readScrolled(element, reading)
    noteUnread(element, reading)
    addStills(element, reading)
  }
  // The editor opens on the first clip, so those that play on load come first.
  const clips = [...reading.pending.values()]
  const onLoad = clips.filter(({ trigger }) => trigger.type === "load")
  for (const { name, trigger, tweens } of new Set([...onLoad, ...clips]))
    context.draft.addClip(name, tweens, trigger)
  return elements.length > 0
}
