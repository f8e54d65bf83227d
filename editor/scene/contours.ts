// Path data as the points that a pen edits. Arcs and quadratic curves become cubic ones.
import { barePath, readSubpaths, round, type Cubic, type Subpath } from "keyspring/studio"
import type { Point } from "./point.ts"

/** A point of a path. Its handles are given from the point itself, and a corner has none. */
export interface Anchor extends Point {
  entering?: Point
  leaving?: Point
}

/** One unbroken line of a path. Segment `n` runs from anchor `n` to the next. */
export interface Contour {
  anchors: Anchor[]
  isClosed: boolean
}

const SAME_SPOT = 0.01

export function shifted({ x, y }: Point, by: Point, factor = 1): Point {
  return { x: x + by.x * factor, y: y + by.y * factor }
}

export function distanceOf(from: Point, to: Point): number {
  return Math.hypot(to.x - from.x, to.y - from.y)
}

/** The handles of a curve at its start and at its end. A straight line has none. */
export function handlesOf(curve: Cubic): [leaving?: Point, entering?: Point] {
  const [start, first, second, end] = curve.map(([x, y]) => ({ x, y }))
  const chord = shifted(end, start, -1)
  const isStraight = [first, second].every(
    (handle, index) => distanceOf(handle, shifted(start, chord, (index + 1) / 3)) < SAME_SPOT,
  )
  const from = (anchor: Point, handle: Point): Point | undefined =>
    isStraight || distanceOf(anchor, handle) < SAME_SPOT ? undefined : shifted(handle, anchor, -1)
  return [from(start, first), from(end, second)]
}

function contourOf({ start: [x, y], curves, isClosed }: Subpath): Contour {
  const anchors: Anchor[] = [{ x, y }]
  for (const curve of curves) {
    const [leaving, entering] = handlesOf(curve)
    anchors.at(-1)!.leaving = leaving
    anchors.push({ x: curve[3][0], y: curve[3][1], entering })
  }
  if (isClosed && curves.length) anchors[0].entering = anchors.pop()!.entering
  return { anchors, isClosed }
}

/** Faulty path data has no contours. */
export function readContours(data: string): Contour[] {
  try {
    return readSubpaths(barePath(data)).map(contourOf)
  } catch {
    return []
  }
}

/** The anchors at the two ends of each segment. */
export function segmentsOf({ anchors, isClosed }: Contour): [from: Anchor, to: Anchor][] {
  const ends = isClosed ? [...anchors.slice(1), anchors[0]] : anchors.slice(1)
  return ends.map((to, index) => [anchors[index], to])
}

/** A straight segment gets handles at its thirds, so that its parameter runs evenly. */
export function curveOf(from: Anchor, to: Anchor): Cubic {
  const chord = shifted(to, from, -1)
  const handles =
    from.leaving || to.entering
      ? [from.leaving ? shifted(from, from.leaving) : from, to.entering ? shifted(to, to.entering) : to]
      : [shifted(from, chord, 1 / 3), shifted(from, chord, 2 / 3)]
  return [from, ...handles, to].map(({ x, y }) => [x, y])
}

function writeContour(contour: Contour): string {
  const write = (command: string, points: number[][]): string =>
    command +
    points
      .flat()
      .map((number) => round(number, 2))
      .join(" ")
  const { anchors, isClosed } = contour
  const steps = segmentsOf(contour).flatMap(([from, to], index) => {
    if (from.leaving || to.entering) return write("C", curveOf(from, to).slice(1))
    return index === anchors.length - 1 ? [] : write("L", [[to.x, to.y]])
  })
  return [write("M", [[anchors[0].x, anchors[0].y]]), ...steps, ...(isClosed ? ["Z"] : [])].join(" ")
}

export function writeContours(contours: readonly Contour[]): string {
  return contours
    .filter(({ anchors }) => anchors.length)
    .map(writeContour)
    .join(" ")
}

/** The parts of a `DOMMatrix` that move a point on a flat screen. */
export type Matrix = Record<"a" | "b" | "c" | "d" | "e" | "f", number>

export function transformContours(contours: readonly Contour[], { a, b, c, d, e, f }: Matrix): Contour[] {
  const turned = ({ x, y }: Point): Point => ({ x: a * x + c * y, y: b * x + d * y })
  return contours.map(({ anchors, isClosed }) => ({
    isClosed,
    anchors: anchors.map((anchor) => ({
      ...shifted(turned(anchor), { x: e, y: f }),
      entering: anchor.entering && turned(anchor.entering),
      leaving: anchor.leaving && turned(anchor.leaving),
    })),
  }))
}
