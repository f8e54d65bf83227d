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

/** Segments that overlap in time, and so have to be compiled together. */
export interface Run {
  start: number
  end: number
  members: TrackSegment[]
}

/** A run, with every track's value before and after it, and how many pixels its frames may stray. */
export interface FramedRun extends Run {
  before: Values
  after: Values
  tolerance: number
}

/** Gives fewer frames for a run than one for each of its `readings`, if it can. */
export type Shortener = (run: FramedRun, readings: Reading[]) => Frame[] | undefined

/** In the order of their starts. At one time, a jump comes before a move. */
function compareStarts({ segment: a }: TrackSegment, { segment: b }: TrackSegment): number {
  return a.start - b.start || Math.sign(a.gap) - Math.sign(b.gap)
}

function findRuns(tracks: SolvedTrack[]): Run[] {
  const all = tracks.flatMap((track) => track.segments.map((segment) => ({ track, segment })))
  const runs: Run[] = []
  for (const member of all.sort(compareStarts)) {
    const { start, end } = member.segment
    const run = runs.at(-1)
    if (run && start < run.end - INSTANT) {
      run.members.push(member)
      run.end = Math.max(run.end, end)
    } else runs.push({ start, end, members: [member] })
  }
  return runs
}

/** What the browser mixes in place of these channels, in pixels: a product of scales, or 1 / perspective. */
function derivedSignals({ scale = 1, scaleX = 1, scaleY = 1, perspective }: Values): number[] {
  return [500 * +scale * +scaleX, 500 * +scale * +scaleY, 250_000 / (+(perspective ?? 0) || Infinity)].map(
    (signal) => signal || 0,
  )
}

/** `readings` of one dimension as an easing from the value `from` to the value `to`. */
export function toLinear(
  readings: Reading[],
  { start, end, tolerance }: FramedRun,
  from: number,
  to: number,
): string {
  return formatLinear(
    readings.map(({ time, values }) => [(time - start) / (end - start), (values[0] - from) / (to - from)]),
    (tolerance * 0.15) / Math.abs(to - from),
  )
}

function fitRun({ members, end, tolerance }: FramedRun, signal: (time: number) => number[]): Reading[] {
  const corners = members.flatMap(({ segment }) => {
    const own = segment.timing.corners()
    const stride = Math.ceil((own.length * members.length) / MOST_CORNERS)
    const kept = own.filter((_, index) => index % stride === 0 || index === own.length - 1)
    return kept.map((time) => Math.min(segment.start + time, segment.end))
  })
  return fitPolyline(signal, [...corners, end], tolerance * 0.85)
}

/** Whether the browser mixes something else than the channels themselves, so that a straight move is not straight. */
function isCurved({ members }: Run): boolean {
  const has = (name: string): boolean => members.some(({ track }) => track.property === name)
  return has("perspective") || (has("scale") && (has("scaleX") || has("scaleY")))
}

/** Whether two segments start together and keep the same pace. Physics sets a spring's pace, whatever its gap. */
function isInStep({ start, gap, ease }: Segment, lead: Segment): boolean {
  const isSpring = typeof ease === "object"
  if (start !== lead.start || (gap !== lead.gap && !(isSpring && "stiffness" in ease))) return false
  return isSpring ? JSON.stringify(ease) === JSON.stringify(lead.ease) : ease === lead.ease
}

function fitsOneEasing(run: Run, lead: Segment, isPlain: boolean): boolean {
  const { ease, travel, mixer } = lead
  // A spring thrown from almost its target swings too many travels for an easing to hold with any precision.
  const isThrown = typeof ease === "object" && travel < 1 && "velocity" in ease
  const isRefused = isPlain && !(typeof ease === "string" && isPlainEasing(ease))
  // Values that cannot be added have no frames between them, whatever the engine would like.
  if (mixer && (isThrown || isRefused)) return false
  return !isCurved(run) && run.members.every(({ segment }) => isInStep(segment, lead))
}

