import type { Keyframe } from "keyspring"
import { bisect, lerp, parseEasing } from "keyspring/studio"
import { reverseKeyframes } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import type { Report } from "../draft.ts"
import { stillTween, type Tween } from "../tweens.ts"
import { ownValue, substitute, valueIn, variablesOf, type Style } from "./cascade.ts"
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

/** A browser does not mix gradients or variables without a type, as the engine would. It switches them halfway. */
function switchHalfway(keyframes: Keyframe[]): Keyframe[] {
  return keyframes.flatMap(({ time, value, ease = "linear" }, index) => {
    const next = keyframes[index + 1]
    if (!next || next.value === value) return { time, value }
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

function noteWhatIsLost(timing: Timing, line: number | undefined, note: Report): void {
  if (timing.composition && timing.composition !== "replace") note(line, "animation-composition is left out")
  if (timing.range && timing.range !== "normal") note(line, "animation-range is left out")
  if (timing.delay! > 0 && !/backwards|both/.test(timing.fill ?? "") && timing.plays !== Infinity) {
    note(line, "The first keyframe now also shows during the delay, as with animation-fill-mode: both")
  }
}

/** The tweens that play `rule` with `timing` on an element that has `style`. */
export function animationTweens(
  rule: KeyframesRule,
  timing: Timing,
  element: { layer: string; style: Style; line?: number },
  sheet: Sheet,
  note: Report,
): Tween[] {
  const { layer, style, line = rule.line } = element
  const { duration = 1, delay = 0, plays = 1, direction = "normal", easing = "ease", stagger } = timing
  const variables = variablesOf(style, sheet)
  const own = (property: string): string | null =>
    ownValue(valueIn(style, property) ?? sheet.variables.get(property), variables)
  const playback = {
    layer,
    stagger,
    start: delay,
    duration,
    plays,
    alternate: direction.startsWith("alternate"),
    line,
  }
  noteWhatIsLost(timing, line, note)

  const properties = readKeyframesRule(rule, easing, variables, note)
  const moving = [...properties].map(([property, offsets]): Tween => {
    const timed = offsets.map((key): Keyframe => ({
      ...key,
      time: key.time * duration,
      value: key.value ?? own(property),
    }))
    const isUntyped = property.startsWith("--") && !sheet.registered.has(property)
    const switches =
      isUntyped ||
      timed.some(
        ({ value }) => /gradient\(/i.test(`${value}`) && /^(background|mask)(-image)?$/.test(property),
      )
    const keyframes = switches ? switchHalfway(timed) : timed
    const directed = direction.endsWith("reverse") ? reverseKeyframes(keyframes, duration) : keyframes
    return { ...playback, property: camelCase(property), keyframes: directed }
  })

  // A property that holds an animated variable moves with it, as a rotating gradient does.
  const animated = new Set([...properties.keys()].filter((property) => property.startsWith("--")))
  const followers = style.filter(({ value }) => [...animated].some((name) => value.includes(`var(${name}`)))
  const still = [...new Set([...COMPANIONS, ...followers.map(({ property }) => property)])].flatMap(
    (property): Tween[] => {
      const value = valueIn(style, property)
      if (!value || properties.has(property) || !moving.length) return []
      return [stillTween(playback, camelCase(property), substitute(value, variables, animated))]
    },
  )
  return [...moving, ...still]
}
