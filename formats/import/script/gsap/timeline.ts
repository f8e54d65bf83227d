import { delayed, endOf, repeatTogether, type Tween } from "../../tweens.ts"
import { readOptions, type Options } from "../options.ts"
import type { Place } from "../place.ts"
import type { Playable } from "../timelines.ts"
import { createFields, isFields, type Fields, type Known } from "../values/known.ts"
import { NEVER, timeOf, type Positions } from "./position.ts"
import { gsapTweens, readRepeats, type GsapState } from "./tweens.ts"

/** A timeline, or a tween that stands alone. */
export interface Timeline extends Positions, Playable {
  options: Options
  isTween: boolean
  /** It has been added to another, and plays as a part of that. */
  isNested?: boolean
  /** Its `timeScale`. */
  speed: number
}

/** A call of `to`, `from`, `fromTo` or `set`. */
export interface TweenCall {
  method: string
  args: Known[]
  line?: number
}

/** Something that is added to a timeline. */
interface Child {
  tweens: Tween[]
  length: number
  position: Known
  delay?: number
  line?: number
}

/** A tween's arguments, with the duration among its settings. It used to come second, as in `to(".a", 2, { x: 9 })`. */
function modernArguments({ method, args }: TweenCall): Known[] {
  const [target, duration, ...rest] = args
  const at = method === "fromTo" ? 1 : 0
  const vars = rest[at]
  return isFields(vars) && !isFields(duration)
    ? [target, ...rest.with(at, createFields(vars, { duration }))]
    : args
}

/** A tween's settings, and the position that follows them. */
export function settingsOf(call: TweenCall): [vars: Known, position: Known] {
  const [vars, position] = modernArguments(call).slice(call.method === "fromTo" ? 2 : 1)
  return [vars, position]
}

export function createTimeline(options: Options, place: Place, isTween: boolean): Timeline {
  const trigger = options.flag("paused") ? ({ type: "manual" } as const) : undefined
  const positions = { labels: new Map(), end: 0, recent: { start: 0, end: 0 } }
  return { ...positions, place, options, isTween, trigger, tweens: [], speed: 1 }
}

export function configure(
  timeline: Timeline,
  settings: Fields,
  line: number | undefined,
  { draft }: GsapState,
): void {
  timeline.options = readOptions(createFields(timeline.options.fields, settings), line, draft.note)
}

function insert(
  timeline: Timeline,
  { tweens, length, position, delay = 0, line }: Child,
  { draft }: GsapState,
): void {
  const time = timeOf(position, timeline, length, (message) => draft.note(line, message))
  if (time >= NEVER)
    return draft.note(line, "This follows an endless tween, so it never plays and is left out")
  timeline.tweens.push(...delayed(tweens, time))
  timeline.recent = { start: time + delay, end: time + delay + Math.min(length, NEVER) }
  timeline.end = Math.max(timeline.end, timeline.recent.end)
}

export function addTween(timeline: Timeline, call: TweenCall, state: GsapState): void {
  const { defaults } = timeline.options.fields
  const [vars, position] = settingsOf(call)
  const { method, line } = call
  const { tweens, length } = gsapTweens(
    method,
    modernArguments(call),
    isFields(defaults) ? defaults : undefined,
    line,
    state,
  )
  const delay = isFields(vars) && typeof vars.delay === "number" ? vars.delay : 0
  insert(
    timeline,
    { tweens, length: timeline.isTween ? endOf(tweens) : length(), position, delay, line },
    state,
  )
}

function quickened(tween: Tween, speed: number): Tween {
  const keyframes = tween.keyframes.map((keyframe) => ({ ...keyframe, time: keyframe.time / speed }))
  const stagger = tween.stagger && { ...tween.stagger, each: tween.stagger.each / speed }
  return { ...tween, keyframes, stagger, start: tween.start / speed, duration: tween.duration / speed }
}

/** A timeline's tweens with its own speed, delay and repeats applied. */
export function playedTweens(
  { options, isTween, tweens, end, speed }: Timeline,
  { draft }: GsapState,
): Tween[] {
  const repeated = isTween ? tweens : repeatTogether(tweens, end, readRepeats(options), draft.note)
  return delayed(
    repeated.map((tween) => quickened(tween, speed)),
    isTween ? 0 : (options.number("delay") ?? 0),
  )
}

export function addTimeline(
  timeline: Timeline,
  child: Timeline,
  place: Pick<Child, "position" | "line">,
  state: GsapState,
): void {
  child.isNested = true
  const tweens = playedTweens(child, state)
  insert(timeline, { ...place, tweens, length: Math.max(child.end / child.speed, endOf(tweens)) }, state)
}
