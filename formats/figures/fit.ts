// Finds few keyframes that play a varying value. Where the value follows an ease of its source, it gets the
// source's own keyframes back. Anything else is cut into the longest moves that one cubic ease can follow.
import {
  fitBezier,
  followsSamples,
  isLinear,
  LINEAR,
  roundBezier,
  sliceBezier,
  type Bezier,
  type Sample,
} from "./bezier.ts"
import type { Stretch, Varying } from "./varying.ts"

export interface Key<Value> {
  time: number
  value: Value
  /** Shapes the move that starts here. Without one it is linear. */
  ease?: Bezier | "hold"
}

/** A value as numbers. Two values can be mixed only if they have as many, and the same `form`. */
export interface Mixable {
  numbers: number[]
  form?: string
}

export interface FitOptions<Value> {
  mixable(value: Value): Mixable
  /** How far any number may stray. */
  tolerance: number
  /** The keys cover the time from 0 to this. */
  duration: number
  /** The length of a frame. A move is cut only between frames, and is right at each of them. */
  frame: number
  /** Eases stay between the ends of their move, as SMIL demands. */
  isBounded?: boolean
}

/** Time enough to tell the two sides of a jump apart. */
const INSTANT = 1e-9

/** A fitted handle further out than this would be awkward to edit, and some players clamp it. */
const MOST_OVERSHOOT = 2

const FEWEST_SAMPLES = 6
const MOST_SAMPLES = 60

/** A change of less than this part of the tolerance is no change. */
const NEGLIGIBLE = 0.1

type Reading<Value> = Mixable & { value: Value }

interface Fitting<Value> extends FitOptions<Value> {
  read(time: number): Reading<Value>
}

/** Time in which no stretch begins or ends, and the stretches that cover it. */
interface Interval {
  start: number
  end: number
  stretches: Stretch[]
}

interface Move<Value> {
  start: number
  end: number
  from: Reading<Value>
  to: Reading<Value>
  /** Missing if the value stands still. */
  ease?: Bezier
}

function canMix(one: Mixable, other: Mixable): boolean {
  return one.form === other.form && one.numbers.length === other.numbers.length
}

function isNear(one: Mixable, other: Mixable, slack: number): boolean {
  return (
    canMix(one, other) && one.numbers.every((each, index) => Math.abs(each - other.numbers[index]) <= slack)
  )
}

function intervalsOf(stretches: Stretch[], duration: number): Interval[] {
  const edges = stretches.flatMap(({ start, end }) => [start, end])
  const times = [0, ...edges.filter((time) => time > 0 && time < duration - 4 * INSTANT), duration]
    .sort((a, b) => a - b)
    .filter((time, index, all) => !index || time - all[index - 1] > 4 * INSTANT)
  const waiting = stretches.toSorted((a, b) => b.start - a.start)
  let covering: Stretch[] = []
  return times.slice(1).map((end, index) => {
    const middle = (times[index] + end) / 2
    covering = [...covering]
    while (waiting.length && waiting.at(-1)!.start < middle) covering.push(waiting.pop()!)
    covering = covering.filter((stretch) => stretch.end > middle)
    return { start: times[index], end, stretches: covering }
  })
}

/** Times inside a move. They lie on half frames where there are enough, so that readings are used again. */
function sampleTimes(start: number, end: number, frame: number): number[] {
  const half = frame / 2
  const [first, last] = [Math.floor(start / half + 1e-3) + 1, Math.ceil(end / half - 1e-3) - 1]
  const count = last - first + 1
  if (count < FEWEST_SAMPLES) {
    const step = (end - start) / FEWEST_SAMPLES
    return Array.from({ length: FEWEST_SAMPLES - 1 }, (_, index) => start + step * (index + 1))
  }
  const length = Math.min(count, MOST_SAMPLES)
  return Array.from(
    { length },
    (_, index) => (first + Math.round((index * (count - 1)) / (length - 1))) * half,
  )
}

function sourceEases(stretches: Stretch[], start: number, end: number): Bezier[] {
  const eases = stretches.flatMap(({ eases = [], ...whole }) => {
    const partAt = (time: number): number => (time - whole.start) / (whole.end - whole.start)
    return eases.map((ease) => sliceBezier(ease, partAt(start), partAt(end)))
  })
  return [...eases, LINEAR]
}

/** How far along the straight way between a move's ends `reading` is, and how far off that way. */
function project({ numbers }: Mixable, from: number[], way: number[]): { progress: number; offset: number } {
  let [along, squared, offset] = [0, 0, 0]
  way.forEach((step, index) => {
    along += (numbers[index] - from[index]) * step
    squared += step * step
  })
  const progress = squared ? along / squared : 0
  way.forEach((step, index) => {
    offset = Math.max(offset, Math.abs(numbers[index] - from[index] - progress * step))
  })
  return { progress, offset }
}

