import { fail, warn, warnInDevelopment } from "../errors.ts"
import { springPhysics } from "../spring/settings.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { createMixer } from "../values/mixer.ts"
import type { Value } from "../values/value.ts"
import { easingAt, toKeyframeEase } from "./ease.ts"
import { inertiaKeyframes } from "./inertia.ts"
import { timeSegment, type SourceKeyframe, type SourceSpring } from "./segment.ts"
import type { ThrownSpring } from "./timing.ts"
import type { ValueTransition } from "./transition.ts"

export type TimedKeyframes = SourceKeyframe<Value>[]

/** The property of a track that belongs to no element. Like a CSS variable, it has no unit and no bounds. */
export const PLAIN_VALUE = "--"

/** The gap after a physical spring's keyframe. Physics sets the pace, so it only has to be more than none. */
const TOKEN_GAP = 0.001

/** What a tween has where its transition says how to move, but leaves these out. */
export const DEFAULT_DURATION = 0.3
export const DEFAULT_EASE = "easeOut"

/** Assumed where the values do not tell how far they are apart, in pixels. */
export const UNKNOWN_TRAVEL = 500

/** Refuses a duration that cannot be played. A `type` that is unknown plays as a tween, as in Motion. */
export function checkTransition({ type, duration = 0 }: ValueTransition): void {
  if (!(duration >= 0 && duration < Infinity)) fail(`a duration cannot be ${duration}`)
  if (typeof type === "string" && !/^(tween|keyframes|spring|inertia)$/.test(type))
    warnInDevelopment(`a transition's type cannot be "${type}", so it plays as a tween`)
}

/** Motion needs `type: "spring"`; here a spring's settings say as much. A `stiffness` alone, or beside an `ease`, does not. */
export function isSpring(transition: ValueTransition): boolean {
  const { type, ease, stiffness, damping, bounce, visualDuration } = transition
  if (type !== undefined) return type === "spring" || typeof type === "function"
  return !ease && ((stiffness && damping) ?? bounce ?? visualDuration) !== undefined
}

/** The spring that `transition` describes. One that is given by its `duration` ends then. */
export function springOf(transition: ValueTransition): ThrownSpring {
  const { stiffness, damping, mass, visualDuration, duration, bounce } = transition
  const physics = springPhysics({ ...transition, type: "spring" })
  const isTimed =
    (stiffness ?? damping ?? mass ?? visualDuration) === undefined && (duration ?? bounce) !== undefined
  return isTimed ? { ...physics, lasts: duration ?? 0.8 } : physics
}

/** How near its target a spring counts as resting, in the value's own units, if anything but the screen decides that. */
function restDistance(
  property: string,
  spring: ThrownSpring,
  travel: number,
  transition: ValueTransition,
): number {
  const { restDelta, restSpeed, velocity = 0 } = transition
  const period = Math.sqrt(spring.mass / spring.stiffness)
  const swing = Math.max(Math.abs(travel), Math.abs(velocity) * period)
  // A plain value has no size on screen to go by, so it rests within a thousandth of how far it swings.
  const natural = property === PLAIN_VALUE ? Math.min(swing / 1000, 0.1) : Infinity
  const distance = Math.min(restDelta ?? natural, (restSpeed ?? Infinity) * period)
  if (distance <= 0) fail(`a spring cannot rest within restDelta ${restDelta} and restSpeed ${restSpeed}`)
  return distance
}

function springKeyframes(
  property: string,
  [first, to]: Value[],
  transition: ValueTransition,
): TimedKeyframes {
  const spring = springOf(transition)
  // A spring that has to end on time drops its velocity.
  const velocity = spring.lasts ? 0 : transition.velocity
  // A velocity is counted in travels, so a spring that is thrown from its target is given a sliver of one.
  const from = velocity && first === to && typeof to === "number" ? to + 2e-6 : first
  const travel = parseFloat(to as string) - parseFloat(from as string)
  const ease: SourceSpring = { type: "spring", ...spring }
  if (travel && !spring.lasts) {
    const distance = restDistance(property, spring, travel, transition)
    if (distance < Infinity) ease.rest = distance / Math.abs(travel)
    if (velocity) ease.velocity = velocity / travel
  }
  // Where values cannot be added, a track ends its spring at the next keyframe.
  const canAdd = createMixer([from, to], property, readBrowserColor)
  return [
    { time: 0, value: from, ease },
    { time: canAdd ? TOKEN_GAP : timeSegment(ease, 1, UNKNOWN_TRAVEL).duration, value: to },
  ]
}

/** Lays `values` out in time, as `transition` says. */
export function timeKeyframes(
  property: string,
  values: Value[],
  transition: ValueTransition,
): TimedKeyframes {
  const { type, duration = DEFAULT_DURATION, ease = DEFAULT_EASE, bounce = 0.3, velocity = 0 } = transition
  checkTransition(transition)
  if (type === "inertia") return inertiaKeyframes(parseFloat(values[0] as string), velocity, transition)
  const span = type === false ? 0 : duration
  const springs = span && isSpring(transition)
  if (springs && values.length === 2) return springKeyframes(property, values, transition)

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

export function shiftKeyframes(keyframes: Readonly<TimedKeyframes>, seconds: number): TimedKeyframes {
  return keyframes.map((keyframe) => ({ ...keyframe, time: keyframe.time + seconds }))
}
