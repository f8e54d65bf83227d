// The modifiers that reshape each path above them.
import { between, direction, distance, headingOn, moved, pointOn, type Vector } from "../../figures/cubic.ts"
import { curvesOf, roundCorner, type Contour, type Vertex } from "../../figures/outline.ts"
import { derive, greatestOf, type Varying } from "../../figures/varying.ts"
import { numberIn, type Fields } from "./fields.ts"
import { offsetContour } from "./offset-path.ts"
import { readNumber, readPart } from "./property.ts"
import type { Scope } from "./scope.ts"

export type Reshape = (contour: Contour) => Contour

function neighboursOf(vertices: Vertex[], index: number): Vector[] {
  return [vertices.at(index - 1)!.point, vertices[(index + 1) % vertices.length].point]
}

/** Only a vertex without handles is rounded, and never by more than half of the way to its neighbour. */
function roundCorners({ vertices, isClosed }: Contour, radius: number): Contour {
  const rounded = vertices.flatMap((vertex, index) => {
    const { point, before, after } = vertex
    const isEnd = !isClosed && (index === 0 || index === vertices.length - 1)
    if (isEnd || distance(point, before) || distance(point, after)) return vertex
    const [entry, exit] = neighboursOf(vertices, index).map((neighbour) =>
      moved(point, direction(point, neighbour), Math.min(radius, distance(point, neighbour) / 2)),
    )
    return roundCorner(entry, point, exit)
  })
  return { vertices: rounded, isClosed }
}

/** Pulls the points towards their middle, and pushes the handles away from it. */
function bloat({ vertices, isClosed }: Contour, amount: number): Contour {
  const centre = vertices.reduce((sum, { point }) => moved(sum, point, 1 / vertices.length), [0, 0])
  const pulled = vertices.map(({ point, before, after }) => ({
    point: between(point, centre, amount),
    before: between(before, centre, -amount),
    after: between(after, centre, -amount),
  }))
  return { vertices: pulled, isClosed }
}

function zigZag(contour: Contour, size: number, ridges: number, isSmooth: boolean): Contour {
  const { vertices, isClosed } = contour
  const curves = curvesOf(contour)
  const reachOf = (from: Vector, to: Vector): number => (isSmooth ? distance(from, to) / (2 * ridges + 2) : 0)
  let side = 1
  const peak = (base: Vector, [x, y]: Vector, before: number, after: number): Vertex => {
    side = -side
    const point = moved(base, [y, -x], side * size)
    return { point, before: moved(point, [x, y], -before), after: moved(point, [x, y], after) }
  }
  const peakAt = (index: number): Vertex => {
    const { point } = vertices[index]
    const [previous, next] = neighboursOf(vertices, index)
    return peak(point, direction(previous, next), reachOf(previous, point), reachOf(point, next))
  }
  const peaks = curves.flatMap((curve, index) => {
    const reach = reachOf(curve[0], curve[3])
    const steps = Array.from({ length: ridges }, (_, ridge) => (ridge + 1) / (ridges + 1))
    return [peakAt(index), ...steps.map((t) => peak(pointOn(curve, t), headingOn(curve, t), reach, reach))]
  })
  return {
    vertices: curves.length ? [...peaks, peakAt(curves.length % vertices.length)] : vertices,
    isClosed,
  }
}

const SMOOTH = 2

function readZigZag(item: Fields, scope: Scope): Varying<Reshape> {
  const ridges = readNumber(item, "r", scope)
  scope.file.spend("numbers", Math.max(greatestOf(ridges), 0) * 10_000)
  return derive(
    [readNumber(item, "s", scope), ridges, readNumber(item, "pt", scope, 1)],
    (size, count, type) => (contour: Contour) =>
      size ? zigZag(contour, size, Math.max(Math.round(count), 0), type === SMOOTH) : contour,
  )
}

function readRounding(item: Fields, scope: Scope): Varying<Reshape> {
  const radius = readNumber(item, "r", scope)
  const isNeeded = greatestOf(radius) > 0
  return derive([radius], (now) => (contour: Contour) => (isNeeded ? roundCorners(contour, now) : contour))
}

function readBloat(item: Fields, scope: Scope): Varying<Reshape> {
  return derive([readPart(item, "a", scope)], (amount) => (contour: Contour) => bloat(contour, amount))
}

function readOffset(item: Fields, scope: Scope): Varying<Reshape> {
  const join = numberIn(item, "lj", 1)
  return derive(
    [readNumber(item, "a", scope), readNumber(item, "ml", scope, 4)],
    (amount, miterLimit) => (contour: Contour) => offsetContour(contour, { amount, join, miterLimit }),
  )
}

/** The readers of these modifiers, by their type. */
export const MODIFIERS = new Map<unknown, (item: Fields, scope: Scope) => Varying<Reshape>>([
  ["rd", readRounding],
  ["pb", readBloat],
  ["zz", readZigZag],
  ["op", readOffset],
])
