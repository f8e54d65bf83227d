import { fitPolyline, INSTANT, type Reading } from "../easing/fit.ts"
import { formatLinear } from "../easing/linear.ts"
import { clamp } from "../math.ts"
import { isPlainEasing } from "../native/engines.ts"
import type { Values } from "../values/value.ts"
import { rowAt, valueAt, type Segment, type SolvedTrack } from "./track.ts"

/** How far a compiled animation may stray from the exact one, in pixels. Resting a spring costs 0.1 more. */
const FIT_PIXELS = 0.15

/** Thousands of overlapping springs share this many sampling points, so that compiling them still ends soon. */
const MOST_CORNERS = 8000

/** A native keyframe of one CSS property, timed in seconds. */
export interface Frame {
  time: number
  /** The value of each track; `renderProperty` makes CSS of them. */
  values: Values
  /** A CSS easing up to the next frame. Linear if missing. */
  easing?: string
  /** The segment whose ease `easing` is, when it is no more than that. */
  segment?: Segment
}

interface TrackSegment {
  track: SolvedTrack
  segment: Segment
}

/** Moves that overlap in time, and so have to be compiled together. */
interface Run {
  start: number
  end: number
  moves: TrackSegment[]
}

function findRuns(tracks: SolvedTrack[]): Run[] {
  const moves = tracks.flatMap((track) => track.segments.map((segment) => ({ track, segment })))
  // Jumps come before the moves that start at their time.
  moves.sort((a, b) => a.segment.start - b.segment.start || +!b.segment.gap - +!a.segment.gap)
  const runs: Run[] = []
  for (const move of moves) {
    const { start, end } = move.segment
    const run = runs.at(-1)
    if (run && start < run.end - INSTANT) {
      run.moves.push(move)
      run.end = Math.max(run.end, end)
    } else runs.push({ start, end, moves: [move] })
  }
  return runs
}

/** What the browser mixes in place of these channels, in pixels: a product of scales, or 1 / perspective. */
function derivedSignals({ scale = 1, scaleX = 1, scaleY = 1, perspective }: Values): number[] {
  return [500 * +scale * +scaleX, 500 * +scale * +scaleY, 250_000 / (+(perspective ?? 0) || Infinity)].map(
    (signal) => signal || 0,
  )
}

/** `points` of one dimension as an easing from the value `from` to the value `to`. */
function toLinear(
  points: Reading[],
  { start, end }: Run,
  from: number,
  to: number,
  tolerance: number,
): string {
  return formatLinear(
    points.map(({ time, values }) => [(time - start) / (end - start), (values[0] - from) / (to - from)]),
    (tolerance * 0.15) / Math.abs(to - from),
  )
}

