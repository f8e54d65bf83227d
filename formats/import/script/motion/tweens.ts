import type { Keyframe, Stagger, Value } from "keyspring"
import { CHANNELS, springPhysics, withDefaults } from "keyspring/studio"
import { withEase } from "../../../keyframes.ts"
import { springProblem, tidySpring } from "../../../springs/spring.ts"
import type { Report } from "../../draft.ts"
import { easeWhole } from "../../easing.ts"
import { withRepeats } from "../../repeats.ts"
import { endOf, type Tween } from "../../tweens.ts"
import {
  argumentsOf,
  asStagger,
  createFields,
  isFields,
  isValue,
  PerItem,
  type Fields,
  type Known,
} from "../values/known.ts"
import { readMotionEase } from "./ease.ts"
import { restingTime, springKeyframes } from "../springs.ts"
import { readOptions, type Options } from "../options.ts"

const OPTIONS =
  /^(type|duration|visualDuration|bounce|stiffness|damping|mass|velocity|restDelta|restSpeed|mixer|reduceMotion|ease|times|delay|from|repeat(Type|Delay)?|at|when|delayChildren|stagger(Children|Direction))$/

const RENAMED = new Map([
  ["translateX", "x"],
  ["translateY", "y"],
  ["translateZ", "z"],
  ["rotateZ", "rotate"],
  ["transformPerspective", "perspective"],
])

/** Motion hands these to the browser, which runs a lone ease over all their keyframes at once. */
const ACCELERATED = /^(opacity|clipPath|filter|transform)$/

export type MotionTween = Omit<Tween, "layer">

/** A delay as seconds and a stagger: a number, a call of `stagger()`, or arithmetic on an index. */
export function readDelay(options: Options, name: string): { delay: number; stagger?: Stagger } {
  const given = options.fields[name]
  const [each = 0.1, settings] = argumentsOf(given, "stagger") ?? [null]
  if (typeof each === "number" && each >= 0 && each < 1000) {
    const stagger = options.within(name, settings)
    stagger.allowOnly(/^(from|startDelay)$/)
    const from = stagger.choice("from", ["first", "last", "center"])
    const origin = from && from !== "first" ? { from } : {}
    return { delay: stagger.number("startDelay") ?? 0, stagger: { each, ...origin } }
  }
  return (
    (given instanceof PerItem ? asStagger(given) : undefined) ?? { delay: options.number(name, -1e4) ?? 0 }
  )
}

function readSpring(
  values: Keyframe["value"][],
  options: Options,
  note: Report,
): { keyframes: Keyframe[]; length: number } | undefined {
  const [stiffness, damping, mass, duration, visualDuration] = [
    "stiffness",
    "damping",
    "mass",
    "duration",
    "visualDuration",
  ].map((name) => options.number(name, name === "damping" ? 0 : 0.001, 1e6))
  const bounce = options.number("bounce", 0, 1)
  const isTimed =
    (stiffness ?? damping ?? mass ?? visualDuration) === undefined && (duration ?? bounce) !== undefined
  const [from, to] = [values[0], values[values.length - 1]]
  const travel = typeof from === "number" && typeof to === "number" ? to - from : 100
  const velocity = isTimed || !travel ? 0 : (options.number("velocity", -1e6, 1e6) ?? 0) / travel
  const given = { ...springPhysics({ stiffness, damping, mass, duration, visualDuration, bounce }), velocity }
  const problem = springProblem(given)
  if (problem) return void note(options.lineOf("type"), `${problem} The spring is left out`)

  const spring = tidySpring(given)
  // Motion rests a spring at half a pixel, or at 0.005 for a short travel, and that decides when it repeats.
  const part = (Math.abs(travel) < 5 ? 0.005 : 0.5) / Math.abs(travel || 1)
  const length = isTimed ? (duration ?? 0.8) : restingTime(spring, part)
  return { length, keyframes: springKeyframes(spring, [from, to], length, Boolean(options.fields.repeat)) }
}

function tweenKeyframes(
  property: string,
  values: Keyframe["value"][],
  options: Options,
): { keyframes: Keyframe[]; length: number } {
  const { ease: given = "easeOut", times: givenTimes, type } = options.fields
  const length = type === false ? 0 : (options.number("duration") ?? 0.3)
  const isList = Array.isArray(given) && typeof given[0] !== "number"
  const eases = (isList ? given : [given]).map(
    (ease) => readMotionEase(ease) ?? options.skip("ease") ?? "ease-out",
  )
  const isTimed =
    Array.isArray(givenTimes) &&
    givenTimes.length === values.length &&
    givenTimes.every(
      (time, index) => typeof time === "number" && time >= Number(givenTimes[index - 1] ?? 0) && time <= 1,
    )
  if (!isTimed) options.skip("times")
  const isWhole =
    !isList &&
    ACCELERATED.test(property) &&
    !options.fields.repeatDelay &&
    options.fields.repeatType !== "mirror"
  const offsets = values.map((value, index) => {
    const time = isTimed ? Number(givenTimes[index]) : index / (values.length - 1)
    return withEase({ time, value }, isWhole ? undefined : (eases[isList ? index : 0] ?? "linear"))
  })
  const eased = isWhole ? easeWhole(offsets, eases[0]) : offsets
  return { length, keyframes: eased.map((keyframe) => ({ ...keyframe, time: keyframe.time * length })) }
}

