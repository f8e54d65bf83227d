// Lottie's shapes as outlines. Each starts where Lottie starts it, since trims and dashes count from there.
import { clamp } from "keyspring/studio"
import { radians } from "../../figures/affine.ts"
import { moved, type Vector } from "../../figures/cubic.ts"
import {
  ellipseContour,
  rectangleContour,
  reverseContour,
  startAt,
  type Contour,
  type Outline,
  type Vertex,
} from "../../figures/outline.ts"
import { constant, derive, greatestOf, type Varying } from "../../figures/varying.ts"
import { Damage, isFields, numberIn, toNumbers, type Fields } from "./fields.ts"
import { readNumber, readPart, readProperty, readVector } from "./property.ts"
import type { Scope } from "./scope.ts"

/** A path as numbers: whether it is closed, and then each point with its two handles. */
function decodePath(given: unknown, name: string): number[] {
  const path: unknown = Array.isArray(given) ? (given[0] ?? {}) : given
  if (!isFields(path)) throw new Damage(`"${name}" is not a path`)
  const [points, before, after] = [path.v, path.i, path.o].map((list = []) => {
    if (!Array.isArray(list)) throw new Damage(`The points of "${name}" are not a list`)
    return list.map((point) => toNumbers(point, name))
  })
  const pair = ([x = 0, y = 0]: number[] = []): Vector => [x, y]
  const numbers = points.flatMap((point, index) => [point, before[index], after[index]].flatMap(pair))
  return [path.c ? 1 : 0, ...numbers]
}

/** The path in the field `name`. Old files say beside it whether it is closed. */
export function readPath(holder: Fields, name: string, scope: Scope): Varying<Contour> {
  const numbers = readProperty(holder, name, scope, decodePath)?.value ?? constant([0])
  const isClosed = Boolean(holder.closed ?? holder.cl === true) || numbers.at(-Infinity)[0] > 0
  return derive([numbers], (values) => {
    const vertices: Vertex[] = []
    for (let index = 1; index + 6 <= values.length; index += 6) {
      const [point, before, after] = [0, 2, 4].map((step) => values.slice(index + step, index + step + 2))
      vertices.push({ point, before: moved(point, before), after: moved(point, after) })
    }
    return { vertices, isClosed }
  })
}

function readRectangle(item: Fields, scope: Scope): Varying<Contour> {
  const roundness = readNumber(item, "r", scope)
  const isRounded = greatestOf(roundness) > 0
  const inputs = [readVector(item, "p", scope), readVector(item, "s", scope), roundness] as const
  return derive(inputs, ([x, y], [width, height], given) => {
    const box = { x: x - width / 2, y: y - height / 2, width, height }
    const radius = clamp(given, 0, Math.min(Math.abs(width), Math.abs(height)) / 2)
    const radii = Array<Vector>(4).fill([radius * Math.sign(width), radius * Math.sign(height)])
    return isRounded ? startAt(rectangleContour(box, radii), 2) : startAt(rectangleContour(box), 1)
  })
}

function readEllipse(item: Fields, scope: Scope): Varying<Contour> {
  return derive([readVector(item, "p", scope), readVector(item, "s", scope)], (centre, [width, height]) =>
    startAt(ellipseContour(centre, [width / 2, height / 2]), 3),
  )
}

const POLYGON = 2

function readStar(item: Fields, scope: Scope): Varying<Contour> {
  const ringOf = (radius: string, roundness: string): Varying<number[]> =>
    derive([readNumber(item, radius, scope), readPart(item, roundness, scope)], (...ring) => ring)
  const outer = ringOf("or", "os")
  const rings = numberIn(item, "sy", 1) === POLYGON ? [outer] : [outer, ringOf("ir", "is")]
  const points = readNumber(item, "pt", scope, 5)
  scope.file.spend("numbers", Math.max(greatestOf(points), 0) * 1000)

  const inputs = [readVector(item, "p", scope), readNumber(item, "r", scope), points] as const
  return derive([...inputs, derive(rings, (...all) => all)], (centre, turn, given, all) => {
    const tips = Math.max(Math.floor(given), 0)
    const count = tips * all.length
    const vertices = Array.from({ length: count }, (_, index): Vertex => {
      const [radius, roundness] = all[index % all.length]
      const angle = radians(turn - 90 + (360 * index) / count)
      const point = moved(centre, [Math.cos(angle), Math.sin(angle)], radius)
      const reach = (roundness * Math.PI * radius) / (2 * tips)
      const tangent = [-Math.sin(angle), Math.cos(angle)]
      return { point, before: moved(point, tangent, -reach), after: moved(point, tangent, reach) }
    })
    return { vertices, isClosed: true }
  })
}

type PrimitiveReader = (item: Fields, scope: Scope) => Varying<Contour>

/** The readers of shapes, by their type. */
export const PRIMITIVES = new Map<unknown, PrimitiveReader>([
  ["sh", (item, scope) => readPath(item, "ks", scope)],
  ["rc", readRectangle],
  ["el", readEllipse],
  ["sr", readStar],
])

const REVERSED = 3

export function readPrimitive(item: Fields, scope: Scope): Varying<Outline> {
  // The points of a path are already in the order in which it is drawn.
  const isReversed = item.d === REVERSED && item.ty !== "sh"
  return derive([PRIMITIVES.get(item.ty)!(item, scope)], (contour) => [
    isReversed ? reverseContour(contour) : contour,
  ])
}