function compileRun(run: Run, before: Values, after: Values, tolerance: number, isPlain: boolean): Frame[] {
  const { start, end, moves } = run
  const tracks = [...new Set(moves.map(({ track }) => track))]
  const names = tracks.map(({ property }) => property)
  const lead = moves.reduce((a, b) => (b.segment.travel > a.segment.travel ? b : a)).segment
  const last: Frame = { time: end, values: after }
  const fit = (signal: (time: number) => number[]): Reading[] => {
    const corners = moves.flatMap(({ segment }) => {
      const own = segment.timing.corners()
      const stride = Math.ceil((own.length * moves.length) / MOST_CORNERS)
      return own.flatMap((time, index) =>
        index % stride && index < own.length - 1 ? [] : Math.min(segment.start + time, segment.end),
      )
    })
    return fitPolyline(signal, [...corners, end], tolerance * 0.85)
  }
  if (end - start < 4 * INSTANT) return [{ time: start, values: before }, last]

  const isCurved =
    names.includes("perspective") ||
    (names.includes("scale") && names.some((name) => /^scale[XY]/.test(name)))
  const inStep = ({ segment: { start, gap, ease } }: TrackSegment): boolean =>
    start === lead.start &&
    (gap === lead.gap || (typeof ease === "object" && "stiffness" in ease)) &&
    (ease === lead.ease || (typeof ease === "object" && JSON.stringify(ease) === JSON.stringify(lead.ease)))
  // A spring thrown from almost its target swings too many travels for an easing to hold with any precision.
  const isThrown = typeof lead.ease === "object" && lead.travel < 1 && "velocity" in lead.ease && lead.mixer
  // Values that cannot be added have no frames between them, whatever the engine would like.
  const needsFrames = isPlain && lead.mixer && !(typeof lead.ease === "string" && isPlainEasing(lead.ease))
  if (!isCurved && !isThrown && !needsFrames && moves.every(inStep)) {
    const { ease, timing, travel } = lead
    const arrives = Math.abs(timing.progress(end - start - INSTANT) - 1) * travel < tolerance
    const first: Frame = { time: start, values: before, segment: lead }
    if (typeof ease === "string") first.easing = ease
    else {
      const points = fit((time) => [timing.progress(time - start) * Math.max(travel, 50)])
      if (arrives) points.at(-1)!.values = [Math.max(travel, 50)]
      first.easing = toLinear(points, run, 0, Math.max(travel, 50), tolerance)
    }
    // Browsers end on the last easing's output, so one that stops short needs a frame to land on.
    return arrives || /^(step|ease|cubic|linear$)/.test(first.easing) ? [first, last] : [first, last, last]
  }

  const mixers = tracks.map((track) => moves.find((move) => move.track === track)?.segment.mixer)
  const valuesAt = (time: number): Values => ({
    ...before,
    ...Object.fromEntries(tracks.map((track) => [track.property, valueAt(track, time)])),
  })
  const points = fit((time) => {
    // At the very end the next run has begun, which is no part of this one.
    const moment = Math.min(time, end - INSTANT)
    const signals: number[] = []
    tracks.forEach((track, index) => {
      const row = rowAt(track, moment)
      mixers[index]?.slots.forEach(({ pixels, min, max }, slot) =>
        signals.push(pixels * clamp(row[slot], min, max)),
      )
    })
    return isCurved ? [...signals, ...derivedSignals(valuesAt(moment))] : signals
  })
  const frames: Frame[] = [{ time: start, values: before }]
  const [mixer] = mixers
  if (mixer && !isPlain && points[0].values.length === 1) {
    // One number is two frames and an easing, which starts several times sooner than many frames.
    const { pixels } = mixer.slots[0]
    const levels = points.map(({ values }) => values[0]).sort((a, b) => a - b)
    const [low, high] = [levels[0], levels.at(-1)!]
    const [from, to] = [moves[0].segment.row, moves.at(-1)!.segment.row + 1].map(
      (row) => mixer.rows[row][0] * pixels,
    )
    if (Math.abs(to - from) > (high - low) / 10) {
      const closing = points.at(-1)!
      const arrives = Math.abs(closing.values[0] - to) < tolerance
      if (arrives) closing.values = [to]
      frames[0].easing = toLinear(points, run, from, to, tolerance)
      return arrives ? [...frames, last] : [...frames, last, last]
    }
    // It comes back to about where it began, so the easing runs between its extremes.
    const at = (level: number): Values => ({ ...before, [names[0]]: mixer.format([level / pixels]) })
    if (high > low) {
      frames.push({ time: start, values: at(low), easing: toLinear(points, run, low, high, tolerance) })
      frames.push({ time: end, values: at(high) })
    }
    return [...frames, last]
  }
  points.forEach(({ time }, index) => {
    const isBeforeJump = time === end || points[index + 1].time === time
    frames.push({ time, values: valuesAt(isBeforeJump ? time - INSTANT : time) })
  })
  return [...frames, last]
}

/**
 * Compiles the tracks that share one CSS property to native keyframes. An ease stays the CSS easing that it
 * is, a spring or any single number becomes one `linear()`, and only what is left is baked into many frames.
 * If it `isPlain`, all that would need `linear()` or `steps()` is baked.
 */
export function compileFrames(tracks: SolvedTrack[], tolerance = FIT_PIXELS, isPlain = false): Frame[] {
  let values: Values = Object.fromEntries(
    tracks.map(({ property, keyframes }) => [property, keyframes[0].value]),
  )
  const frames: Frame[] = []
  for (const run of findRuns(tracks)) {
    const before = values
    values = { ...before }
    for (const { track, segment } of run.moves) values[track.property] = segment.to
    for (const frame of compileRun(run, before, values, tolerance, isPlain)) {
      const previous = frames.at(-1)
      const repeats =
        previous !== frame &&
        previous?.time === frame.time &&
        JSON.stringify(previous.values) === JSON.stringify(frame.values)
      if (repeats) frames.pop()
      frames.push(previous && frame.time < previous.time ? { ...frame, time: previous.time } : frame)
    }
  }
  return frames.length ? frames : [{ time: 0, values }]
}