/** The values of a target that are not settings, by our name for each property. */
export function propertiesOf(target: Fields): [property: string, name: string][] {
  return Object.keys(target)
    .filter((name) => name !== "transition" && name !== "transitionEnd" && target[name] !== undefined)
    .map((name) => [RENAMED.get(name) ?? name, name])
}

/** The tweens that take an element to `target`. `current` gives the value that it starts from, if that is known. */
export function motionTweens(
  target: Options,
  transition: Known,
  current: (property: string) => Value | undefined,
  note: Report,
): MotionTween[] {
  const properties = propertiesOf(target.fields)
  const whole = readOptions(transition, target.lineOf("transition"), note)
  const isForValue = (name: string): boolean => isFields(whole.fields[name]) && name !== "layout"
  const tweens = properties.flatMap(([property, name]): MotionTween[] => {
    const given = [target.fields[name]].flat()
    if (!given.length || !given.every((value) => value === null || isValue(value)))
      return target.skip(name) ?? []
    if (/^(origin[XYZ]|skew|attr[XY])$/.test(property)) {
      note(target.lineOf(name), `"${name}" is left out`)
      return []
    }
    const ownFields = [whole.fields[name], whole.fields.default].find(isFields)
    const fields = ownFields
      ? createFields(createFields({ delay: whole.fields.delay }), ownFields)
      : whole.fields
    if (/^(x[12]|y[12]|points|viewBox|offset)$/.test(property)) {
      note(target.lineOf(name), `"${name}" is an attribute that CSS cannot animate, and is left out`)
      return []
    }
    const start = (isValue(fields.from) ? fields.from : undefined) ?? current(property) ?? null
    const values = (
      Array.isArray(target.fields[name]) && given.length > 1 ? given : [null, ...given]
    ) as Keyframe["value"][]
    values.forEach((value, index) => (values[index] = value ?? (index ? values[index - 1] : start)))

    const known = values.map((value) => value ?? CHANNELS[property]?.[1] ?? 1)
    const defaults = withDefaults({ ...fields } as object, property, known)
    const isDefaultSpring = "stiffness" in defaults && !("stiffness" in fields)
    const options = readOptions(createFields(fields, defaults as Fields), target.lineOf(name), note)
    options.allowOnly(
      new RegExp(
        `${OPTIONS.source}|^(${Object.keys(fields)
          .filter(isForValue)
          .filter((key) => /^[\w-]+$/.test(key))
          .join("|")})$`,
      ),
    )
    const { type } = options.fields
    if (type && type !== "spring" && type !== "tween" && type !== "keyframes") options.skip("type")
    const isSpring = (type === "spring" || isDefaultSpring) && options.fields.duration !== 0
    const spring = isSpring && readSpring(CHANNELS[property] ? known : values, options, note)
    const { keyframes, length } = spring || tweenKeyframes(property, values, options)
    if (spring && values[0] === null) keyframes[0].value = null
    const back = options.choice("repeatType", ["loop", "reverse", "mirror"])
    const repeats = { repeat: options.number("repeat", 0, Infinity), pause: options.number("repeatDelay") }
    const { delay, stagger } = readDelay(options, "delay")
    const repeated = withRepeats(keyframes, length, {
      ...repeats,
      back: back === "loop" ? undefined : back,
    })
    return [{ ...repeated, property, start: delay, stagger, line: target.lineOf(name) }]
  })

  const names = tweens.map(({ property }) => property)
  if (names.includes("rotate") && names.some((name) => /^scale[XY]$/.test(name))) {
    note(
      tweens[0].line,
      "Motion scales along the page's axes after rotating; here scaleX and scaleY turn with the layer",
    )
  }
  const ending = readOptions(target.fields.transitionEnd, target.lineOf("transitionEnd"), note)
  const start = endOf(tweens)
  const switches = propertiesOf(ending.fields).flatMap(([property, name]): MotionTween[] => {
    const value = ending.fields[name]
    return isValue(value) && start < Infinity
      ? [
          {
            property,
            start,
            duration: 0,
            keyframes: [
              { time: 0, value: null },
              { time: 0, value },
            ],
          },
        ]
      : (ending.skip(name) ?? [])
  })
  return [...tweens, ...switches]
}
