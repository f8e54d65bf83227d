// What starts to move when the page goes from one state to another.
import type { Sheet, StyleRule } from "../css/sheet.ts"
import type { Timing } from "../css/timing.ts"
import type { Report } from "../draft.ts"
import { stillTween, type Tween } from "../tweens.ts"
import { animationsOf, animationTweens, isLasting } from "./animations.ts"
import type { BoxStyle } from "./box-style.ts"
import type { Box } from "./dom.ts"
import { covers } from "./longhands.ts"
import type { Styles } from "./styler.ts"
import { tidyAnimation } from "./tracks.ts"
import { transitionTweens } from "./transitions.ts"

/** How one box moves. The tweens are in CSS's own terms, and on no layer yet. */
export interface BoxMove {
  box: Box
  /** Its style once it has moved. */
  style: BoxStyle
  tweens: Tween[]
  animations: Timing[]
  hasTransitions: boolean
}

export interface StateChange {
  /** Missing as the page loads. */
  before?: Styles
  after: Styles
  /** `after` under the `@starting-style` rules, if there are any. */
  starting?: Styles
}

/** Seconds in which a state puts a value back from an animation that it ends. A value that is only set would lie beneath that animation in CSS. */
const STOPPING = 0.001

const isRunning = ({ playState }: Timing): boolean => playState !== "paused"

const isSameList = (a: StyleRule[], b: StyleRule[]): boolean =>
  a.length === b.length && a.every((rule, index) => rule === b[index])

/** Whether the same rules match a box, and all that it inherits from, in two states. */
export function isUnchanged(before: BoxStyle | undefined, after: BoxStyle | undefined): boolean {
  if (!before || !after) return before === after
  return isSameList(before.rules, after.rules) && isUnchanged(before.parent, after.parent)
}

function lineOfAnimation({ declarations }: BoxStyle): number | undefined {
  return declarations.findLast(({ property }) => property.startsWith("animation"))?.line
}

/** A paused animation shows its first moment. */
function pausedTweens(timings: Timing[], style: BoxStyle, sheet: Sheet, note: Report): Tween[] {
  const started = timings.filter(({ delay = 0, fill = "" }) => delay <= 0 || /backwards|both/.test(fill))
  return tidyAnimation(animationTweens(started, style, sheet, note), style).flatMap((tween) => {
    const [{ value }] = tween.keyframes
    const isOwn = value === null || value === style.value(tween.property)
    return isOwn || !tween.duration ? [] : stillTween(tween, tween.property, value)
  })
}

/** What a state does to the animations that were playing: one that it takes away leaves the box's own values. */
function interruptions(
  playing: Timing[],
  now: Timing[],
  style: BoxStyle,
  sheet: Sheet,
  note: Report,
): Tween[] {
  const line = lineOfAnimation(style)
  const isKept = (timing: Timing): boolean => now.some(({ name }) => name === timing.name)
  if (now.some((timing) => !isRunning(timing) && playing.some(({ name }) => name === timing.name)))
    note(line, "A state pauses an animation. A clip cannot pause another, so it plays on")
  if (playing.some((timing) => !isKept(timing) && timing.plays !== Infinity))
    note(line, "As this state ends, a browser plays the earlier animation again. Its clip does not")
  const lasting = playing.filter(isLasting)
  const ended = tidyAnimation(
    animationTweens(
      lasting.filter((timing) => !isKept(timing)),
      style,
      sheet,
      note,
    ),
    style,
  )
  return [...new Set(ended.map(({ property }) => property))].flatMap((property) => {
    const own = style.resolve(property, style.value(property))
    const passed = ended.filter((tween) => tween.property === property).flatMap(({ keyframes }) => keyframes)
    const away = passed.find(({ value }) => value !== own)?.value ?? null
    const keyframes = [
      { time: 0, value: away },
      { time: STOPPING, value: own },
    ]
    return own === null ? [] : { layer: "", line, property, start: 0, duration: STOPPING, keyframes }
  })
}

function moveOf(
  box: Box,
  { before, after, starting }: StateChange,
  sheet: Sheet,
  note: Report,
): BoxMove | undefined {
  const [from, style] = [before?.get(box), after.get(box)!]
  if (isUnchanged(from, style) || !style.isRendered) return
  const earlier = from ? animationsOf(from, sheet, note) : []
  const playing = earlier.filter(isRunning)
  const now = animationsOf(style, sheet, note)
  const goesOn = (timing: Timing): boolean =>
    playing.some(
      ({ name, duration, plays }) =>
        name === timing.name && (plays !== Infinity || duration === timing.duration),
    )
  const animations = now.filter((timing) => isRunning(timing) && !goesOn(timing))
  if (animations.some(({ name }) => earlier.some((other) => other.name === name)))
    note(lineOfAnimation(style), "A state resumes or retimes an animation. Its clip plays it from the start")

  const animated = tidyAnimation(animationTweens(animations, style, sheet, note), style)
  const paused = from ? [] : now.filter((timing) => !isRunning(timing))
  const stills = from
    ? interruptions(playing, now, style, sheet, note)
    : pausedTweens(paused, style, sheet, note)
  // An animation shows over whatever a rule gives the same property.
  const lasting = now.filter((timing) => goesOn(timing) && isLasting(timing))
  const taken = [...animated, ...animationTweens(lasting, style, sheet, note)]
  const isFree = (tween: Tween, others: Tween[]): boolean =>
    !others.some(({ property }) => property === tween.property || covers(property, tween.property))

  const start = from?.isRendered ? from : starting?.get(box)
  const transitions = start
    ? transitionTweens(start, style, sheet, note).filter((tween) => isFree(tween, taken))
    : []
  const moving = [...animated.map((tween) => ({ ...tween, leavesRest: Boolean(from) })), ...transitions]
  const tweens = [...moving, ...stills.filter((tween) => isFree(tween, moving))]
  if (!tweens.length) return
  return {
    box,
    style,
    tweens,
    animations: [...animations, ...paused],
    hasTransitions: transitions.length > 0,
  }
}

/** Each of `boxes` that a change of state sets moving. */
export function movesOf(boxes: Box[], change: StateChange, sheet: Sheet, note: Report): BoxMove[] {
  return boxes.flatMap((box) => moveOf(box, change, sheet, note) ?? [])
}
