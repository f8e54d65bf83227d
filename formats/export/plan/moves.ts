import type { Value } from "keyspring"
import {
  fitPolyline,
  parseEasing,
  readLinearStops,
  round,
  sampleTrack,
  splitEasing,
  bisect,
  type Frame,
  type LinearPoint,
  type Mixer,
  type Segment,
  type SolvedTrack,
} from "keyspring/studio"
import { cornersOf, curveToLinear } from "../../springs/curves.ts"
import { OWN_VALUE } from "../conventions.ts"
import { framesOf, shortest, timeSlack } from "./frames.ts"
import { libraryMixer } from "./library-mixer.ts"
import type { ClipPlan, TargetTrack } from "./plan.ts"
import { spellPosition } from "./positions.ts"

/**
 * One step of a track for a library that mixes values itself. `from` and `to` have one shape, since such
 * libraries mix only the numbers in them. A move that takes no time is a jump.
 */
export interface Move {
  start: number
  end: number
  from: Value
  to: Value
  /** A CSS easing. */
  easing: string
  /** Set if the move is exactly this segment, with its own ease. */
  segment?: Segment
}

/** A track as moves, and the value that it has before the first. */
export interface Moves {
  initial: Value
  moves: Move[]
}

const jump = (time: number, from: Value, to: Value): Move => ({
  start: time,
  end: time,
  from,
  to,
  easing: "linear",
})
const tidy = (value: Value): Value => (typeof value === "number" ? round(value, 4) : value)

/** Values that cannot be added: a transform goes through the matrices that CSS makes, and anything else switches. */
function bake(track: SolvedTrack, start: number, end: number, from: Value, to: Value): Move[] {
  const at = (time: number): string =>
    `${sampleTrack(track, Math.min(Math.max(time, start + 1e-6), end - 1e-6))}`
  if (!at((start + end) / 2).startsWith("matrix") || [from, to].includes(at((start + end) / 2))) {
    const time = bisect(start, end, (moment) => (sampleTrack(track, moment) ?? OWN_VALUE) !== from)
    return [jump(round(time, 6), from, to)]
  }
  const signal = (time: number): number[] => {
    const numbers = at(time)
      .replace(/^\w+\(|\)$/g, "")
      .split(",")
      .map(Number)
    const translation = numbers.length === 6 ? [4, 5] : [12, 13, 14]
    // The last column bends the whole picture, and a little of it goes a long way.
    return numbers.map(
      (number, slot) =>
        number * (translation.includes(slot) ? 1 : numbers.length > 6 && slot % 4 === 3 ? 1e5 : 500),
    )
  }
  const times = fitPolyline(signal, [start, (start + end) / 2, end], 0.2).map(({ time }) => time)
  return times.slice(1).map((time, index) => ({
    start: times[index],
    end: time,
    from: at(times[index]),
    to: at(time),
    easing: "linear",
  }))
}

/** How far a move that stops at zero may stray from the exact one, in pixels. */
const FLOOR_FIT = 0.08

/** A native animation stops a size at zero. A library would write a negative one, which the browser ignores. */
function stopAtZero(move: Move, { rows: [from, to], slots }: Mixer, property: string): Move[] {
  const curve = parseEasing(move.easing)
  const corners = cornersOf(curve)
  const pixelsAt = (progress: number): number[] =>
    slots.map(({ pixels }, slot) => pixels * (from[slot] + (to[slot] - from[slot]) * curve(progress)))
  const isSize = slots.map(({ min, max }) => min === 0 && max === Infinity)
  // A spring that barely dips stays a spring.
  const lowest = move.segment ? -FLOOR_FIT : 0
  if (!corners.some((corner) => pixelsAt(corner).some((level, slot) => isSize[slot] && level < lowest)))
    return [move]

  if (slots.length === 1) {
    const [first, last] = [from, to].map(([amount]) => amount * slots[0].pixels)
    // It stays clear of zero by more than the easing is rounded.
    const floor = Math.min(first, last, FLOOR_FIT / 4)
    const stopped = (progress: number): number =>
      (Math.max(pixelsAt(progress)[0], floor) - first) / (last - first)
    const easing = curveToLinear(Object.assign(stopped, { corners }), FLOOR_FIT / Math.abs(last - first))
    return [{ ...move, easing, segment: undefined }]
  }
  const signal = (progress: number): number[] => [
    curve(progress),
    ...pixelsAt(progress).map((level, slot) => (isSize[slot] ? Math.max(level, 0) : level)),
  ]
  const points = fitPolyline(signal, corners, FLOOR_FIT).map(({ time, values }): LinearPoint => [
    time,
    values[0],
  ])
  return straighten(move, points, property)
}

export function movesOf(track: TargetTrack, clip: ClipPlan): Moves {
  const { property } = track
  const frames = framesOf([track], clip)
  const slack = timeSlack([track])
  const valueOf = ({ values }: Frame): Value => spellPosition(property, values[property]!)
  const moves = frames.slice(1).flatMap((next, index): Move[] => {
    const frame = frames[index]
    const [from, to] = [frame, next].map(valueOf)
    const [start, end] = [frame, next].map(({ time }) => shortest(time, slack))
    if (from === to) return []
    if (end <= start) return [jump(start, tidy(from), tidy(to))]
    const mixer = libraryMixer(from, to, property)
    const { easing = "linear", segment } = frame
    // In a state, the library reads the value that is not known here from the page.
    if (track.takesOver && [from, to].includes(OWN_VALUE)) return [{ start, end, from, to, easing, segment }]
    if (!mixer) return bake(track, start, end, from, to)
    const [first, last] = mixer.rows.map((row) => tidy(mixer.format(row)))
    return stopAtZero({ start, end, from: first, to: last, easing, segment }, mixer, property)
  })
  return { initial: moves[0]?.from ?? tidy(valueOf(frames[0])), moves }
}

/** The corners of an easing that is made of straight lines: `linear()` or `steps()`. */
export function pointsOf(easing: string): LinearPoint[] | undefined {
  const [name, args] = splitEasing(easing)
  if (name === "cubic-bezier" || easing === "linear") return
  const curve = parseEasing(easing)
  if (name === "linear") {
    const inner = readLinearStops(args).filter(([input]) => input > 0 && input < 1)
    return [[0, curve(0)], ...inner, [1, curve(1 - 1e-9)]]
  }
  const count = Math.min(+args[0], 1000)
  return Array.from({ length: count }).flatMap((_, step): LinearPoint[] =>
    [step, step + 1].map((edge) => [edge / count, curve((step + 0.5) / count)]),
  )
}

/** `move` as straight moves through `points`, for an easing that a library cannot take. */
export function straighten(move: Move, points: LinearPoint[], property: string): Move[] {
  const mixer = libraryMixer(move.from, move.to, property)
  if (!mixer) return [move]
  const [from, to] = mixer.rows
  const stops = [[0, 0], ...points, [1, 1]].map(([input, output]) => ({
    time: round(move.start + input * (move.end - move.start), 6),
    value: tidy(mixer.format(from.map((number, slot) => number + (to[slot] - number) * output))),
  }))
  return stops
    .slice(1)
    .flatMap(({ time, value }, index) =>
      value === stops[index].value
        ? []
        : { start: stops[index].time, end: time, from: stops[index].value, to: value, easing: "linear" },
    )
}
