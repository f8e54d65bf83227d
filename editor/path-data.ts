import { round } from "keyspring/studio"

export interface PathPoint {
  x: number
  y: number
}

/** One command of SVG path data, in absolute coordinates. It ends at its last point; any before that are controls. */
export interface PathStep {
  command: string
  points: PathPoint[]
  /** An arc's radii, rotation and flags. */
  arc?: number[]
}

const ARGUMENT_COUNTS: Record<string, number> = { M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0 }

/** Reads path data as far as it is valid, as a browser does. `H` and `V` become `L`, so that their ends move freely. */
export function readPath(data: string): PathStep[] {
  const steps: PathStep[] = []
  let rest = data.replace(/^\s*path\(\s*["']|["']\s*\)\s*$/g, "")
  const take = (pattern: RegExp): string | undefined => {
    const [whole = "", piece] = pattern.exec(rest) ?? []
    rest = rest.slice(whole.length)
    return piece
  }
  let [present, start] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ]
  let implied: string | undefined

  for (let letter; (letter = take(/^[\s,]*([mlhvcsqtaz])/i) ?? implied);) {
    const command: string = letter.toUpperCase()
    // An arc's two flags are one digit each, and need nothing between them.
    const numbers = Array.from({ length: ARGUMENT_COUNTS[command] }, (_, place) =>
      Number(
        take(
          command === "A" && (place === 3 || place === 4)
            ? /^[\s,]*([01])/
            : /^[\s,]*([-+]?\d*\.?\d+(?:e[-+]?\d+)?)/i,
        ),
      ),
    )
    if (numbers.some(Number.isNaN)) break
    const origin = letter === command ? { x: 0, y: 0 } : present
    const arc = command === "A" ? numbers.splice(0, 5) : undefined
    if (command === "H") numbers.push(present.y - origin.y)
    if (command === "V") numbers.unshift(present.x - origin.x)
    const points = numbers.flatMap((x, place) =>
      place % 2 ? [] : { x: origin.x + x, y: origin.y + numbers[place + 1] },
    )
    steps.push({ command: command.replace(/[HV]/, "L"), points, ...(arc && { arc }) })
    present = points.at(-1) ?? start
    if (command === "M") start = present
    implied = command === "Z" ? undefined : letter.replace("M", "L").replace("m", "l")
  }
  return steps
}

export function writePath(steps: readonly PathStep[]): string {
  const write = ({ command, points, arc = [] }: PathStep): string =>
    command + [...arc, ...points.flatMap(({ x, y }) => [round(x, 2), round(y, 2)])].join(" ")
  return steps.map(write).join(" ")
}

export function shifted({ x, y }: PathPoint, by: PathPoint, factor = 1): PathPoint {
  return { x: x + by.x * factor, y: y + by.y * factor }
}

/** A point's step, and its place among that step's points. */
export type PointPlace = [step: number, point: number]

/** The end of a step that a control point steers from: for a curve's first control, that of the step before. */
export function anchorOf(steps: readonly PathStep[], [step, point]: PointPlace): PathPoint {
  const { command, points } = steps[step]
  const isLeading = command === "C" && !point
  return (isLeading && steps[step - 1]?.points.at(-1)) || points[points.length - 1]
}

/** Moves one point. A step's end takes its controls along, and so does an end that closes the path on the same spot. */
export function movePoint(steps: readonly PathStep[], [step, point]: PointPlace, by: PathPoint): PathStep[] {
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
export interface PenPoint extends PathPoint {
  pull?: PathPoint
}

/** The path through the pen's points: straight between two corners, and curved beside a pulled one. */
export function penPath(points: readonly PenPoint[], isClosed = false): PathStep[] {
  const control = (point: PenPoint, side: number): PathPoint =>
    shifted(point, point.pull ?? { x: 0, y: 0 }, side)
  const steps = (isClosed ? [...points, points[0]] : points).map((to, index, all): PathStep => {
    const [from, end] = [all[index - 1], control(to, 0)]
    if (!from) return { command: "M", points: [end] }
    if (!from.pull && !to.pull) return { command: "L", points: [end] }
    return { command: "C", points: [control(from, 1), control(to, -1), end] }
  })
  return isClosed ? [...steps, { command: "Z", points: [] }] : steps
}

export function shiftPath(steps: readonly PathStep[], by: PathPoint): PathStep[] {
  return steps.map((step) => ({ ...step, points: step.points.map((point) => shifted(point, by)) }))
}
