import { isElement } from "../dom/elements.ts"
import { fail } from "../errors.ts"
import { boundValue } from "../motion-value/bind.ts"
import { isMotionValue } from "../motion-value/motion-value.ts"
import { isNative, readProperty } from "../motion-value/properties.ts"
import type { Value } from "../timeline/document.ts"
import { isMotionReduced } from "../timeline/playback.ts"
import { flightOf } from "../timeline/take-over.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { createMixer } from "../values/mixer.ts"
import { isMovement } from "../values/properties.ts"
import { PLAIN_VALUE, timeKeyframes, type TimedKeyframes } from "./keyframes.ts"
import { measureKeyframes, needsMeasuring, OWN_VALUE } from "./measure.ts"
import { propertyName, toList, type Keyframes } from "./target.ts"
import { pickTransition, withDefaults, type Transition, type ValueTransition } from "./transition.ts"

/** What one element, motion value or object is asked to do. */
export interface Job {
  subject: object
  values: Record<string, Keyframes | undefined>
  transition: Transition
  /** Seconds to wait, on top of the transition's own delay. */
  delay?: number
  /** The subject's index and how many there are, for a delay that is a function. */
  place?: [index: number, total: number]
  onUpdate?(name: string, latest: Value): void
}

/** One value's part of a job, laid out in time. */
export interface Move {
  job: Job
  name: string
  /** The name under which its values are mixed. */
  property: string
  keyframes: TimedKeyframes
  delay: number
  transition: ValueTransition
  /** Set where script shows the value in each frame, and not a native animation. */
  isScripted: boolean
  /** It takes over from something that was moving. */
  takesOver: boolean
  /** What to leave at the end, where the last keyframe only stands in for it: `auto` for its measured size. */
  final?: Value
}

/** Where each subject's values have got to, for jobs that follow one another. */
export type Progress = Map<object, Record<string, Value>>

function unitOf(value: Value | null): string {
  return `${value}`.replace(/^[-+.\de]*\d|px$|deg$/g, "")
}

/** The present value, and its velocity if it is moving. */
function readPresent(subject: object, name: string): [value: Value, velocity?: number] {
  const value = isMotionValue(subject) ? subject : boundValue(subject, name)
  value?.driver?.catchUp?.()
  if (value) return [value.get(), value.getVelocity()]
  const flight = isElement(subject) ? flightOf(subject, name) : undefined
  return flight
    ? [flight.value, flight.velocity.length === 1 ? flight.velocity[0] : 0]
    : [readProperty(subject, name)]
}

/** The transition that fits what is known of the values by now. */
function adapt(
  name: string,
  property: string,
  values: Value[],
  transition: ValueTransition,
): ValueTransition {
  const last = values.at(-1)!
  // A thing that is shown or hidden is visible for the whole of the way.
  if (/^(display|visibility)$/.test(name) && values.length === 2) {
    const { duration, visualDuration } = transition
    return {
      duration: duration ?? visualDuration,
      ease: /none|hidden/.test(`${last}`) ? "step-end" : "step-start",
    }
  }
  const isStill = values.every((value) => (+value || value) === (+last || last))
  const isKeyword = (value: Value): boolean => /^[a-z-]+$/.test(`${value}`)
  const switches =
    values.length === 2 && values.every(isKeyword) && !createMixer(values, property, readBrowserColor)
  const rests = isStill && transition.type !== "inertia" && !transition.velocity
  return switches || rests ? { type: false } : transition
}

/** Works out every move of `jobs`. It only reads the page, so a wrong argument leaves everything as it was. */
export function planMoves(jobs: Job[], progress?: Progress): Move[] {
  const drafts = jobs.flatMap((job) =>
    Object.entries(job.values).flatMap(([key, target]) => {
      if (target === undefined) return []
      const { subject } = job
      const name = isElement(subject) ? propertyName(key) : key
      const transition = pickTransition(job.transition, key)
      const given = [...toList(target)]
      if (given.length < 2) given.unshift(transition.from ?? null)
      const reached = progress?.get(subject)?.[name]
      const [present, velocity] =
        reached === undefined ? (given[0] === null ? readPresent(subject, name) : []) : [reached]
      let before = present as Value
      const values = given.map(
        (value) => (before = value === OWN_VALUE ? (CHANNELS[name]?.[1] ?? value) : (value ?? before)),
      )
      // A property that was never set, such as `top: auto`, starts from nothing.
      if (/^(|auto|none|normal)$/.test(`${present}`) && !Number.isNaN(parseFloat(values[1] as string))) {
        if (given[0] === null && !(reached && needsMeasuring(name, reached))) values[0] = 0
      }
      progress?.set(subject, { ...progress.get(subject), [name]: before })
      return {
        job,
        element: subject as Element,
        property: name,
        values,
        transition,
        velocity,
        target: before,
      }
    }),
  )
  measureKeyframes(drafts.filter(({ element }) => isElement(element)))

  // Elements that make the same move share its keyframes, which are then solved and compiled once.
  const shared = new Map<string, [Transition, ValueTransition, TimedKeyframes]>()
  return drafts.map(({ job, property: name, values, transition: picked, velocity, target }) => {
    const { subject, place = [0, 1] } = job
    const property = isElement(subject) ? name : PLAIN_VALUE
    const { delay = 0, repeat = 0, repeatType = "loop" } = picked
    const wait = (job.delay ?? 0) + (typeof delay === "function" ? delay(...place) : delay)
    if (!Number.isFinite(wait)) fail(`a delay cannot be ${wait}`)
    if (!(repeat >= 0)) fail(`repeat cannot be ${repeat}`)

    const isReduced = isMotionReduced(picked.reducedMotion ?? job.transition.reducedMotion)
    const isHeld = isReduced && isMovement(cssPropertyOf(name))
    const returns = repeatType !== "loop" && repeat % 2 === 1
    const speed = velocity && unitOf(values[0]) === unitOf(values[1]) ? velocity : 0
    const key = [name, speed, ...values].join("|")
    const known = shared.get(key)
    let [, transition, keyframes] = known?.[0] === job.transition ? known : []
    if (!transition || !keyframes) {
      const full = { velocity: speed, ...withDefaults(picked, name, values) }
      const motion = progress ? full : adapt(name, property, values, full)
      keyframes = timeKeyframes(property, values, motion)
      if (isHeld) keyframes = [{ time: 0, value: keyframes.at(returns ? 0 : -1)!.value }]
      const stopsLooping = isHeld || motion.type === false || (isReduced && repeat === Infinity)
      transition = stopsLooping ? { ...picked, repeat: 0 } : picked
      shared.set(key, [job.transition, transition, keyframes])
    }
    const isStandIn = target !== values.at(-1) && !returns
    return {
      job,
      name,
      property,
      keyframes,
      delay: isHeld ? 0 : wait,
      transition,
      isScripted: !isNative(subject, name) || !!boundValue(subject, name),
      takesOver: !!velocity,
      final: isStandIn ? target : transition.repeat ? values.at(returns ? 0 : -1) : undefined,
    }
  })
}
