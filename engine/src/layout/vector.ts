/**
 * A box, or the difference between two, as a row of numbers that can be added, scaled and fitted as one.
 * The constants below name its places. It may end early, and what it lacks counts as 0.
 */
export type Vector = number[]

export const LEFT = 0
export const TOP = 1
export const WIDTH = 2
export const HEIGHT = 3
/** In percent, which makes its tolerance like a pixel's. */
export const OPACITY = 4
/** The first of the four corners' radii. */
export const RADII = 5

/** No difference in any place. */
export const NO_OFFSET: Vector = [0, 0, 0, 0, 0, 0, 0, 0, 0]

export function positionOf(box: Vector): Vector {
  return box.slice(LEFT, WIDTH)
}

export function sizeOf(box: Vector): Vector {
  return box.slice(WIDTH, OPACITY)
}

/** `a + b × factor`, where what `b` lacks counts as 0. */
export function add(a: Vector, b: Vector = [], factor = 1): Vector {
  return a.map((value, index) => (index < b.length ? value + b[index] * factor : value))
}

/** Its length, which none of its measures exceeds. */
export function reachOf(vector: Vector): number {
  return Math.hypot(...vector)
}

export function subtract(a: Vector, b?: Vector): Vector {
  return add(a, b, -1)
}
