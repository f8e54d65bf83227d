// The keyframes of one play of a SMIL animation, timed from 0 to 1.
import type { Keyframe } from "keyspring"
import { withEase } from "../../keyframes.ts"
import { numbersIn } from "../markup/defaults.ts"
import type { Element } from "../markup/dom.ts"
import { listOf } from "./timing.ts"

/** A browser plays no animation whose lists do not fit together. */
export class InvalidAnimation extends Error {}

/** Two lists of numbers, added place by place. */
function sumOf(first: string, second: string): string {
  const [starts, steps] = [first, second].map(numbersIn)
  return steps.map((step, index) => step + (starts[index] ?? 0)).join(" ")
}

/** The values that the animation passes. `null` is the value that it finds beneath it. */
export function valuesOf({ name, attribs }: Element): (string | null)[] {
  const { values, from, to, by } = attribs
  if (name === "set") return to === undefined ? [] : [to]
  if (values !== undefined) return listOf(values)
  if (to !== undefined) return [from ?? null, to]
  if (by === undefined) return []
  return from === undefined ? [numbersIn(by).fill(0).join(" "), by] : [from, sumOf(from, by)]
}

/** Whether its value is added to what lies beneath it. */
export function isAdditive({ name, attribs }: Element): boolean {
  const { additive, values, from, to, by } = attribs
  if (name === "set" || (values === undefined && from === undefined && to !== undefined)) return false
  return additive === "sum" || (by !== undefined && (values ?? from) === undefined)
}

/** How far along a line through `values` each of them lies, from 0 to 1. */
export function pacedTimes(values: (string | null)[]): number[] | undefined {
  const points = values.map((value) => numbersIn(value ?? ""))
  let total = 0
  const distances = points.map((point, index) => {
    const previous = points[index - 1] ?? point
    return (total += Math.hypot(...point.map((coordinate, axis) => coordinate - (previous[axis] ?? 0))))
  })
  return total ? distances.map((distance) => distance / total) : undefined
}

function timesOf({ attribs }: Element, values: (string | null)[], mode: string): number[] {
  const even = values.map((_, index) => index / (values.length - (mode === "discrete" ? 0 : 1)))
  if (mode === "paced") return pacedTimes(values) ?? even
  if (attribs.keyTimes === undefined) return even
  const times = listOf(attribs.keyTimes).map(Number)
  const isOrdered = times.every((time, index) => time >= (times[index - 1] ?? 0) && time <= 1)
  if (
    times.length !== values.length ||
    !isOrdered ||
    times[0] !== 0 ||
    (mode !== "discrete" && times.at(-1) !== 1)
  )
    throw new InvalidAnimation("its keyTimes do not fit its values")
  return times
}

function easesOf({ attribs }: Element, count: number): string[] {
  const splines = listOf(attribs.keySplines).map(numbersIn)
  const isSpline = (spline: number[]): boolean =>
    spline.length === 4 && [spline[0], spline[2]].every((x) => x >= 0 && x <= 1)
  if (splines.length !== count - 1 || !splines.every(isSpline))
    throw new InvalidAnimation("its keySplines do not fit its values")
  return splines.map((spline) => `cubic-bezier(${spline.join(", ")})`)
}

/** The keyframes that pass `values` as `animation` times them. Throws an `InvalidAnimation` if a browser would not. */
export function keysOf(animation: Element, values: (string | null)[], mode: string): Keyframe[] {
  if (!values.length) throw new InvalidAnimation("it has no values")
  if (values.length === 1) return [0, 1].map((time) => ({ time, value: values[0] }))
  const times = timesOf(animation, values, mode)
  if (mode === "discrete")
    return values.flatMap((value, index) =>
      [times[index], times[index + 1] ?? 1].map((time) => ({ time, value })),
    )
  const eases = mode === "spline" ? easesOf(animation, values.length) : []
  return values.map((value, index) => withEase({ time: times[index], value }, eases[index]))
}
