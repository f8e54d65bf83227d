// The cubic ease that CSS, SMIL and Lottie all have.
import { cubicBezier } from "keyspring"
import { bisect, clamp, lerp, round } from "keyspring/studio"
import { sliceCubic } from "./cubic.ts"

export type Bezier = readonly [x1: number, y1: number, x2: number, y2: number]

export const LINEAR: Bezier = [0, 0, 1, 1]

export function isLinear([x1, y1, x2, y2]: Bezier): boolean {
  return Math.abs(x1 - y1) < 1e-6 && Math.abs(x2 - y2) < 1e-6
}

/** The weights of the two handles at the parameter `t`. */
function weightsAt(t: number): [first: number, second: number] {
  return [3 * t * (1 - t) ** 2, 3 * t ** 2 * (1 - t)]
}

/** The parameter at which an ease with these handles has used `progress` of its time. */
function parameterAt(x1: number, x2: number, progress: number): number {
  return bisect(0, 1, (t) => {
    const [first, second] = weightsAt(t)
    return first * x1 + second * x2 + t ** 3 >= progress
  })
}

export function roundBezier([x1, y1, x2, y2]: Bezier): Bezier {
  return [round(clamp(x1, 0, 1), 4), round(y1, 4), round(clamp(x2, 0, 1), 4), round(y2, 4)]
}

/** The part of `ease` between two of its moments, as an ease of its own. It runs backwards if `to` comes first. */
export function sliceBezier(ease: Bezier, from: number, to: number): Bezier {
  if (isLinear(ease) || (from < 1e-9 && to > 1 - 1e-9)) return ease
  const [x1, y1, x2, y2] = ease
  const whole = [
    [0, 0],
    [x1, y1],
    [x2, y2],
    [1, 1],
  ]
  const [start, first, second, end] = sliceCubic(whole, parameterAt(x1, x2, from), parameterAt(x1, x2, to))
  if (Math.abs(end[1] - start[1]) < 1e-9) return LINEAR
  const inUnits = (point: number[], axis: number): number =>
    (point[axis] - start[axis]) / (end[axis] - start[axis])
  return [inUnits(first, 0), inUnits(first, 1), inUnits(second, 0), inUnits(second, 1)]
}

/** How far a move has come when a part of its time has passed. */
export interface Sample {
  moment: number
  progress: number
}

/** Whether `ease` passes within `slack` of every sample. */
export function followsSamples(ease: Bezier, samples: Sample[], slack: number): boolean {
  const progressAt = cubicBezier(...ease)
  return samples.every(({ moment, progress }) => Math.abs(progressAt(moment) - progress) <= slack)
}

/** The times of two handles, and the parameter that they give at evenly spaced moments. */
interface Pacing {
  x1: number
  x2: number
  parameters: number[]
}

const TABLE_STEPS = 64
const HANDLE_REACHES = [1 / 3, 0.2, 0.5, 0.1, 0.7]

let pacings: Pacing[] | undefined

function listPacings(): Pacing[] {
  return HANDLE_REACHES.flatMap((x1) =>
    HANDLE_REACHES.map((reach) => {
      const x2 = 1 - reach
      const parameters = Array.from({ length: TABLE_STEPS + 1 }, (_, step) =>
        parameterAt(x1, x2, step / TABLE_STEPS),
      )
      return { x1, x2, parameters }
    }),
  )
}

/** Once the times of the handles are fixed, an ease is linear in their heights, so least squares gives those. */
function fitHeights({ x1, x2, parameters }: Pacing, samples: Sample[]): { ease: Bezier; error: number } {
  const rows = samples.map(({ moment, progress }) => {
    const step = Math.min(Math.floor(moment * TABLE_STEPS), TABLE_STEPS - 1)
    const t = lerp(parameters[step], parameters[step + 1], moment * TABLE_STEPS - step)
    return [...weightsAt(t), progress - t ** 3]
  })
  const sum = (a: number, b: number): number => rows.reduce((total, row) => total + row[a] * row[b], 0)
  const determinant = sum(0, 0) * sum(1, 1) - sum(0, 1) ** 2
  const y1 = (sum(0, 2) * sum(1, 1) - sum(1, 2) * sum(0, 1)) / determinant
  const y2 = (sum(1, 2) * sum(0, 0) - sum(0, 2) * sum(0, 1)) / determinant
  const errors = rows.map(([first, second, wanted]) => Math.abs(first * y1 + second * y2 - wanted))
  return { ease: [x1, y1, x2, y2], error: Math.max(...errors) }
}

/** The ease that comes nearest to `samples`. Its handles are at most `overshoot` beyond the move's ends. */
export function fitBezier(samples: Sample[], overshoot: number): Bezier {
  const isAllowed = (height: number): boolean => height >= -overshoot - 0.02 && height <= 1.02 + overshoot
  const [best] = (pacings ??= listPacings())
    .map((pacing) => fitHeights(pacing, samples))
    .filter(({ ease }) => isAllowed(ease[1]) && isAllowed(ease[3]))
    .sort((a, b) => a.error - b.error)
  if (!best) return LINEAR
  const [x1, y1, x2, y2] = best.ease
  return [x1, clamp(y1, -overshoot, 1 + overshoot), x2, clamp(y2, -overshoot, 1 + overshoot)]
}
