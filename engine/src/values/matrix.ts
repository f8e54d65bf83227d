// Mixes two matrices as CSS does: each is taken apart, the parts are mixed, and the result is put together again.
import { clamp, lerp } from "../math.ts"

/** Sixteen numbers in the order of CSS's `matrix3d()`, column after column. */
export type Matrix = number[]

type Vector = number[]

export const IDENTITY: Matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]

/** The identity with some of its numbers replaced, by their places. */
export function matrixWith(numbers: Record<number, number>): Matrix {
  return Object.assign([...IDENTITY], numbers)
}

export function multiply(left: Matrix, right: Matrix): Matrix {
  return left.map((_, place) => {
    const [column, row] = [place - (place % 4), place % 4]
    return [0, 1, 2, 3].reduce((sum, step) => sum + left[step * 4 + row] * right[column + step], 0)
  })
}

export function isFlat(matrix: Matrix): boolean {
  return [2, 3, 6, 7, 8, 9, 10, 11, 14, 15].every((place) => Math.abs(matrix[place] - IDENTITY[place]) < 1e-9)
}

const dot = (a: Vector, b: Vector): number => a.reduce((sum, value, index) => sum + value * b[index], 0)
const times = (vector: Vector, factor: number): Vector => vector.map((value) => value * factor)
const plus = (a: Vector, b: Vector): Vector => a.map((value, index) => value + b[index])
const cross = ([a, b, c]: Vector, [d, e, f]: Vector): Vector => [b * f - c * e, c * d - a * f, a * e - b * d]
const mixVectors = (from: Vector, to: Vector, progress: number): Vector =>
  from.map((value, index) => lerp(value, to[index], progress))

/** The rotation that a unit quaternion stands for. */
function rotationMatrix([x, y, z, w]: Vector): Matrix {
  return [
    ...[1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w), 0],
    ...[2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w), 0],
    ...[2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y), 0],
    ...[0, 0, 0, 1],
  ]
}

/** The turn by `angle` radians about `axis`. */
export function turnMatrix(axis: Vector, angle: number): Matrix {
  const length = Math.hypot(...axis)
  return length
    ? rotationMatrix([...times(axis, Math.sin(angle / 2) / length), Math.cos(angle / 2)])
    : IDENTITY
}

/** What gives a matrix when applied in this order. */
interface Parts {
  perspective: Vector
  translation: Vector
  quaternion: Vector
  /** Of y along x, of z along x, and of z along y. */
  shear: Vector
  scale: Vector
}

/** The quaternion of the rotation that has these three axes. It starts from its largest part, which is the surest. */
function quaternionOf([x, y, z]: Vector[]): Vector {
  const candidates = [
    [1 + x[0] - y[1] - z[2], x[1] + y[0], z[0] + x[2], y[2] - z[1]],
    [x[1] + y[0], 1 - x[0] + y[1] - z[2], y[2] + z[1], z[0] - x[2]],
    [z[0] + x[2], y[2] + z[1], 1 - x[0] - y[1] + z[2], x[1] - y[0]],
    [y[2] - z[1], z[0] - x[2], x[1] - y[0], 1 + x[0] + y[1] + z[2]],
  ]
  const diagonal = candidates.map((candidate, index) => candidate[index])
  const surest = candidates[diagonal.indexOf(Math.max(...diagonal))]
  return times(surest, 1 / Math.hypot(...surest))
}

/** The axes at right angles to one another, with the scales and shears that lead back to `columns`. */
function straighten([first, second, third]: Vector[]): Pick<Parts, "shear" | "scale"> & { axes: Vector[] } {
  const scaleX = Math.hypot(...first)
  const x = times(first, 1 / scaleX)
  const unshearedY = plus(second, times(x, -dot(x, second)))
  const scaleY = Math.hypot(...unshearedY)
  const y = times(unshearedY, 1 / scaleY)
  const unshearedZ = plus(plus(third, times(x, -dot(x, third))), times(y, -dot(y, third)))
  const scaleZ = Math.hypot(...unshearedZ)
  return {
    axes: [x, y, times(unshearedZ, 1 / scaleZ)],
    scale: [scaleX, scaleY, scaleZ],
    shear: [dot(x, second) / scaleY, dot(x, third) / scaleZ, dot(y, third) / scaleZ],
  }
}

/** Takes a matrix apart, unless it flattens space. A flat mirror image turns one axis round, and any other all three. */
function decompose(given: Matrix): Parts | undefined {
  const matrix = times(given, 1 / given[15])
  const columns = [0, 4, 8].map((start) => matrix.slice(start, start + 3))
  const determinant = dot(columns[0], cross(columns[1], columns[2]))
  if (!(Math.abs(determinant) > 1e-12)) return
  const translation = matrix.slice(12, 15)
  // The bottom row is the perspective times the rest, so it is undone with the inverse of the rest.
  const inverseRows = [
    cross(columns[1], columns[2]),
    cross(columns[2], columns[0]),
    cross(columns[0], columns[1]),
  ]
  const depth = inverseRows.map((row, index) => times(row, matrix[index * 4 + 3] / determinant)).reduce(plus)

  const mirror = matrix[0] < matrix[5] ? [-1, 1, 1] : [1, -1, 1]
  const signs = determinant > 0 ? [1, 1, 1] : isFlat(given) ? mirror : [-1, -1, -1]
  const { axes, scale, shear } = straighten(columns.map((column, index) => times(column, signs[index])))
  return {
    perspective: [...depth, 1 - dot(depth, translation)],
    translation,
    quaternion: quaternionOf(axes),
    shear,
    scale: scale.map((value, index) => value * signs[index]),
  }
}

/** Turns from one rotation to the other by the shorter way, at an even pace. */
function mixQuaternions(from: Vector, given: Vector, progress: number): Vector {
  const to = dot(from, given) < 0 ? times(given, -1) : given
  const angle = Math.acos(clamp(dot(from, to), -1, 1))
  if (angle < 1e-6) return from
  return times(
    plus(times(from, Math.sin((1 - progress) * angle)), times(to, Math.sin(progress * angle))),
    1 / Math.sin(angle),
  )
}

/** The matrix at `progress` between two, unless either cannot be taken apart. */
export function mixMatrix(from: Matrix, to: Matrix, progress: number): Matrix | undefined {
  const [start, end] = [from, to].map(decompose)
  if (!start || !end) return
  const mixed = (part: keyof Parts): Vector => mixVectors(start[part], end[part], progress)
  const [perspective, [x, y, z], [xy, xz, yz], scale] = [
    mixed("perspective"),
    mixed("translation"),
    mixed("shear"),
    mixed("scale"),
  ]
  return [
    matrixWith({ 3: perspective[0], 7: perspective[1], 11: perspective[2], 15: perspective[3] }),
    matrixWith({ 12: x, 13: y, 14: z }),
    rotationMatrix(mixQuaternions(start.quaternion, end.quaternion, progress)),
    matrixWith({ 4: xy, 8: xz, 9: yz }),
    matrixWith({ 0: scale[0], 5: scale[1], 10: scale[2] }),
  ].reduce(multiply)
}
