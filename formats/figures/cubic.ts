// Points, and cubic Bézier curves between them.
import { clamp, countBefore, lerp } from "keyspring/studio"

/** `x` and `y`. */
export type Vector = number[]

/** Its start, its two handles and its end. */
export type Cubic = Vector[]

/** How long the handles of a quarter circle are, as a part of its radius. */
export const QUARTER_HANDLE = 0.5519

export function between(from: Vector, to: Vector, part: number): Vector {
  return [lerp(from[0], to[0], part), lerp(from[1], to[1], part)]
}

/** `point` moved by `times` of `step`. */
export function moved(point: Vector, step: Vector, times = 1): Vector {
  return [point[0] + step[0] * times, point[1] + step[1] * times]
}

export function distance(from: Vector, to: Vector): number {
  return Math.hypot(to[0] - from[0], to[1] - from[1])
}

/** The step of length 1 from one point towards another, or no step if they are the same. */
export function direction(from: Vector, to: Vector): Vector {
  const length = distance(from, to)
  return length < 1e-9 ? [0, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length]
}

/** De Casteljau's construction, with a parameter of its own for each round. */
function blossom([a, b, c, d]: Cubic, first: number, second: number, third: number): Vector {
  const [ab, bc, cd] = [between(a, b, first), between(b, c, first), between(c, d, first)]
  return between(between(ab, bc, second), between(bc, cd, second), third)
}

export function pointOn(curve: Cubic, t: number): Vector {
  return blossom(curve, t, t, t)
}

/** The way that `curve` runs at `t`. It is read from two points, since a handle may lie on its end. */
export function headingOn(curve: Cubic, t: number): Vector {
  return direction(pointOn(curve, Math.max(t - 1e-3, 0)), pointOn(curve, Math.min(t + 1e-3, 1)))
}

/** The part of `curve` between two parameters. */
export function sliceCubic(curve: Cubic, from: number, to: number): Cubic {
  return [
    blossom(curve, from, from, from),
    blossom(curve, from, from, to),
    blossom(curve, from, to, to),
    blossom(curve, to, to, to),
  ]
}

export interface MeasuredCubic {
  curve: Cubic
  length: number
  /** The parameter at a distance from its start. */
  parameterAt(along: number): number
}

const CHORDS = 48

export function measureCubic(curve: Cubic): MeasuredCubic {
  const lengths = [0]
  let [previous] = curve
  for (let chord = 1; chord <= CHORDS; chord++) {
    const point = pointOn(curve, chord / CHORDS)
    lengths.push(lengths[chord - 1] + distance(previous, point))
    previous = point
  }
  const parameterAt = (along: number): number => {
    const passed = countBefore(lengths, (length) => length > along)
    const chord = clamp(passed - 1, 0, CHORDS - 1)
    const part = (along - lengths[chord]) / (lengths[chord + 1] - lengths[chord] || 1)
    return clamp((chord + part) / CHORDS, 0, 1)
  }
  return { curve, length: lengths[CHORDS], parameterAt }
}