/** One move from `start` to `end`, if one ease can follow the value there. */
function fitMove<Value>(
  { start, end, stretches }: Interval,
  fitting: Fitting<Value>,
): Move<Value> | undefined {
  const { read, tolerance } = fitting
  const [from, to] = [read(start + INSTANT), read(end - INSTANT)]
  if (!stretches.length) return { start, end, from, to: from }
  if (!canMix(from, to)) return

  const way = to.numbers.map((each, index) => each - from.numbers[index])
  const travel = way.reduce((most, step) => Math.max(most, Math.abs(step)), 0)
  const isStill = travel <= tolerance * NEGLIGIBLE
  const samples: Sample[] = []
  let slack = tolerance
  for (const time of sampleTimes(start, end, fitting.frame)) {
    const reading = read(time)
    if (!canMix(from, reading)) return
    const { progress, offset } = project(reading, from.numbers, way)
    slack = Math.min(slack, tolerance - offset)
    if (slack < 0 || (isStill && !isNear(from, reading, tolerance))) return
    samples.push({ moment: (time - start) / (end - start), progress })
  }
  if (isStill) return { start, end, from, to: from }

  const overshoot = fitting.isBounded ? 0 : MOST_OVERSHOOT
  const isAllowed = ([, y1, , y2]: Bezier): boolean =>
    !fitting.isBounded || (Math.min(y1, y2) >= 0 && Math.max(y1, y2) <= 1)
  const serves = (ease: Bezier): boolean => isAllowed(ease) && followsSamples(ease, samples, slack / travel)
  const known = sourceEases(stretches, start, end).map(roundBezier).find(serves)
  const ease = known ?? [roundBezier(fitBezier(samples, overshoot))].find(serves)
  return ease && { start, end, from, to, ease }
}

/** A frame that no ease can follow is crossed in a straight line, or held if its ends cannot be mixed. */
function crossFrame<Value>(start: number, end: number, { read }: Fitting<Value>): Move<Value> {
  const [from, to] = [read(start + INSTANT), read(end - INSTANT)]
  return canMix(from, to) ? { start, end, from, to, ease: LINEAR } : { start, end, from, to: from }
}

/** The longest move from the start of `interval`. Its length in frames is doubled until it fails, then bisected. */
function longestMove<Value>(interval: Interval, fitting: Fitting<Value>): Move<Value> {
  const { start, end } = interval
  const firstFrame = Math.floor(start / fitting.frame + 0.25)
  const endAfter = (frames: number): number => {
    const time = (firstFrame + frames) * fitting.frame
    return time > end - fitting.frame / 4 ? end : time
  }
  let best = fitMove({ ...interval, end: endAfter(1) }, fitting)
  if (!best) return crossFrame(start, endAfter(1), fitting)
  let [fits, fails] = [1, Infinity]
  while (best.end < end && fails - fits > 1) {
    const frames = fails === Infinity ? fits * 2 : Math.floor((fits + fails) / 2)
    const move = fitMove({ ...interval, end: endAfter(frames) }, fitting)
    if (move) [best, fits] = [move, frames]
    else fails = frames
  }
  return best
}

function movesIn<Value>(interval: Interval, fitting: Fitting<Value>): Move<Value>[] {
  const whole = fitMove(interval, fitting)
  if (whole) return [whole]
  const moves: Move<Value>[] = []
  for (let { start } = interval; start < interval.end; start = moves.at(-1)!.end)
    moves.push(longestMove({ ...interval, start }, fitting))
  return moves
}

function joinMoves<Value>(moves: Move<Value>[], tolerance: number): Key<Value>[] {
  let shown = moves[0].from
  const keys: Key<Value>[] = [{ time: 0, value: shown.value }]
  for (const { start, end, from, to, ease } of moves) {
    const last = keys.at(-1)!
    const jumps = !isNear(shown, from, tolerance)
    if (jumps && last.time < start) last.ease = "hold"
    if (jumps) shown = from
    if (jumps || (ease && last.time < start)) keys.push({ time: start, value: shown.value })
    if (!ease) continue
    if (!isLinear(ease)) keys.at(-1)!.ease = ease
    keys.push({ time: end, value: to.value })
    shown = to
  }
  // A track holds its first value anyway.
  const waits = keys.length > 1 && !keys[0].ease && keys[0].value === keys[1].value
  return waits ? keys.slice(1) : keys
}

/** The keys that play `varying`. There is one if it never changes, and two at one time make a jump. */
export function fitKeys<Value>(varying: Varying<Value>, options: FitOptions<Value>): Key<Value>[] {
  const intervals = intervalsOf(varying.stretches, options.duration)
  if (!varying.stretches.length || !intervals.length) return [{ time: 0, value: varying.at(0) }]
  const moves = intervals.flatMap((interval) => {
    const readings = new Map<number, Reading<Value>>()
    const read = (time: number): Reading<Value> => {
      if (!readings.has(time)) {
        const value = varying.at(time)
        readings.set(time, { ...options.mixable(value), value })
      }
      return readings.get(time)!
    }
    return movesIn(interval, { ...options, read })
  })
  return joinMoves(moves, options.tolerance)
}
