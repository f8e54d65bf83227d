// Varying values as Lottie's properties. A spring, like any other curve, becomes a few keys with cubic eases.
import { clamp, round } from "keyspring/studio"
import { alike } from "../../figures/alike.ts"
import { LINEAR } from "../../figures/bezier.ts"
import { fitKeys, type FitOptions, type Key } from "../../figures/fit.ts"
import { mixableOutline, type Contour, type Outline } from "../../figures/outline.ts"
import { derive, type Varying } from "../../figures/varying.ts"
import { FRAME_RATE } from "../drawing/animate.ts"
import type { Context, Json } from "./context.ts"

/** How far each kind of value may stray. Errors add up, so each is well inside the half pixel that is promised. */
export const TOLERANCE = { pixels: 0.2, degrees: 0.04, percent: 0.06, opacity: 0.3, level: 0.003 }

export const still = (value: unknown): Json => ({ a: 0, k: value })

/** How far a length may stray inside the transforms of `context`. */
export const slackOf = ({ zoom }: Context): number => TOLERANCE.pixels / zoom

const digitsFor = (tolerance: number): number => clamp(Math.ceil(-Math.log10(tolerance) + 1), 2, 6)

function keysOf<Value>(
  varying: Varying<Value>,
  options: Pick<FitOptions<Value>, "mixable" | "tolerance">,
  { writer }: Context,
): Key<Value>[] {
  return fitKeys(varying, {
    ...options,
    duration: writer.timeline.frames / FRAME_RATE,
    frame: 1 / FRAME_RATE,
  })
}

/** Lottie wants each key later than the one before, so a jump takes this many frames. */
const JUMP = 0.01

function writeKeys(keys: Key<unknown>[], values: unknown[][]): Json {
  const written = keys.map(({ time, ease = LINEAR }, index) => {
    const isJump = keys[index + 1]?.time === time
    const key = { t: round(time * FRAME_RATE - (isJump ? JUMP : 0), 3), s: values[index] }
    if (index === keys.length - 1) return key
    if (isJump || ease === "hold") return { ...key, h: 1 }
    return { ...key, o: { x: [ease[0]], y: [ease[1]] }, i: { x: [ease[2]], y: [ease[3]] } }
  })
  return { a: 1, k: written }
}

export function vector(varying: Varying<number[]>, tolerance: number, context: Context): Json {
  const keys = keysOf(varying, { mixable: (numbers) => ({ numbers }), tolerance }, context)
  const values = keys.map(({ value }) => value.map((each) => round(each, digitsFor(tolerance))))
  return keys.length > 1 ? writeKeys(keys, values) : still(values[0])
}

export function scalar(varying: Varying<number>, tolerance: number, context: Context): Json {
  const property = vector(
    derive([varying], (value) => [value]),
    tolerance,
    context,
  )
  return property.a ? property : still((property.k as number[])[0])
}

/** A part of 1, as the percentage of an opacity. */
export function opacity(varying: Varying<number>, context: Context): Json {
  return scalar(
    derive([varying], (part) => clamp(part, 0, 1) * 100),
    TOLERANCE.opacity,
    context,
  )
}

function writeContour({ vertices, isClosed }: Contour, digits: number): Json {
  const from = (point: number[], origin = [0, 0]): number[] =>
    point.map((each, axis) => round(each - origin[axis], digits))
  return {
    c: isClosed,
    v: vertices.map(({ point }) => from(point)),
    i: vertices.map(({ point, before }) => from(before, point)),
    o: vertices.map(({ point, after }) => from(after, point)),
  }
}

/** A path for each contour of `varying`. */
export function paths(varying: Varying<Outline>, context: Context): Json[] {
  const tolerance = slackOf(context)
  const keys = keysOf(varying, { mixable: mixableOutline, tolerance }, context)
  const outlines = alike(keys.map(({ value }) => value))
  return outlines[0].map((_, place) => {
    const shapes = outlines.map((outline) => [writeContour(outline[place], digitsFor(tolerance))])
    return { ty: "sh", ks: keys.length > 1 ? writeKeys(keys, shapes) : still(shapes[0][0]) }
  })
}
