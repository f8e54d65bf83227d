// Shapes as vertices with handles, which is how both Lottie and a pen tool have them.
import { barePath, readSubpaths, round, type Subpath } from "keyspring/studio"
import { transformPoint, type Affine } from "./affine.ts"
import { between, distance, QUARTER_HANDLE, type Cubic, type Vector } from "./cubic.ts"
import type { Mixable } from "./fit.ts"

/** A point, and the handles of the curves before and after it. A corner has both on the point. */
export interface Vertex {
  point: Vector
  before: Vector
  after: Vector
}

export interface Contour {
  vertices: Vertex[]
  isClosed: boolean
}

export type Outline = Contour[]

export function corner(point: Vector): Vertex {
  return { point, before: point, after: point }
}

export function curvesOf({ vertices, isClosed }: Contour): Cubic[] {
  const starts = isClosed ? vertices : vertices.slice(0, -1)
  return starts.map(({ point, after }, index) => {
    const next = vertices[(index + 1) % vertices.length]
    return [point, after, next.before, next.point]
  })
}

/** The contour of curves that each start where the one before ends. A closed one must end where it starts. */
export function contourOf(curves: Cubic[], isClosed: boolean): Contour {
  const vertices = curves.map(([point, after], index) => {
    const previous = index || isClosed ? curves.at(index - 1) : undefined
    return { point, after, before: previous?.[2] ?? point }
  })
  const last = curves.at(-1)
  if (last && !isClosed) vertices.push({ point: last[3], before: last[2], after: last[3] })
  return { vertices, isClosed }
}

function subpathsOf(data: string): Subpath[] {
  try {
    return readSubpaths(barePath(data)).filter(({ curves }) => curves.length)
  } catch {
    return []
  }
}

/** A line needs no handles. */
function withoutIdleHandles(curve: Cubic): Cubic {
  const [start, , , end] = curve
  const isLine = [1, 2].every((index) => distance(curve[index], between(start, end, index / 3)) < 1e-6)
  return isLine ? [start, start, end, end] : curve
}

/** The outline of SVG path data, or none if the data is faulty. */
export function readOutline(data: string): Outline {
  return subpathsOf(data).map(({ curves, isClosed }) => contourOf(curves.map(withoutIdleHandles), isClosed))
}

/** As `readOutline`, but with a vertex for each command, so that paths that mix as text have outlines of one form. */
export function readMixableOutline(data: string): Outline {
  // A path that already ends at its start would get no closing line. After a tiny step, every path gets one.
  return subpathsOf(data.replace(/z/gi, "l.001.001z")).map(({ curves, isClosed }) => ({
    ...contourOf(isClosed ? curves.slice(0, -2) : curves, false),
    isClosed,
  }))
}

export function mixOutlines(from: Outline, to: Outline, progress: number): Outline {
  if (formOf(from) !== formOf(to)) return progress < 0.5 ? from : to
  return from.map(({ vertices, isClosed }, place) => ({
    isClosed,
    vertices: vertices.map(({ point, before, after }, index) => {
      const other = to[place].vertices[index]
      return {
        point: between(point, other.point, progress),
        before: between(before, other.before, progress),
        after: between(after, other.after, progress),
      }
    }),
  }))
}

/** The same shape, drawn the other way round. A closed one keeps its start. */
export function reverseContour({ vertices, isClosed }: Contour): Contour {
  const turned = vertices.map(({ point, before, after }) => ({ point, before: after, after: before }))
  return { vertices: [...turned.splice(0, isClosed ? 1 : 0), ...turned.reverse()], isClosed }
}

export function transformOutline(outline: Outline, transform: Affine): Outline {
  return outline.map(({ vertices, isClosed }) => ({
    isClosed,
    vertices: vertices.map(({ point, before, after }) => ({
      point: transformPoint(transform, point),
      before: transformPoint(transform, before),
      after: transformPoint(transform, after),
    })),
  }))
}

export interface Rectangle {
  x: number
  y: number
  width: number
  height: number
}

/** Clockwise from the top left. Each has its radius across, and then down. */
export type Radii = Vector[]

/** The two vertices of a rounded corner that is reached from `entry` and left towards `exit`. */
export function roundCorner(entry: Vector, tip: Vector, exit: Vector): Vertex[] {
  return [
    { point: entry, before: entry, after: between(entry, tip, QUARTER_HANDLE) },
    { point: exit, before: between(exit, tip, QUARTER_HANDLE), after: exit },
  ]
}

