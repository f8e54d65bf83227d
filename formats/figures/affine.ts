import type { Vector } from "./cubic.ts"

/** A flat transform, with its numbers in the order of SVG's `matrix()`. */
export type Affine = readonly [a: number, b: number, c: number, d: number, x: number, y: number]

export const UNMOVED: Affine = [1, 0, 0, 1, 0, 0]

export const radians = (degrees: number): number => (degrees * Math.PI) / 180
export const degrees = (angle: number): number => (angle * 180) / Math.PI

export function translation(x: number, y: number): Affine {
  return [1, 0, 0, 1, x, y]
}

export function scaling(x: number, y: number): Affine {
  return [x, 0, 0, y, 0, 0]
}

/** A clockwise turn, in degrees. */
export function rotation(angle: number): Affine {
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))]
  return [cos, sin, -sin, cos, 0, 0]
}

/** What CSS's `skewX()` does, in degrees. */
export function skewing(angle: number): Affine {
  return [1, 0, Math.tan(radians(angle)), 1, 0, 0]
}

export function transformPoint([a, b, c, d, left, top]: Affine, [x, y]: Vector): Vector {
  return [a * x + c * y + left, b * x + d * y + top]
}

/** The transforms as one, outermost first, as in a CSS list. */
export function chain(...transforms: Affine[]): Affine {
  return transforms.reduce((outer, [a, b, c, d, x, y]) => {
    const [left, top] = transformPoint(outer, [x, y])
    const [e, f, g, h] = outer
    return [e * a + g * b, f * a + h * b, e * c + g * d, f * c + h * d, left, top]
  }, UNMOVED)
}

/** The transform that undoes `transform`. One that flattens the plane cannot be undone, and gives no transform. */
export function inverse([a, b, c, d, x, y]: Affine): Affine {
  const area = a * d - b * c
  if (!area) return UNMOVED
  return [d / area, -b / area, -c / area, a / area, (c * y - d * x) / area, (b * x - a * y) / area]
}
