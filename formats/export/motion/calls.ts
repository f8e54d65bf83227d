// A clip as calls of `animate`: one for each element, or one sequence where a value makes several moves on springs.
import type { SolvedTrack } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { OWN_VALUE } from "../conventions.ts"
import type { Props } from "../jsx/syntax.ts"
import type { ClipPlan, Target } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { clipBack } from "../plan/way-back.ts"
import { call, code, whenCalm } from "../script/syntax.ts"
import {
  animatedOf,
  keepJumps,
  restAtStart,
  shortKeyframes,
  type Animated,
  type Component,
} from "./component.ts"
import { movedElement } from "./elements.ts"
import { withConstant } from "./named-eases.ts"
import { joinTransitions, splitIntoSteps, timingBack, type MotionValuePlan } from "./values.ts"

const AT_ONCE = { duration: 0 }

/** One track, and the elements that it plays on. */
interface Placed {
  target: Target
  selector: string
  value: Animated
  /** Where its elements rest before the clip, if it is known. */
  resting?: unknown
}

function place(track: SolvedTrack, target: Target, clip: ClipPlan, component: Component): Placed[] {
  const outers = component.elements.ofTarget(target).filter((outer) => outer !== undefined)
  const moved = outers.flatMap((outer) => movedElement(outer, target, track) ?? [])
  if (!moved.length) return []
  const selector =
    component.elements.selectorOf(target.layer.id) + target.suffix + (moved[0] === outers[0] ? "" : " path")
  const value = animatedOf(track, target, clip, component)
  const showsStart = isHeld(clip.trigger) || clip.trigger.type === "load"
  const [resting] = showsStart ? moved.map((element) => restAtStart(component, element, value)) : []
  return [{ target, selector, value, resting }]
}

function placeAll(clip: ClipPlan, component: Component): Placed[] {
  return clip.targets.flatMap((target) =>
    target.tracks.flatMap((track) => place(track, target, clip, component)),
  )
}

/** `transition`, with a delay for each item if the target is staggered. */
function staggered(transition: Props, { stagger }: Target, { imports }: Component): Props {
  if (!stagger) return transition
  const options = { startDelay: transition.delay, from: stagger.from }
  imports.add("stagger")
  const args = options.startDelay || options.from ? [stagger.each, options] : [stagger.each]
  return { ...transition, delay: code(call("stagger", args)) }
}

/** Movement and fades are played apart, since only the first changes when motion is reduced. */
function inCalls(placed: Placed[]): Placed[][] {
  // A delay for each item can only be given to a whole call.
  const groups = groupBy(placed, (each) =>
    each.target.stagger ? each : `${Boolean(each.value.calm)} ${each.selector}`,
  )
  return [...groups.values()]
}

function writeCall(group: Placed[], component: Component): string {
  const [{ selector, target }] = group
  const write = (planOf: (value: Animated) => MotionValuePlan): [Props, Props] => {
    const plans = group.map(({ value }) => planOf(value))
    const keyframes = plans.map((plan, index) => [
      plan.name,
      shortKeyframes(plan, group[index].resting) ?? undefined,
    ])
    return [Object.fromEntries(keyframes), joinTransitions(plans)]
  }
  const [keyframes, timing] = write((value) => value)
  const transition = staggered(timing, target, component)
  if (!group[0].value.calm) return call("animate", [selector, keyframes, transition], 90)

  const [calmKeyframes, calmTiming] = write(({ calm }) => calm!)
  const jumps = group.some(({ value }) => value.calm!.keyframes.length > 1)
  const skipsToEnd = !jumps && group.every(({ value }) => value.calm!.keyframes[0] === value.keyframes.at(-1))
  const calm = jumps ? { ...staggered(calmTiming, target, component), ...keepJumps(component) } : AT_ONCE
  return call(
    "animate",
    [selector, skipsToEnd ? keyframes : whenCalm(calmKeyframes, keyframes), whenCalm(calm, transition)],
    90,
  )
}

/** The segments of a sequence, in the order in which they start. Values that keep the same time share one. */
function segmentsOf(
  placed: Placed[],
  stepsOf: (each: Placed) => MotionValuePlan[],
  component: Component,
): unknown[] {
  const steps = placed.flatMap((each) => stepsOf(each).map((step) => ({ ...each, step })))
  const groups = groupBy(steps, ({ selector, step }) => JSON.stringify([selector, step.transition]))
  const segments = [...groups.values()].map((group) => {
    const [{ selector, target, step }] = group
    const { delay: at = 0, ...timing } = withConstant(step.transition)
    const keyframes = group.map(({ step: { name, keyframes } }) => [
      name,
      keyframes.length > 1 ? keyframes : [keyframes[0], keyframes[0]],
    ])
    return {
      at: Number(at),
      segment: [selector, Object.fromEntries(keyframes), { at, ...staggered(timing, target, component) }],
    }
  })
  return segments.sort((a, b) => a.at - b.at).map(({ segment }) => segment)
}

/** Whether some value of `clip` can have its real springs only as the steps of a sequence. */
export function needsSequence(clip: ClipPlan, { carrierOf }: Component): boolean {
  if (clip.spansWhole || isHeld(clip.trigger)) return false
  return clip.targets.some((target) =>
    target.tracks.some((track) => splitIntoSteps(track, clip, carrierOf(target))),
  )
}

function writeSequence(placed: Placed[], clip: ClipPlan, component: Component): string {
  const stepsOf = ({ value, target }: Placed): MotionValuePlan[] =>
    (splitIntoSteps(value.track, clip, component.carrierOf(target)) ?? [value]).map(asStep)
  const full = segmentsOf(placed, stepsOf, component)
  if (!placed.some(({ value }) => value.calm)) return call("animate", [full], 96)
  const calm = segmentsOf(placed, (each) => (each.value.calm ? [each.value.calm] : stepsOf(each)), component)
  return call("animate", [whenCalm(calm, full), keepJumps(component)], 96)
}

/** A sequence runs a spring over the size of its move, whichever way that goes. */
function asStep(value: MotionValuePlan): MotionValuePlan {
  const { velocity } = value.transition
  const [from, to] = value.keyframes
  const falls = typeof to === "number" && to < Number(from)
  return velocity && falls ? { ...value, transition: { ...value.transition, velocity: -velocity } } : value
}

/** The statements that play `clip`. */
export function playingCalls(clip: ClipPlan, component: Component): string[] {
  const placed = placeAll(clip, component)
  if (needsSequence(clip, component)) return [writeSequence(placed, clip, component)]
  return inCalls(placed).map((group) => writeCall(group, component))
}

/** The statements that send a held clip back to its start, from wherever it is. */
export function returningCalls(clip: ClipPlan, component: Component): string[] {
  const placed = placeAll(clipBack(clip), component).filter(
    ({ value }) => value.keyframes.at(-1) !== OWN_VALUE,
  )
  return inCalls(placed).map((group) => {
    const values = group.map(({ value }) => ({ ...value, transition: timingBack(value) }))
    const target = Object.fromEntries(values.map(({ name, keyframes }) => [name, keyframes.at(-1)]))
    const transition = joinTransitions(values)
    return call(
      "animate",
      [group[0].selector, target, values[0].calm ? whenCalm(AT_ONCE, transition) : transition],
      90,
    )
  })
}
