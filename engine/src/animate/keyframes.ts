import { fail, warn } from "../errors.ts"
import { springPhysics } from "../spring/settings.ts"
import type { Value } from "../timeline/document.ts"
import { timeSegment, type SourceSpring } from "../timeline/timing.ts"
import type { SourceKeyframe } from "../timeline/track.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { createMixer } from "../values/mixer.ts"
import { easingAt, toKeyframeEase } from "./easing.ts"
import { inertiaKeyframes } from "./inertia.ts"
import type { ValueTransition } from "./transition.ts"

export type TimedKeyframes = SourceKeyframe<Value>[]

/** The property of a track that belongs to no element. Like a CSS variable, it has no unit and no bounds. */
export const PLAIN_VALUE = "--"

/** The gap after a physical spring's keyframe. Physics sets the pace, so it only has to be more than none. */
const TOKEN_GAP = 0.001

/** Motion needs `type: "spring"`; here a spring's settings say as much. A `stiffness` alone, or beside an `ease`, does not. */
export function isSpring({
  type,
  ease,
  stiffness,
  damping,
  bounce,
  visualDuration,
}: ValueTransition): boolean {
  return type === undefined
    ? !ease && ((stiffness && damping) ?? bounce ?? visualDuration) !== undefined
    : type === "spring"
}

function springKeyframes(
  property: string,
  [first, to]: Value[],
  transition: ValueTransition,
  velocity: number,
): TimedKeyframes {
  const { stiffness, damping, mass, visualDuration, duration, bounce, restDelta, restSpeed } = transition
  const physics = springPhysics({ ...transition, type: "spring" })
  const isTimed =
    (stiffness ?? damping ?? mass ?? visualDuration) === undefined && (duration ?? bounce) !== undefined
  // A velocity is counted in travels, so a spring that is thrown from its target is given a sliver of one.
  const from = velocity && !isTimed && first === to && typeof to === "number" ? to + 2e-6 : first
  const travel = parseFloat(to as string) - parseFloat(from as string)
  const ease: SourceSpring = { type: "spring", ...physics }
  if (isTimed) ease.lasts = duration ?? 0.8
  else if (travel) {
    const period = Math.sqrt(physics.mass / physics.stiffness)
    const swing = Math.max(Math.abs(travel), Math.abs(velocity) * period)
    // A plain value has no size on screen to go by, so it rests within a thousandth of how far it swings.
    const natural = property === PLAIN_VALUE ? Math.min(swing / 1000, 0.1) : Infinity
    const rest = Math.min(restDelta ?? natural, (restSpeed ?? Infinity) * period)
    if (rest <= 0) fail(`a spring cannot rest within restDelta ${restDelta} and restSpeed ${restSpeed}`)
    if (rest < Infinity) ease.rest = rest / Math.abs(travel)
    if (velocity) ease.velocity = velocity / travel
  }
  // Where values cannot be added, a track ends its spring at the next keyframe.
  const gap = createMixer([from, to], property, readBrowserColor)
    ? TOKEN_GAP
    : timeSegment(ease, 1, 500).duration
  return [
    { time: 0, value: from, ease },
    { time: gap, value: to },
  ]
}

/** Lays `values` out in time, as `transition` says. `velocity` is the value's present one, in its own units. */
export function timeKeyframes(
  property: string,
  values: Value[],
  transition: ValueTransition,
  velocity = 0,
): TimedKeyframes {
  const { type, duration = 0.3, ease = "easeOut", bounce = 0.3 } = transition
  velocity = transition.velocity ?? velocity
  if (type && !/^(tween|keyframes|spring|inertia)$/.test(type))
    fail(`a transition's type cannot be "${type}"`)
  if (!(duration >= 0 && duration < Infinity)) fail(`a duration cannot be ${duration}`)
  if (type === "inertia") return inertiaKeyframes(parseFloat(values[0] as string), velocity, transition)
  const span = type === false ? 0 : duration
  const springs = span && isSpring(transition)
  if (springs && values.length === 2) return springKeyframes(property, values, transition, velocity)

  // Values share a transition, so `times` may be meant for another. Beside a lone target that is no mistake.
  const times = transition.times?.length === values.length ? transition.times : undefined
  if (transition.times && !times && values.length > 2)
    warn(`times has ${transition.times.length} entries for the ${values.length} keyframes of ${property}`)
  if (times?.some((time, index) => !(time >= (times[index - 1] ?? 0) && time <= 1))) {
    fail(`times must rise from 0 to 1, and [${times}] does not`)
  }
  const keyframes: TimedKeyframes = values.map((value, index) => ({
    time: span * (times?.[index] ?? index / (values.length - 1)),
    value,
    ease: springs ? { type: "spring", bounce } : toKeyframeEase(easingAt(ease, index)),
  }))
  // The last value is held for whatever `times` leaves of the duration.
  return times && times.at(-1)! < 1 ? [...keyframes, { time: span, value: values.at(-1)! }] : keyframes
}
