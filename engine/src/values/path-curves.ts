// Turns SVG path data of any commands into cubic Bézier curves.
import { lerp } from "../math.ts"
import { readPathSteps, type PathPoint } from "./path-steps.ts"

/** Its start, its two handles and its end. */
export type Cubic = PathPoint[]

export interface Subpath {
  start: PathPoint
  curves: Cubic[]
  isClosed: boolean
}

export function between(from: PathPoint, to: PathPoint, part: number): PathPoint {
  return from.map((start, axis) => lerp(start, to[axis], part))
}

export function line(from: PathPoint, to: PathPoint): Cubic {
  return [0, 1 / 3, 2 / 3, 1].map((part) => between(from, to, part))
}

/** The two curves on either side of the parameter `part`, by De Casteljau's construction. */
export function splitCurve([a, b, c, d]: Cubic, part: number): [Cubic, Cubic] {
  const [ab, bc, cd] = [between(a, b, part), between(b, c, part), between(c, d, part)]
  const [abc, bcd] = [between(ab, bc, part), between(bc, cd, part)]
  const cut = between(abc, bcd, part)
  return [
    [a, ab, abc, cut],
    [cut, bcd, cd, d],
  ]
}

export function distanceBetween([fromX, fromY]: PathPoint, [toX, toY]: PathPoint): number {
  return Math.hypot(toX - fromX, toY - fromY)
}

/** The length of the polygon through its handles, which is near enough to compare curves by. */
export function sizeOf(curve: Cubic): number {
  return curve.slice(1).reduce((sum, point, index) => sum + distanceBetween(curve[index], point), 0)
}

/** An elliptical arc in pieces of at most a quarter turn. The centre is found where the ellipse is a unit circle. */
function arc(
  from: PathPoint,
  to: PathPoint,
  [radiusX, radiusY, degrees, isLarge, isClockwise]: number[],
): Cubic[] {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((degrees * Math.PI) / 180))
  const [dx, dy] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]
  const half = [(cos * dx + sin * dy) / Math.abs(radiusX), (cos * dy - sin * dx) / Math.abs(radiusY)]
  const length = Math.hypot(...half)
  if (!(length > 0 && length < Infinity)) return [line(from, to)]
  // Radii that are too short to span the gap grow until they do.
  const growth = Math.max(length, 1)
  const smallSweep = 2 * Math.asin(length / growth)
  const direction = isClockwise ? 1 : -1
  const sweep = direction * (isLarge ? 2 * Math.PI - smallSweep : smallSweep)
  const firstAngle = Math.atan2(half[1], half[0]) - (direction * Math.PI) / 2 - sweep / 2
  /** The point at `angle`, moved by `along` on its tangent. */
  const place = (angle: number, along = 0): PathPoint => {
    const x = (Math.cos(angle) - along * Math.sin(angle) - Math.cos(firstAngle)) * Math.abs(radiusX) * growth
    const y = (Math.sin(angle) + along * Math.cos(angle) - Math.sin(firstAngle)) * Math.abs(radiusY) * growth
    return [from[0] + cos * x - sin * y, from[1] + sin * x + cos * y]
  }
  const count = Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6) || 1
  const handle = (4 / 3) * Math.tan(sweep / count / 4)
  return Array.from({ length: count }, (_, index) => {
    const [start, end] = [index, index + 1].map((step) => firstAngle + (sweep * step) / count)
    return [place(start), place(start, handle), place(end, -handle), place(end)]
  })
}

export function readSubpaths(path: string): Subpath[] {
  const subpaths: Subpath[] = []
  let at = [0, 0]
  /** The last handle of the command before, which `S` and `T` mirror if it was of their kind. */
  let handles: { cubic?: PathPoint; quadratic?: PathPoint } = {}
  for (const { command, points, numbers } of readPathSteps(path)) {
    if (command === "m" || subpaths.at(-1)!.isClosed)
      subpaths.push({ start: command === "m" ? points[0] : at, curves: [], isClosed: false })
    const subpath = subpaths.at(-1)!
    const end = points.at(-1) ?? subpath.start
    if (command === "s") points.unshift(between(handles.cubic ?? at, at, 2))
    if (command === "t") points.unshift(between(handles.quadratic ?? at, at, 2))

    handles = {}
    if ("cs".includes(command)) {
      subpath.curves.push([at, ...points])
      handles.cubic = points[1]
    } else if ("qt".includes(command)) {
      subpath.curves.push([at, between(at, points[0], 2 / 3), between(end, points[0], 2 / 3), end])
      handles.quadratic = points[0]
    } else if (command === "a") subpath.curves.push(...arc(at, end, numbers))
    else if (command === "z") {
      if (distanceBetween(at, end) > 1e-6) subpath.curves.push(line(at, end))
      subpath.isClosed = true
    } else if (command !== "m") subpath.curves.push(line(at, end))
    at = end
  }
  return subpaths
}
