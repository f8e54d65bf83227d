import { cubicBezier } from "keyspring"
import { clamp, parseEasing, solveSpring, type Curve, type LinearPoint } from "keyspring/studio"
import type { Bezier } from "./curves.ts"
import { minimize } from "./minimize.ts"
import { springOf, tidySpring, type SpringValues } from "./spring.ts"

export interface SpringFit {
  spring: SpringValues
  /** The largest distance between the spring and the easing, as a part of the travel, then and ever after. */
  error: number
}

/** A spring on a clock on which the easing lasts 1: [ln ω, √ζ], and the velocity if that is fitted too. */
type Shape = number[]

const MOST_SAMPLES = 1500

/** A plain exponential is approached by ever stiffer and more damped springs, so the search needs an end. */
const MOST_DAMPING_RATIO = 12

/** Hardly anyone damps a spring more. A fit that does is likelier to mimic a milder spring that was thrown. */
const USUAL_DAMPING_RATIO = 6

function springOfShape([logFrequency, rootRatio, velocity = 0]: Shape, duration = 1): SpringValues {
  return springOf(
    Math.exp(clamp(logFrequency, -3, 9)) / duration,
    Math.min(rootRatio ** 2, MOST_DAMPING_RATIO),
    1,
    velocity / duration,
  )
}

function misses(spring: SpringValues, samples: LinearPoint[], duration = 1): number[] {
  const { displacement } = solveSpring(spring, -1, spring.velocity)
  return samples.map(([progress, value]) => Math.abs(1 + displacement(progress * duration) - value))
}

function largest(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0)
}

function sumOfPowers(values: number[], power: number): number {
  return values.reduce((sum, value) => sum + value ** power, 0)
}

function sampleEvenly(curve: Curve, count: number, end = 1): LinearPoint[] {
  const places = Array.from({ length: count }, (_, index) => (end * (index + 0.5)) / count)
  return places.map((progress) => [progress, progress < 1 ? curve(progress) : 1])
}

/** The best of a coarse grid, and of the frequency that the curve's crossings of its target suggest. */
function startingShape(samples: LinearPoint[], ratios: number[], ...velocity: number[]): Shape {
  const crossings = samples
    .filter(([, value], index) => index && value > 1 !== samples[index - 1][1] > 1)
    .slice(0, 7)
  const frequencies = [2, 4, 7, 12, 20, 40, 80]
  if (crossings.length > 2)
    frequencies.push((Math.PI * (crossings.length - 1)) / (crossings.at(-1)![0] - crossings[0][0]))
  const shapes = frequencies.flatMap((frequency) =>
    ratios.map((ratio) => [Math.log(frequency), Math.sqrt(ratio), ...velocity]),
  )
  const costs = shapes.map((shape) => sumOfPowers(misses(springOfShape(shape), samples), 2))
  return shapes[costs.indexOf(Math.min(...costs))]
}

/**
 * The spring nearest to a CSS easing that is played over `duration` seconds. A `linear()` that was made from
 * a spring gives that spring back, in round numbers if it had them; `error` says whether it was one.
 */
export function fitSpring(easing: string, duration: number): SpringFit {
  const curve = parseEasing(easing)
  const places = (curve.corners ?? []).filter((progress) => progress > 0 && progress < 1)
  const stride = Math.ceil(places.length / MOST_SAMPLES)
  const stops = places
    .filter((_, index) => !(index % stride))
    .map((place): LinearPoint => [place, curve(place)])
  const even = sampleEvenly(curve, clamp(stops.length * 4, 150, MOST_SAMPLES), 1.25)
  // Of shapes that fit about as well, the least damped is preferred: the others lurch unseen between samples.
  const refine = (shape: Shape, samples: LinearPoint[], power: number): Shape =>
    minimize(
      (guess) => sumOfPowers(misses(springOfShape(guess), samples), power) * (4 + guess[1] ** 2),
      shape,
      0.05,
    )
  const errorOf = (shape: Shape, samples: LinearPoint[]): number =>
    largest(misses(springOfShape(shape), samples))

  const start = refine(startingShape(even, [0.01, 0.05, 0.15, 0.4, 0.7, 1, 2, 4]), even, 2)
  const firstSlope = even[0][1] / even[0][0]
  const starts = [[...start, 0], ...[0.3, 1, 2].map((ratio) => startingShape(even, [ratio], firstSlope))]
  // The chords of a sampled spring cut its corners, but the stops lie on the spring itself.
  const onStops = stops.length > 4 ? starts.map((shape) => refine(refine(shape, stops, 2), stops, 2)) : []
  const sampled = onStops.filter((shape) => errorOf(shape, even) < 0.03)
  const samples = sampled.length ? stops : even
  const moving = sampled.length ? sampled : [refine(starts[0], even, 2)]
  // Overdamped springs can share all their stops, and differ only in the instants before the first.
  const between = [...sampleEvenly(curve, 16, 0.01), ...even]
  const totalError = (shape: Shape): number =>
    errorOf(shape, samples) + errorOf(shape, between) + 0.0001 * shape[1] ** 2
  const [thrown] = moving.sort((a, b) => totalError(a) - totalError(b))
  // A high power weighs the largest miss the most.
  const fromRest = refine(start, samples, sampled.length ? 2 : 16)
  // A starting velocity always helps a little. It is kept only where it plainly belongs to the curve.
  const helps = (points: LinearPoint[]): boolean =>
    errorOf(thrown, points) < Math.min(errorOf(fromRest, points) * 0.6 - 0.0001, 0.02)
  const isMimicked =
    sampled.length > 0 && fromRest[1] ** 2 > USUAL_DAMPING_RATIO && totalError(thrown) < totalError(fromRest)
  const isThrown = helps(samples) || helps(between) || isMimicked
  const exact = springOfShape(isThrown ? thrown : fromRest, duration)

  const allowed = largest(misses(exact, samples, duration)) * 1.1 + 0.0002
  const rounded = [2, 3, 4].map((digits) => tidySpring(exact, digits))
  const spring =
    rounded.find((guess) => largest(misses(guess, samples, duration)) <= allowed) ?? tidySpring(exact, 6)
  const everywhere = [...stops, ...sampleEvenly(curve, even.length * 16, 2), [1, 1] as LinearPoint]
  return { spring, error: largest(misses(spring, everywhere, duration)) }
}

/** The `cubic-bezier()` nearest to any CSS easing. */
export function fitBezier(easing: string): Bezier {
  const samples = sampleEvenly(parseEasing(easing), 24)
  const legal = ([x1, y1, x2, y2]: number[]): Bezier => [clamp(x1, 0, 1), y1, clamp(x2, 0, 1), y2]
  const cost = (handles: number[]): number => {
    const curve = cubicBezier(...legal(handles))
    return sumOfPowers(
      samples.map(([progress, value]) => curve(progress) - value),
      2,
    )
  }
  return legal(minimize(cost, [0.33, 0.33, 0.67, 0.67], 0.2))
}
