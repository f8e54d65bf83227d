import { fitPolyline } from "../../easing/fit.ts"
import { readEasing } from "../../easing/parse.ts"
import { fail } from "../../errors.ts"
import type { ElementTrack } from "../../timeline/prepare.ts"
import { solveTrack, valueAt } from "../../timeline/track.ts"
import type { SourceKeyframe } from "../../timing/segment.ts"
import type { Value } from "../../values/value.ts"

const EASINGS = { linear: "linear", easeIn: "ease-in", easeOut: "ease-out", easeInOut: "ease-in-out" }

export interface RowOptions {
  /** From each percentage to the next. Defaults to `"linear"`. */
  easing?: keyof typeof EASINGS
  /** Milliseconds. */
  delay?: number
  /** The CSS value, in which `$v` stands for the number. */
  valueMap?: string
}

/** One property's values at percentages of a duration in milliseconds. */
export type AnimationRow = readonly [
  property: string,
  guide: Record<number, Value>,
  duration: number,
  options?: RowOptions,
]

/** Combined transforms follow each row within this part of its range: half a pixel in a thousand. */
const TOLERANCE = 0.0003

function keyframesOf([
  property,
  guide,
  duration,
  { easing = "linear", delay = 0 } = {},
]: AnimationRow): SourceKeyframe<Value>[] {
  if (!(duration >= 0)) fail(`the duration of "${property}" cannot be ${duration}`)
  const ease = EASINGS[easing] ?? fail(`AnimationWrap has no easing called "${easing}"`)
  const keyframes = Object.entries(guide).map(([percent, value]) => ({
    time: (delay + (duration * +percent) / 100) / 1000,
    value,
    ease,
  }))
  if (!keyframes[0]) fail(`the guide of "${property}" has no values`)
  return keyframes.sort((a, b) => a.time - b.time)
}

function write([, , , options]: AnimationRow, value: Value): Value {
  return options?.valueMap?.replaceAll("$v", `${value}`) ?? value
}

/** Rows of one property take turns: each holds its last value until the next one starts. */
function inTurn(rows: AnimationRow[]): SourceKeyframe<Value>[] {
  const turns = rows.map((row) =>
    keyframesOf(row).map((keyframe) => ({ ...keyframe, value: write(row, keyframe.value) })),
  )
  return turns
    .sort((a, b) => a[0].time - b[0].time)
    .reduce((all, turn) => {
      const earlier = all.filter(({ time }) => time <= turn[0].time)
      return [...earlier, { ...earlier.at(-1)!, time: turn[0].time }, ...turn]
    })
}

/** Rows that all act at once, each with its own timing, as the keyframes of one list of functions. */
function together(rows: AnimationRow[]): SourceKeyframe<Value>[] {
  const lists = rows.map(keyframesOf)
  const tracks = lists.map((keyframes) => solveTrack("--number", keyframes, () => undefined, readEasing))
  const ranges = lists.map((keyframes) => {
    const values = keyframes.map(({ value }) => +value)
    const range = Math.max(...values) - Math.min(...values)
    return range === 0 ? 1 : range
  })
  if (ranges.some(Number.isNaN)) fail("combined transform rows need numbers and a valueMap")
  const signal = (time: number): number[] =>
    tracks.map((track, index) => +valueAt(track, time) / ranges[index])
  const points = fitPolyline(
    signal,
    lists.flat().map(({ time }) => time),
    TOLERANCE,
  )
  return points.map(({ time, values }) => ({
    time,
    value: rows.map((row, index) => write(row, +(values[index] * ranges[index]).toFixed(5))).join(" "),
  }))
}

/** The tracks that play `rows` on `element`. `fixedTransform` comes before every animated transform. */
export function tracksOf(
  element: Element,
  rows: readonly AnimationRow[],
  fixedTransform = "",
): ElementTrack[] {
  return [...new Set(rows.map(([property]) => property))].map((name) => {
    const own = rows.filter(([property]) => property === name)
    const property = name.startsWith("--")
      ? name
      : name.replace(/-(\w)/g, (_, letter) => letter.toUpperCase())
    if (property !== "transform") return { element, property, keyframes: inTurn(own) }
    const keyframes = own[1] ? together(own) : inTurn(own)
    return {
      element,
      property,
      keyframes: keyframes.map((keyframe) => ({
        ...keyframe,
        value: `${fixedTransform} ${keyframe.value}`.trim(),
      })),
    }
  })
}
