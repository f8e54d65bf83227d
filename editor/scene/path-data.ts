import { readPathSteps, round } from "keyspring/studio"
import type { Point } from "./point.ts"

/** One command of SVG path data, in absolute coordinates. It ends at its last point; any before that are controls. */
export interface PathStep {
  command: string
  points: Point[]
  /** An arc's radii, rotation and flags. */
  arc?: number[]
}

/** Reads path data as far as it is valid, as a browser does. `H` and `V` become `L`, so that their ends move freely. */
export function readPath(data: string): PathStep[] {
  const steps: PathStep[] = []
  try {
    for (const { command, points, numbers } of readPathSteps(
      data.replace(/^\s*path\(\s*["']|["']\s*\)\s*$/g, ""),
    )) {
      steps.push({
        command: command.replace(/[hv]/, "l").toUpperCase(),
        points: points.map(([x, y]) => ({ x, y })),
        ...(command === "a" && { arc: numbers.slice(0, 5) }),
      })
    }
  } catch {
    // The steps before the fault are drawn, so they can be moved.
  }
  return steps
}

export function writePath(steps: readonly PathStep[]): string {
  const write = ({ command, points, arc = [] }: PathStep): string =>
    command + [...arc, ...points.flatMap(({ x, y }) => [round(x, 2), round(y, 2)])].join(" ")
  return steps.map(write).join(" ")
}

export function shifted({ x, y }: Point, by: Point, factor = 1): Point {
  return { x: x + by.x * factor, y: y + by.y * factor }
}

/** A point's step, and its place among that step's points. */
export type PointPlace = [step: number, point: number]

/** The end of a step that a control point steers from: for a curve's first control, that of the step before. */
export function anchorOf(steps: readonly PathStep[], [step, point]: PointPlace): Point {
  const { command, points } = steps[step]
  const isLeading = command === "C" && !point
  return (isLeading && steps[step - 1]?.points.at(-1)) || points[points.length - 1]
}

/** Moves one point. A step's end takes its controls along, and so does an end that closes the path on the same spot. */
export function movePoint(steps: readonly PathStep[], [step, point]: PointPlace, by: Point): PathStep[] {
  const held = steps[step].points[point]
  const isEnd = point === steps[step].points.length - 1
  return steps.map((other, index) => ({
    ...other,
    points: other.points.map((own, place) => {
      const { x, y } = other.command === "Q" ? own : anchorOf(steps, [index, place])
      return own === held || (isEnd && x === held.x && y === held.y) ? shifted(own, by) : own
    }),
  }))
}

/** A point that the pen has set, and how far its outgoing control was pulled from it. */
export interface PenPoint extends Point {
  pull?: Point
}

/** The path through the pen's points: straight between two corners, and curved beside a pulled one. */
export function penPath(points: readonly PenPoint[], isClosed = false): PathStep[] {
  const control = (point: PenPoint, side: number): Point => shifted(point, point.pull ?? { x: 0, y: 0 }, side)
  const steps = (isClosed ? [...points, points[0]] : points).map((to, index, all): PathStep => {
    const [from, end] = [all[index - 1], control(to, 0)]
    if (!from) return { command: "M", points: [end] }
    if (!from.pull && !to.pull) return { command: "L", points: [end] }
    return { command: "C", points: [control(from, 1), control(to, -1), end] }
  })
  return isClosed ? [...steps, { command: "Z", points: [] }] : steps
}

export function shiftPath(steps: readonly PathStep[], by: Point): PathStep[] {
  return steps.map((step) => ({ ...step, points: step.points.map((point) => shifted(point, by)) }))
}
