import type { Keyframe } from "keyspring"
import { quote } from "../../document/input-error.ts"
import { withEase } from "../../keyframes.ts"
import { readAmount } from "../calc.ts"
import type { Report } from "../draft.ts"
import { readCssEasing } from "../easing.ts"
import { substitute, type Variables } from "./cascade.ts"
import type { KeyframesRule } from "./sheet.ts"

/** CSS ignores these inside a keyframe. */
const NOT_ANIMATED = /^(animation|transition|will-change)/

function readOffset(text: string): number | undefined {
  const word = text.trim().toLowerCase()
  const [amount, unit] = word === "from" ? [0, "%"] : word === "to" ? [100, "%"] : (readAmount(word) ?? [])
  return unit === "%" && amount! >= 0 && amount! <= 100 ? amount! / 100 : undefined
}

/**
 * The keyframes of each CSS property in `rule`, timed from 0 to 1. Blocks with the same offset and
 * timing function merge, and the later wins; with different ones they make a jump. An end that is left out is `null`.
 */
export function readKeyframesRule(
  rule: KeyframesRule,
  defaultEasing: string,
  variables: Variables,
  note: Report,
): Map<string, Keyframe[]> {
  const merged = new Map<string, { time: number; ease: string; values: Map<string, string | null> }>()
  const animated = new Set(
    rule.frames.flatMap(({ declarations }) => declarations.map(({ property }) => property)),
  )

  // Chromium starts a property that 0% leaves out with that keyframe's easing; the spec has the animation's.
  let openingEase = defaultEasing

  for (const { offsets: selector, declarations, line } of rule.frames) {
    const offsets = selector.split(",").map(readOffset)
    if (!offsets.every((offset) => offset !== undefined)) {
      note(line, `The keyframe ${quote(selector)} is left out: it is not from, to or a percentage up to 100%`)
      continue
    }
    let ease = defaultEasing
    for (const { property, value, line, important } of declarations) {
      if (property !== "animation-timing-function" || important) continue
      const easing = readCssEasing(substitute(value, variables))
      if (easing) ease = easing
      else note(line, `${quote(value)} is not a CSS easing, and is left out`)
    }
    if (offsets.includes(0)) openingEase = ease
    const values = new Map<string, string | null>()
    for (const { property, value: given, important, line } of declarations) {
      if (property === "animation-composition") note(line, "animation-composition is left out")
      if (NOT_ANIMATED.test(property)) continue
      if (important) {
        note(line, `${property} is left out, as a browser ignores !important in a keyframe`)
        continue
      }
      const text = substitute(given, variables, animated)
      const unknown = [...text.matchAll(/var\(\s*([^\s,)]+)/gi)].find(([, name]) => !animated.has(name))
      if (unknown) note(line, `${unknown[1]} has no value here, so it must come from the page`)
      values.set(property, /^revert-layer$/i.test(text) || !text ? null : text)
    }
    for (const time of offsets) {
      const key = `${time} ${ease}`
      const earlier = merged.get(key)?.values ?? []
      // A merged keyframe stands where its last block does.
      merged.delete(key)
      merged.set(key, { time, ease, values: new Map([...earlier, ...values]) })
    }
  }

  const properties = new Map<string, Keyframe[]>()
  for (const { time, ease, values } of [...merged.values()].sort((a, b) => a.time - b.time)) {
    for (const [property, value] of values) {
      if (!properties.has(property))
        properties.set(property, time ? [withEase({ time: 0, value: null }, openingEase)] : [])
      properties.get(property)?.push(withEase({ time, value }, ease))
    }
  }
  for (const keyframes of properties.values()) {
    if (keyframes[keyframes.length - 1].time < 1) keyframes.push({ time: 1, value: null })
  }
  return properties
}