/** Clockwise from the left end of the top edge, as SVG draws a `<rect>`. With `radii` it has eight vertices. */
export function rectangleContour({ x, y, width, height }: Rectangle, radii?: Radii): Contour {
  const [right, bottom] = [x + width, y + height]
  const tips = [
    [x, y],
    [right, y],
    [right, bottom],
    [x, bottom],
  ]
  if (!radii) return { vertices: tips.map(corner), isClosed: true }
  const [topLeft, topRight, bottomRight, bottomLeft] = radii
  const [last, ...rest] = [
    ...roundCorner([x, y + topLeft[1]], tips[0], [x + topLeft[0], y]),
    ...roundCorner([right - topRight[0], y], tips[1], [right, y + topRight[1]]),
    ...roundCorner([right, bottom - bottomRight[1]], tips[2], [right - bottomRight[0], bottom]),
    ...roundCorner([x + bottomLeft[0], bottom], tips[3], [x, bottom - bottomLeft[1]]),
  ]
  return { vertices: [...rest, last], isClosed: true }
}

/** Clockwise from the right, as SVG draws an `<ellipse>`. */
export function ellipseContour([x, y]: Vector, [across, down]: Vector): Contour {
  const sides = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ]
  const vertices = sides.map(([cos, sin]) => {
    const along = (reach: number): Vector => [
      x + across * (cos - reach * sin),
      y + down * (sin + reach * cos),
    ]
    return { point: along(0), before: along(-QUARTER_HANDLE), after: along(QUARTER_HANDLE) }
  })
  return { vertices, isClosed: true }
}

/** The same closed contour, starting at another of its vertices. */
export function startAt({ vertices, isClosed }: Contour, index: number): Contour {
  return { vertices: [...vertices.slice(index), ...vertices.slice(0, index)], isClosed }
}

export function formOf(outline: Outline): string {
  return outline.map(({ vertices, isClosed }) => vertices.length + (isClosed ? "z" : "")).join()
}

export function mixableOutline(outline: Outline): Mixable {
  const numbers: number[] = []
  for (const { vertices } of outline)
    for (const { point, before, after } of vertices) numbers.push(...point, ...before, ...after)
  return { numbers, form: formOf(outline) }
}

function isStraight([start, first, second, end]: Cubic): boolean {
  return distance(start, first) < 1e-6 && distance(second, end) < 1e-6
}

/** `bent` tells for each curve whether it needs its handles. */
function writeContour(contour: Contour, bent: boolean[], digits: number): string {
  const write = (points: Vector[]): string =>
    points
      .flat()
      .map((each) => round(each, digits))
      .join(" ")
      .replaceAll(" -", "-")
  if (!contour.vertices.length) return ""
  const steps = curvesOf(contour).map((curve, index) =>
    bent[index] ? `C${write(curve.slice(1))}` : `L${write(curve.slice(3))}`,
  )
  if (contour.isClosed && !bent.at(-1)) steps.pop()
  return `M${write([contour.vertices[0].point])}${steps.join("")}${contour.isClosed ? "Z" : ""}`
}

/** Path data whose commands depend only on the number of vertices, so that it can be mixed with any of its like. */
export function writeCurves(outline: Outline, digits: number): string {
  const allBent = (contour: Contour): boolean[] => contour.vertices.map(() => true)
  return outline.map((contour) => writeContour(contour, allBent(contour), digits)).join("")
}

/** Path data for each outline. Those with like vertices get the same commands, so that a browser can mix them. */
export function writeOutlines(outlines: Outline[], digits: number): string[] {
  const bentByForm = new Map<string, boolean[][]>()
  for (const outline of outlines) {
    const known = bentByForm.get(formOf(outline))
    const bent = outline.map((contour, place) =>
      curvesOf(contour).map((curve, index) => known?.[place][index] || !isStraight(curve)),
    )
    bentByForm.set(formOf(outline), bent)
  }
  return outlines.map((outline) => {
    const bent = bentByForm.get(formOf(outline))!
    return outline.map((contour, place) => writeContour(contour, bent[place], digits)).join("") || "M0 0"
  })
}
