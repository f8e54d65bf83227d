import type { Keyframe } from "keyspring"
import { bisect, lerp, parseEasing } from "keyspring/studio"
import { reverseKeyframes } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import { stillTween, type Tween } from "../tweens.ts"
import { ownValue, substitute, valueIn, variablesOf, type Style, type Variables } from "./cascade.ts"
import { readKeyframesRule } from "./keyframes-rule.ts"
import type { KeyframesRule, Sheet } from "./sheet.ts"
import type { Timing } from "./timing.ts"

/** A rule's own values of these decide how its animation looks, so they come along as still tracks. */
const COMPANIONS = [
  "transform-origin",
  "transform-box",
  "backface-visibility",
  "offset-path",
  "stroke-dasharray",
]

/** Where a browser does not mix two values, as the engine might, it switches them halfway. */
function switchHalfway(keyframes: Keyframe[], mixes: (from: string, to: string) => boolean): Keyframe[] {
  return keyframes.flatMap((keyframe, index) => {
    const { time, value, ease = "linear" } = keyframe
    const next = keyframes[index + 1]
    if (!next || next.value === value || mixes(`${value}`, `${next.value}`)) return keyframe
    const curve = parseEasing(ease as string)
    const middle = lerp(
      time,
      next.time,
      bisect(0, 1, (progress) => curve(progress) >= 0.5),
    )
    return [
      { time, value },
      { time: middle, value },
      { time: middle, value: next.value },
    ]
  })
}

/** The element that an animation plays on. */
export interface Animated {
  layer: string
  line?: number
  variables: Variables
  /** What a property is where the keyframes leave it out. */
  own(property: string): string | null
  /** Whether a browser moves `property` smoothly between two values. */
  mixes(property: string, from: string, to: string): boolean
}

/** A tween for each property of `rule`, played with `timing`. Its property is still in CSS's spelling. */
export function keyframeTweens(
  rule: KeyframesRule,
  timing: Timing,
  element: Animated,
  note: Report,
): Tween[] {
  const { layer, line, variables, own, mixes } = element
  const { duration = 1, delay = 0, plays = 1, direction = "normal", easing = "ease", stagger } = timing
  const alternate = direction.startsWith("alternate")
  if (timing.composition && timing.composition !== "replace") note(line, "animation-composition is left out")

  return [...readKeyframesRule(rule, easing, variables, note)].map(([property, offsets]) => {
    const timed = offsets.map((key) => ({
      ...key,
      time: key.time * duration,
      value: key.value ?? own(property),
    }))
    const forwards = switchHalfway(timed, (from, to) => mixes(property, from, to))
    const keyframes = direction.endsWith("reverse") ? reverseKeyframes(forwards, duration) : forwards
    return { layer, property, keyframes, stagger, start: delay, duration, plays, alternate, line }
  })
}

/** The tweens that play `rule` with `timing` on a stand-in for an element that has `style`. */
export function animationTweens(
  rule: KeyframesRule,
  timing: Timing,
  element: { layer: string; style: Style; line?: number },
  sheet: Sheet,
  note: Report,
): Tween[] {
  const { layer, style, line = rule.line } = element
  const variables = variablesOf(style, sheet)
  const own = (property: string): string | null =>
    ownValue(valueIn(style, property) ?? sheet.variables.get(property), variables)
  const mixes = (property: string, from: string, to: string): boolean =>
    property.startsWith("--")
      ? sheet.registered.has(property)
      : !(/^(background|mask)(-image)?$/.test(property) && /gradient\(/i.test(from + to))
  if (timing.delay! > 0 && !/backwards|both/.test(timing.fill ?? "") && timing.plays !== Infinity) {
    note(line, "The first keyframe now also shows during the delay, as with animation-fill-mode: both")
  }
  const moving = keyframeTweens(rule, timing, { layer, line, variables, own, mixes }, note)
  const properties = new Set(moving.map(({ property }) => property))

  // A property that holds an animated variable moves with it, as a rotating gradient does.
  const animated = new Set([...properties].filter((property) => property.startsWith("--")))
  const followers = style.filter(({ value }) => [...animated].some((name) => value.includes(`var(${name}`)))
  const still = [...new Set([...COMPANIONS, ...followers.map(({ property }) => property)])].flatMap(
    (property): Tween[] => {
      const value = valueIn(style, property)
      if (!value || properties.has(property) || !moving.length) return []
      return [stillTween(moving[0], camelCase(property), substitute(value, variables, animated))]
    },
  )
  return [...moving.map((tween) => ({ ...tween, property: camelCase(tween.property) })), ...still]
}
