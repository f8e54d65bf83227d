import type { Keyframe } from "keyspring"
import { clamp, EASING_FAMILIES, mirrorEasing, reverseEasing } from "keyspring/studio"
import { withEase } from "../../../keyframes.ts"
import { SPRING_PRESETS } from "../../../springs/presets.ts"
import { tidySpring, type SpringValues } from "../../../springs/spring.ts"
import { sampledEasing } from "../../easing.ts"
import { withRepeats } from "../../repeats.ts"
import type { Tween } from "../../tweens.ts"
import { readFunctionEase } from "../function-ease.ts"
import type { Options } from "../options.ts"
import { restingTime, springKeyframes } from "../springs.ts"
import { createFields, isFields, isValue, Opaque, type Fields, type Known } from "../values/known.ts"

/** What is not the name of a value, and is read. */
const READ = /^(from|to|config|delay|loop|immediate|keys?)$/
const UNREAD =
  /^(on[A-Z]\w*|ref|reset|reverse|pause|cancel|trail|update|initial|unique|expires|sort|exitBeforeEnter|default|…)$/

/** The preset that `config.wobbly` names. */
function presetOf(value: Known): SpringValues | undefined {
  const name = value instanceof Opaque && value.origin?.name === "config" ? value.name : undefined
  return SPRING_PRESETS["react-spring"].find((preset) => preset.name === name)?.spring
}

function readEasing(easing: Known): string | undefined {
  if (!(easing instanceof Opaque)) return readFunctionEase(easing)
  const [, direction, family = ""] =
    /^ease(InOut|In|Out)(Sine|Quad|Cubic|Quart|Quint|Circ|Bounce)$/.exec(easing.name) ?? []
  if (!direction) return easing.name === "linear" ? "linear" : undefined
  const curve = EASING_FAMILIES[family.toLowerCase() as "sine"]
  return sampledEasing(
    direction === "In" ? curve : direction === "Out" ? reverseEasing(curve) : mirrorEasing(curve),
  )
}

/** One move by the hook's `config`, and how long it takes. */
function moveOf(options: Options, values: Keyframe["value"][]): { keyframes: Keyframe[]; length: number } {
  const given = options.fields.config
  const preset = presetOf(isFields(given) ? given["…"] : given)
  const config = options.within(
    "config",
    !preset ? given : isFields(given) ? createFields(given, { "…": undefined }) : undefined,
  )
  config.allowOnly(/^(tension|friction|mass|duration|easing|precision)$/)
  const duration = options.flag("immediate") ? 0 : config.number("duration", 0, 1e7)
  if (duration !== undefined) {
    const ease = config.fields.easing
      ? (readEasing(config.fields.easing) ?? config.skip("easing"))
      : undefined
    const length = duration / 1000
    return {
      length,
      keyframes: [withEase({ time: 0, value: values[0] }, ease), { time: length, value: values[1] }],
    }
  }
  const spring = tidySpring({
    stiffness: config.number("tension", 0.01, 1e6) ?? preset?.stiffness ?? 170,
    damping: config.number("friction", 0, 1e6) ?? preset?.damping ?? 26,
    mass: config.number("mass", 0.01) ?? 1,
    velocity: 0,
  })
  // It rests within a thousandth of its travel, and within a pixel at most.
  const travel = Math.abs(Number(values[1]) - Number(values[0])) || 1
  const length = restingTime(spring, clamp(1 / travel, 0, 0.001))
  return { length, keyframes: springKeyframes(spring, values, length, Boolean(options.fields.loop)) }
}

/** The values that a hook or a `start` goes to, one after another. Without a `to`, they stand beside its options. */
export function targetsOf(options: Options): Fields[] {
  options.allowOnly(new RegExp(`^(?!${UNREAD.source})`))
  const { to } = options.fields
  if (to !== undefined)
    return [to].flat().every(isFields) ? [to].flat().filter(isFields) : (options.skip("to") ?? [])
  const values = createFields(options.fields)
  for (const name of Object.keys(values)) if (READ.test(name) || UNREAD.test(name)) delete values[name]
  return [values]
}

/** The tweens from `from` through `targets`, with the spring's own name for each value as its property. */
export function springTweens(options: Options, from: Fields, targets: Fields[]): Omit<Tween, "layer">[] {
  const reached = createFields(from)
  const { loop } = options.fields
  const repeats = {
    repeat: loop ? Infinity : 0,
    back: isFields(loop) && loop.reverse ? ("mirror" as const) : undefined,
  }
  if (loop && (targets.length > 1 || !(loop === true || isFields(loop)))) options.allowOnly(/^(?!loop$)/)
  let start = (options.number("delay", 0, 1e7) ?? 0) / 1000
  return targets.flatMap((target) => {
    const values = options.within("to", target)
    const tweens = Object.entries(target).flatMap(([property, value]) => {
      if (!isValue(value)) return values.skip(property) ?? []
      const earlier = reached[property]
      reached[property] = value
      const { keyframes, length } = moveOf(options, [isValue(earlier) ? earlier : null, value])
      return {
        ...withRepeats(keyframes, length, targets.length > 1 ? {} : repeats),
        property,
        start,
        line: values.lineOf(property),
      }
    })
    start += Math.max(0, ...tweens.map(({ duration }) => duration))
    return tweens
  })
}
