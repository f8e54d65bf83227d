// The keyframes of one Lottie property, and the value that they give at any frame.
import { cubicBezier } from "keyspring"
import { clamp, countBefore, lerp } from "keyspring/studio"
import { LINEAR, type Bezier } from "../../figures/bezier.ts"
import { constant, type Stretch, type Varying } from "../../figures/varying.ts"
import { Damage, fieldsIn, isFields, listIn, numberIn, toNumbers, type Fields } from "./fields.ts"

/** Turns a value of the file into numbers that can be mixed. */
export type Decoder = (value: unknown, name: string) => number[]

/** A keyframe, with the move that starts at it. */
export interface LottieKey {
  frame: number
  from: number[]
  to: number[]
  /** One for all numbers, or one for each. A held key has none. */
  eases: Bezier[]
  /** The handles of a position's curve, from `from` and from `to`. */
  tangents?: number[][]
}

function readEases(key: Fields): Bezier[] {
  if (numberIn(key, "h")) return []
  if (!key.o || !key.i) return [LINEAR]
  const [x1, y1, x2, y2] = ["o", "i"].flatMap((handle) =>
    ["x", "y"].map((axis) => toNumbers(fieldsIn(key, handle)[axis], `${handle}.${axis}`)),
  )
  const eases = x1.map((_, index): Bezier => {
    const pick = (list: number[]): number => list[index] ?? list[0] ?? 0
    return [clamp(pick(x1), 0, 1), pick(y1), clamp(pick(x2), 0, 1), pick(y2)]
  })
  return eases.length ? eases : [LINEAR]
}

export function hasKeys({ k }: Fields): boolean {
  return Array.isArray(k) && isFields(k[0]) && ("t" in k[0] || "s" in k[0])
}

/** A property's keys in order. A still property has one. */
export function readKeys(property: Fields, name: string, decode: Decoder): LottieKey[] {
  if (!hasKeys(property)) {
    const value = decode(property.k, name)
    return [{ frame: 0, from: value, to: value, eases: [] }]
  }
  const given = listIn(property, "k")
  const keys: LottieKey[] = []
  given.forEach((key, index) => {
    const previous = keys.at(-1)
    // Older files keep the end of each move in `e`, and give their last key no value.
    const from = key.s === undefined ? previous?.to : decode(key.s, name)
    if (!from) throw new Damage(`The first keyframe of "${name}" has no value`)
    const end = given[index + 1] && (given[index + 1].s ?? key.e)
    keys.push({
      frame: Math.max(numberIn(key, "t"), previous?.frame ?? -Infinity),
      from,
      to: end === undefined ? from : decode(end, name),
      eases: readEases(key),
      tangents: key.to && key.ti ? [toNumbers(key.to, "to"), toNumbers(key.ti, "ti")] : undefined,
    })
  })
  return keys
}

function valueBetween({ frame, from, to, eases }: LottieKey, end: number, time: number): number[] {
  const part = (time - frame) / (end - frame)
  // A steep ease would show the rounding of a time as a change of the value.
  if (part < 1e-6 || !eases.length || from.length !== to.length) return from
  if (part > 1 - 1e-6) return to
  const progress = eases.map((ease) => cubicBezier(...ease)(part))
  return from.map((start, index) => lerp(start, to[index], progress[index] ?? progress[0]))
}

/** The value that `keys` give at each frame. */
export function playKeys(keys: LottieKey[]): Varying<number[]> {
  const stretches = keys.slice(1).flatMap((next, index): Stretch[] => {
    const { frame, from, eases } = keys[index]
    if (from.length === next.from.length && from.every((each, place) => each === next.from[place])) return []
    return [eases.length ? { start: frame, end: next.frame, eases } : { start: next.frame, end: next.frame }]
  })
  if (!stretches.length) return constant(keys[0].from)
  const at = (time: number): number[] => {
    const begun = countBefore(keys, ({ frame }) => frame > time)
    const [key, next] = [keys[Math.max(begun - 1, 0)], keys[begun]]
    return begun && next ? valueBetween(key, next.frame, time) : key.from
  }
  return { at, stretches }
}