/** Two frames, with the easing of `lead` between them. */
function easeRun(run: FramedRun, lead: Segment): Frame[] {
  const { start, end, before, after, tolerance } = run
  const { ease, timing, travel } = lead
  const arrives = Math.abs(timing.progress(end - start - INSTANT) - 1) * travel < tolerance
  let easing = ease
  if (typeof easing !== "string") {
    // Even a short move keeps the shape of its curve.
    const length = Math.max(travel, 50)
    const readings = fitRun(run, (time) => [timing.progress(time - start) * length])
    if (arrives) readings.at(-1)!.values = [length]
    easing = toLinear(readings, run, 0, length)
  }
  const first: Frame = { time: start, values: before, segment: lead, easing }
  const last: Frame = { time: end, values: after }
  // Browsers end on the last easing's output, so one that stops short needs a frame to land on.
  return arrives || /^(step|ease|cubic|linear$)/.test(easing) ? [first, last] : [first, last, last]
}

/** A frame wherever straight lines would stray from the run's values. */
function bakeRun(run: FramedRun, shorten?: Shortener): Frame[] {
  const { start, end, members, before, after } = run
  const tracks = [...new Set(members.map(({ track }) => track))]
  const mixers = tracks.map((track) => members.find((member) => member.track === track)?.segment.mixer)
  const needsDerived = isCurved(run)
  const valuesAt = (time: number): Values => ({
    ...before,
    ...Object.fromEntries(tracks.map((track) => [track.property, valueAt(track, time)])),
  })
  const readings = fitRun(run, (time) => {
    // At the very end the next run has begun, which is no part of this one.
    const moment = Math.min(time, end - INSTANT)
    const signals: number[] = []
    tracks.forEach((track, index) => {
      const row = rowAt(track, moment)
      mixers[index]?.slots.forEach(({ pixels, min, max }, slot) =>
        signals.push(pixels * clamp(row[slot], min, max)),
      )
    })
    return needsDerived ? [...signals, ...derivedSignals(valuesAt(moment))] : signals
  })
  const frameAt = ({ time }: Reading, index: number): Frame => {
    const isBeforeJump = time === end || readings[index + 1].time === time
    return { time, values: valuesAt(isBeforeJump ? time - INSTANT : time) }
  }
  return (
    shorten?.(run, readings) ?? [
      { time: start, values: before },
      ...readings.map(frameAt),
      { time: end, values: after },
    ]
  )
}

function compileRun(run: FramedRun, isPlain: boolean, shorten?: Shortener): Frame[] {
  const { start, end, members, before, after } = run
  if (end - start < 4 * INSTANT)
    return [
      { time: start, values: before },
      { time: end, values: after },
    ]
  const lead = members.reduce((a, b) => (b.segment.travel > a.segment.travel ? b : a)).segment
  return fitsOneEasing(run, lead, isPlain) ? easeRun(run, lead) : bakeRun(run, isPlain ? undefined : shorten)
}

/**
 * Compiles the tracks that share one CSS property to native keyframes. An ease stays the CSS easing that it
 * is, a spring becomes one `linear()`, and only what is left is baked into many frames.
 * If it `isPlain`, all that would need `linear()` or `steps()` is baked.
 */
export function compileTracks(
  tracks: SolvedTrack[],
  tolerance = FIT_PIXELS,
  isPlain = false,
  shorten?: Shortener,
): Frame[] {
  let values: Values = Object.fromEntries(
    tracks.map(({ property, keyframes }) => [property, keyframes[0].value]),
  )
  const frames: Frame[] = []
  for (const run of findRuns(tracks)) {
    const before = values
    values = { ...before }
    for (const { track, segment } of run.members) values[track.property] = segment.to
    for (const frame of compileRun({ ...run, before, after: values, tolerance }, isPlain, shorten)) {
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
