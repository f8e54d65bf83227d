import { countBefore, lerp, round } from "../math.ts"
import type { Curve, LinearPoint } from "./curve.ts"
import { fitPolyline } from "./fit.ts"

/** Reads the stops of `linear()`, such as `["0", "0.5 20% 40%", "1"]`, and places those that have no position. */
export function readLinearStops(stops: string[]): LinearPoint[] {
  const points: LinearPoint[] = []
  let placed = 0
  stops.forEach((stop, index) => {
    const words = stop.trim().split(/\s+/)
    const inputs = words.filter((word) => word.endsWith("%")).map((word) => +word.slice(0, -1) / 100)
    const outputs = words.filter((word) => !word.endsWith("%"))
    const output = outputs.length === 1 && inputs.length < 3 && outputs[0] ? +outputs[0] : NaN
    if (!inputs.length && index % (stops.length - 1)) return points.push([NaN, output])
    for (const input of inputs.length ? inputs : [index && 1]) {
      const last = points.length
      const from = points[placed]?.[0] ?? input
      const to = Math.max(from, input)
      points.push([to, output])
      for (let between = placed + 1; between < last; between++) {
        points[between][0] = lerp(from, to, (between - placed) / (last - placed))
      }
      placed = last
    }
  })
  return points
}

/** The CSS `linear()` easing through `points`, as a function. */
export function linearCurve(points: LinearPoint[]): Curve {
  const curve: Curve = (progress) => {
    const passed = countBefore(points, ([input]) => input > progress)
    const index = Math.min(Math.max(passed, 1), points.length - 1)
    const [[fromInput, from], [toInput, to]] = points.slice(index - 1, index + 1)
    return fromInput === toInput ? to : lerp(from, to, (progress - fromInput) / (toInput - fromInput))
  }
  curve.corners = points.map(([input]) => input)
  return curve
}

/** The CSS easing that stays within `tolerance` of `progress`, from time 0 to the last of `corners`. */
export function fitLinear(progress: (time: number) => number, corners: number[], tolerance: number): string {
  const duration = Math.max(...corners)
  const readings = fitPolyline((time) => [progress(time)], corners, tolerance * 0.85)
  return formatLinear(
    readings.map(({ time, values }) => [time / duration, values[0]]),
    tolerance * 0.15,
  )
}

/** Writes `points` as CSS, with as few digits as keep the curve within `slack` of them. */
export function formatLinear(points: LinearPoint[], slack: number): string {
  const digitsFor = (size: number): number => Math.min(Math.max(Math.ceil(Math.log10(size / slack)), 0), 8)
  const slopeTo = (index: number, [input, output]: LinearPoint): number => {
    const other = points[index]
    return other && other[0] !== input ? Math.abs((other[1] - output) / (other[0] - input)) : 0
  }
  const stops = points.map((point, index) => {
    const output = round(point[1], digitsFor(1))
    if (!index || index === points.length - 1) return output
    // A jump has no slope to go by, and must land on its instant.
    const jumps = points[index - 1][0] === point[0] || points[index + 1][0] === point[0]
    const slope = Math.max(slopeTo(index - 1, point), slopeTo(index + 1, point))
    return `${output} ${round(point[0] * 100, jumps ? 6 : digitsFor(slope / 100))}%`
  })
  return `linear(${stops.join(", ")})`
}
