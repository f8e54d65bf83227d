import { withEase } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import type { Draft } from "../draft.ts"
import { splitTransform } from "../transform.ts"
import type { Tween } from "../tweens.ts"
import { tidyCss } from "../values.ts"
import { isFields, isValue, type Known } from "./values/known.ts"
import { readMotionEase } from "./motion/ease.ts"
import { readOptions } from "./options.ts"

/** Whether `value` is a list of `[property, { percent: value }, ms, options]`. */
export function isGuideList(value: Known): value is Known[][] {
  const isGuide = (row: Known): boolean =>
    Array.isArray(row) &&
    typeof row[0] === "string" &&
    isFields(row[1]) &&
    Object.keys(row[1]).some((key) => +key >= 0)
  return Array.isArray(value) && value.length > 0 && value.every(isGuide)
}

/** The tweens of an `AnimationWrap`'s `animation`. */
function guideTweens(rows: Known[][], layer: string, line: number | undefined, { note }: Draft): Tween[] {
  return rows.flatMap(([name, stops, milliseconds, settings]) => {
    const [guide, options] = [stops, settings].map((fields) => readOptions(fields, line, note))
    options.allowOnly(/^(easing|delay|valueMap)$/)
    const isTimed = typeof milliseconds === "number" && milliseconds >= 0 && milliseconds < 1e7
    if (!isTimed) note(line, `The duration of ${name as string} is computed, so it lasts one second`)
    const duration = isTimed ? milliseconds / 1000 : 1
    const ease = readMotionEase(options.fields.easing ?? "linear") ?? options.skip("easing")
    const template = options.text("valueMap")
    const keyframes = Object.entries(guide.fields)
      .flatMap(([percent, given]) => {
        if (!(+percent >= 0 && +percent <= 100) || !isValue(given)) return guide.skip(percent) ?? []
        const value = template ? tidyCss(template.replaceAll("$v", () => `${given}`)) : given
        return withEase({ time: (+percent / 100) * duration, value }, ease)
      })
      .sort((a, b) => a.time - b.time)
    const property = camelCase(name as string)
    // Rows of transforms combine, which one track for each channel can express.
    const tracks = (property === "transform" && splitTransform(keyframes)) || new Map([[property, keyframes]])
    const start = (options.number("delay", 0, 1e7) ?? 0) / 1000
    return [...tracks].map(([channel, own]) => ({
      layer,
      property: channel,
      keyframes: own,
      start,
      duration,
      line,
    }))
  })
}

/** Adds a clip for each list of guides, by the name of the field or variable that holds it. */
export function readGuides(guides: Map<Known[][], { name: string; line?: number }>, draft: Draft): void {
  for (const [rows, { name, line }] of guides) {
    const layer = draft.layerOf({ key: "wrap", name: "box" })
    draft.addClip(
      name,
      guideTweens(rows, layer, line, draft),
      name === "out" ? { type: "manual" } : undefined,
    )
  }
}
