import { lerp, round } from "../math.ts"
import { DEGREES } from "./tokens.ts"

/** The a to f of CSS's `matrix()`. */
type Matrix = number[]

const RADIANS = Math.PI / 180

function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f]
}

function functionMatrix(name: string, args: number[]): Matrix | undefined {
  if (name === "matrix") return args
  const kind = name.replace(/[xy]$/, "")
  const neutral = +(kind === "scale")
  const [first, second = kind === "scale" ? first : 0] = args
  const [x, y] = name.endsWith("y")
    ? [neutral, first]
    : name.endsWith("x")
      ? [first, neutral]
      : [first, second]
  const [cos, sin] = [Math.cos(first * RADIANS), Math.sin(first * RADIANS)]
  if (kind === "translate") return [1, 0, 0, 1, x, y]
  if (kind === "scale") return [x, 0, 0, y, 0, 0]
  if (kind === "skew") return [1, Math.tan(y * RADIANS), Math.tan(x * RADIANS), 1, 0, 0]
  if (name === "rotate" || name === "rotatez") return [cos, sin, -sin, cos, 0, 0]
}

/** A flat transform list in absolute units as one matrix. */
function readMatrix(text: string): Matrix | undefined {
  let matrix = [1, 0, 0, 1, 0, 0]
  for (const [, name, list] of text.toLowerCase().matchAll(/(\w+)\(([^)]*)\)/g)) {
    const args = list.split(",").map((argument) => {
      const unit = /[a-z%]*$/.exec(argument.trim())?.[0] ?? ""
      return parseFloat(argument) * (/^(px|deg|)$/.test(unit) ? 1 : (DEGREES[unit] ?? NaN))
    })
    const next = functionMatrix(name, args)
    if (!next?.every(Number.isFinite)) return
    matrix = multiply(matrix, next)
  }
  return matrix
}

/** The translation, rotation, shear and scales that give the matrix when applied in that order. */
function decompose([a, b, c, d, e, f]: Matrix): number[] {
  const determinant = a * d - b * c
  const scaleX = Math.hypot(a, b) * (determinant < 0 && a < d ? -1 : 1)
  return [
    e,
    f,
    Math.atan2(b / scaleX, a / scaleX),
    (a * c + b * d) / determinant,
    scaleX,
    determinant / scaleX,
  ]
}

/** Mixes two unlike transform lists through their matrices, as CSS does, where both are flat and absolute. */
export function mixMatrices(from: string, to: string, progress: number): string | undefined {
  const [start, end] = [from, to].map((text) => {
    const matrix = readMatrix(text)
    return matrix && decompose(matrix)
  })
  if (!start || !end || ![...start, ...end].every(Number.isFinite)) return
  // The rotation takes the shorter way round.
  if (Math.abs(end[2] - start[2]) > Math.PI) end[2] -= Math.sign(end[2] - start[2]) * 2 * Math.PI
  const [x, y, angle, shear, scaleX, scaleY] = start.map((value, index) => lerp(value, end[index], progress))
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
  const matrix = multiply([cos, sin, -sin, cos, x, y], [scaleX, 0, shear * scaleY, scaleY, 0, 0])
  return `matrix(${matrix.map((value) => round(value, 6)).join(", ")})`
}
