import { clamp, countBefore, lerp, wrap } from "../math.ts"
import { divide } from "./match-paths.ts"
import { readSubpaths, sizeOf, splitCurve } from "./path-curves.ts"

/** A place on a path, and the direction in which the path runs there. */
export interface PathPlace {
  x: number
  y: number
  /** In degrees clockwise from the right. It keeps counting past a full turn, so it never jumps by 360. */
  angle: number
}

export interface MeasuredPath {
  length: number
  /** The length from the start to the end of each curve. */
  ends: number[]
  /** The place at `fraction` of the length. Below 0 and above 1 it follows the tangent. */
  pointAt(fraction: number): PathPlace
}

interface Sample extends PathPlace {
  /** The length of the path up to here. */
  distance: number
}

/** Straight lines between samples about a pixel apart stray far less than that from the curve. */
const FEWEST_SAMPLES = 32
const MOST_SAMPLES = 500

/** A handle may lie on its point, where the curve has no direction. Just inside the ends it has one. */
const INSIDE = 1e-5

const DEGREE = Math.PI / 180

/** Measures SVG path data, so that places on it can be found by their distance from its start. */
export function measurePath(path: string): MeasuredPath {
  const samples: Sample[] = []
  const curves = readSubpaths(path).flatMap((subpath) => divide(subpath, 1))
  const ends = curves.map((curve) => {
    const count = clamp(Math.ceil(sizeOf(curve)), FEWEST_SAMPLES, MOST_SAMPLES)
    for (let step = 0; step <= count; step++) {
      const [[, , before, [x, y]], [, after]] = splitCurve(curve, clamp(step / count, INSIDE, 1 - INSIDE))
      const direction = Math.atan2(after[1] - before[1], after[0] - before[0]) / DEGREE
      const last = samples.at(-1) ?? { x, y, angle: 0, distance: 0 }
      const distance = last.distance + (step && Math.hypot(x - last.x, y - last.y))
      samples.push({ x, y, distance, angle: wrap(last.angle - 180, last.angle + 180, direction) })
    }
    return samples.at(-1)!.distance
  })
  const length = ends.at(-1)!

  function pointAt(fraction: number): PathPlace {
    const within = clamp(fraction, 0, 1) * length
    const next = countBefore(samples, ({ distance }) => distance >= within) || 1
    const [from, to] = [samples[next - 1], samples[next]]
    const part = (within - from.distance) / (to.distance - from.distance) || 0
    const angle = lerp(from.angle, to.angle, part)
    const beyond = fraction * length - within
    return {
      x: lerp(from.x, to.x, part) + beyond * Math.cos(angle * DEGREE),
      y: lerp(from.y, to.y, part) + beyond * Math.sin(angle * DEGREE),
      angle,
    }
  }
  return { length, ends, pointAt }
}
