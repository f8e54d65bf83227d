import { isMotionReduced } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { jumpBetweenPoses } from "../timeline/calm.ts"
import { timeKeyframes, type TimedKeyframes } from "../timing/keyframes.ts"
import { withDefaults, type ValueTransition } from "../timing/transition.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { createMixer } from "../values/mixer.ts"
import { isFade, isMovement } from "../values/properties.ts"
import type { Value } from "../values/value.ts"
import { OWN_VALUE } from "./measure.ts"
import { toList, type Keyframes } from "./target.ts"

/** How one value moves, whoever's it is. Subjects that make the same move share one, and its compiled form. */
export interface TimedDraft {
  /** Only one, or only jumps, where reduced motion has dropped the move. */
  keyframes: TimedKeyframes
  transition: ValueTransition
  /** What to leave at the end, where the last keyframe only stands in for it: `auto` for its measured size. */
  final?: Value
}

/** A timed whose values are known, though some may still have to be measured. */
export interface Draft {
  name: string
  /** The name under which its values are mixed. */
  property: string
  values: Value[]
  /** The last value as it was given. */
  target: Value
  velocity: number
  transition: ValueTransition
  timed?: TimedDraft
}

/** Every keyframe of a move from `present`, with the `null`s filled in. */
export function fillKeyframes(name: string, keyframes: Keyframes, present: Value, from?: Value): Value[] {
  const given = toList(keyframes)
  let before = present
  return (given.length < 2 ? [from ?? null, ...given] : given).map(
    (value) => (before = value === OWN_VALUE ? (CHANNELS[name]?.[1] ?? value) : (value ?? before)),
  )
}

/** Whether a value with these repeats ends where it began. */
export function endsAtStart({ repeat = 0, repeatType = "loop" }: ValueTransition): boolean {
  return repeatType !== "loop" && repeat % 2 === 1
}

/** The transition that suits the values, where they cannot or need not follow the one that was given. */
function adapt({ name, property, values }: Draft, transition: ValueTransition): ValueTransition {
  const last = values.at(-1)!
  // A thing that is shown or hidden is visible for the whole of the way.
  if (/^(display|visibility)$/.test(name) && values.length === 2) {
    const duration = transition.duration ?? transition.visualDuration
    return { duration, ease: /none|hidden/.test(`${last}`) ? "step-end" : "step-start" }
  }
  const areKeywords = values.length === 2 && /^[a-z-]+,[a-z-]+$/.test(`${values}`)
  const isStill = values.every((value) => (+value || value) === (+last || last))
  const rests = isStill && transition.type !== "inertia" && !transition.velocity
  // What is to come to the front does so from the start.
  return rests || name === "zIndex" || (areKeywords && !createMixer(values, property, readBrowserColor))
    ? { type: false }
    : transition
}

/** Lays a draft out in time. A step of a sequence `keepsTime` even if it has nowhere to go. */
export function timeDraft(draft: Draft, keepsTime: boolean): TimedDraft {
  const { name, property, values, target, transition } = draft
  const { repeat = 0 } = transition
  if (!(repeat >= 0)) fail(`repeat cannot be ${repeat}`)
  const [fromUnit, toUnit] = values.map((value) => `${value}`.replace(/^[-+.\de]*\d|px$|deg$/g, ""))
  const velocity = fromUnit === toUnit ? draft.velocity : 0
  const full = { velocity, ...withDefaults(transition, name, values) }
  const motion = keepsTime ? full : adapt(draft, full)
  const keyframes = timeKeyframes(property, values, motion)

  const isReduced = isMotionReduced(transition.reducedMotion)
  const isDropped = isReduced && isMovement(cssPropertyOf(name))
  // A pulse of opacity or colour may stand in for a spinner, and goes on.
  const stopsLooping = isReduced && repeat === Infinity && !isFade(name)
  const repeats = repeat && !isDropped && motion.type !== false && !stopsLooping
  const returns = endsAtStart(transition)
  const { value } = keyframes.at(returns ? 0 : -1)!
  const calm = (): TimedKeyframes =>
    repeat ? [{ time: 0, value }] : (jumpBetweenPoses({ property: name, keyframes }) as TimedKeyframes)
  return {
    keyframes: isDropped ? calm() : keyframes,
    transition: repeats ? transition : { ...transition, repeat: 0 },
    final: target !== values.at(-1) && !returns ? target : repeats ? value : undefined,
  }
}
