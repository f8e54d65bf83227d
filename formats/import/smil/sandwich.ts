// SMIL lays the animations of one attribute over each other: the one that began last is on top, and one that adds
// lets those beneath it show. This flattens that pile into the keyframes of one track.
import type { Keyframe, Value } from "keyspring"
import { round, sampleTrack, solveDocumentTrack } from "keyspring/studio"
import { shiftKeyframes, sliceKeyframes, withEase } from "../../keyframes.ts"
import { camelCase } from "../../names.ts"
import { tidy } from "../tweens.ts"
import type { Effect } from "./effects.ts"
import { snap, type Interval, type Schedule } from "./timing.ts"

export interface Animation extends Effect, Schedule {
  /** It keeps its last value once it has ended. */
  freezes: boolean
}

/** The animations of one property of one element, in the order of the text, and the element's own value. */
export interface Pile {
  property: string
  animations: Animation[]
  own: Value | null
}

/** Animations on different timing are added up at moments this far apart, in seconds. */
const SAMPLE_GAP = 1 / 60

const MOST_SAMPLES = 600

/** Plays beyond this many in one track are not written out. */
const MOST_PLAYS = 400

function trackOf(property: string, keyframes: Keyframe[]) {
  return { layer: "", property: camelCase(property), keyframes }
}

function valueAt(property: string, keyframes: Keyframe[], time: number): Value | null {
  return sampleTrack(solveDocumentTrack(trackOf(property, keyframes)), time)
}

/** The keyframes from `from` to `to` of `keyframes`, with one at each end. */
function between(property: string, keyframes: Keyframe[], from: number, to: number): Keyframe[] {
  const slice = sliceKeyframes(trackOf(property, keyframes), from, to)
  // Of a jump at either end, only the side that lies within counts.
  const first = Math.max(
    slice.findLastIndex(({ time }) => time <= from),
    0,
  )
  const last = slice.findIndex(({ time }) => time >= to)
  const inner = slice.slice(first, last < 0 ? undefined : last + 1)
  const head = inner[0].time > from ? [{ time: from, value: inner[0].value }] : []
  return [...head, ...inner, ...(last < 0 ? [{ time: to, value: inner.at(-1)!.value }] : [])]
}

/** What an animation that began in `interval` shows from `from` to `to`, which lie within one of its plays. */
function pieceOf(
  animation: Animation,
  { begin, end }: Interval,
  from: number,
  to: number,
  beneath: Value | null,
): Keyframe[] {
  const { property, duration } = animation
  const unit = animation.keyframes.map((key) => ({ ...key, value: key.value ?? beneath }))
  const held = (value: Value | null): Keyframe[] => [from, to].map((time) => ({ time, value }))
  if (duration === Infinity) return held(unit[0].value)
  if (from >= end) {
    const part = snap((end - begin) / duration) % 1
    return held(part ? valueAt(property, unit, part) : unit.at(-1)!.value)
  }
  const start = begin + Math.floor(snap((from - begin) / duration)) * duration
  return between(
    property,
    unit.map((key) => ({ ...key, time: snap(start + key.time * duration) })),
    from,
    to,
  )
}

function addValues(property: string, values: (Value | null)[]): Value {
  const given = values.filter((value) => value !== null && value !== "none")
  if (property === "transform") return given.join(" ") || "none"
  return (
    round(
      given.reduce<number>((sum, value) => sum + parseFloat(`${value}`), 0),
      4,
    ) || 0
  )
}

/** Pieces over the same time as one. It is exact if those that move are in step, and sampled otherwise. */
function addPieces(property: string, pieces: Keyframe[][]): Keyframe[] {
  if (pieces.length === 1) return pieces[0]
  const moving = pieces.filter((piece) => piece.some(({ value }) => value !== piece[0].value))
  const [lead = pieces[0]] = moving
  const timingOf = (piece: Keyframe[]): string => piece.map(({ time, ease }) => `${time} ${ease}`).join()
  if (moving.every((piece) => timingOf(piece) === timingOf(lead))) {
    return lead.map((key, index) => {
      const values = pieces.map((piece) => piece[moving.includes(piece) ? index : 0].value)
      return { ...key, value: addValues(property, values) }
    })
  }
  const [from, to] = [lead[0].time, lead.at(-1)!.time]
  const isStraight = moving.every((piece) => piece.every(({ ease }) => !ease))
  const count = isStraight ? 0 : Math.min(Math.ceil((to - from) / SAMPLE_GAP), MOST_SAMPLES)
  const grid = Array.from({ length: count }, (_, index) => snap(from + ((to - from) * index) / count))
  const times = [...new Set([...grid, ...moving.flat().map(({ time }) => time)])].sort((a, b) => a - b)
  return times.map((time) => ({
    time,
    value: addValues(
      property,
      pieces.map((piece) => valueAt(property, piece, time)),
    ),
  }))
}

/** What the pile shows from `from` to `to`, between which no animation begins, ends or repeats. */
function spanOf(
  { property, animations, own }: Pile,
  from: number,
  to: number,
  found: Map<Interval, Value | null>,
): Keyframe[] {
  const showing = animations
    .flatMap((animation) => {
      const interval = animation.intervals.findLast(({ begin }) => begin <= from)
      return interval && (from < interval.end || animation.freezes) ? { animation, interval } : []
    })
    .sort((a, b) => a.interval.begin - b.interval.begin)
  let pieces = [[from, to].map((time): Keyframe => ({ time, value: own }))]
  for (const { animation, interval } of showing) {
    if (!found.has(interval)) found.set(interval, addPieces(property, pieces)[0].value)
    const piece = pieceOf(animation, interval, from, to, found.get(interval)!)
    pieces = animation.isAdditive ? [...pieces, piece] : [piece]
  }
  return addPieces(property, pieces)
}

/** The moments at which an animation begins, ends or starts another play. */
function edgesOf({ intervals, duration }: Animation, until: number): number[] {
  return intervals.flatMap(({ begin, end }) => {
    const plays = Math.min(Math.ceil((Math.min(end, until) - begin) / duration), MOST_PLAYS)
    return [begin, end, ...Array.from({ length: plays }, (_, play) => snap(begin + play * duration))]
  })
}

/** The keyframes that the pile shows from `from` to `to`, timed from `from`. */
export function flatten(pile: Pile, from: number, to: number): Keyframe[] {
  const inner = pile.animations
    .flatMap((animation) => edgesOf(animation, to))
    .filter((time) => time > from && time < to)
  const edges = [...new Set([from, ...inner, to])].sort((a, b) => a - b)
  const found = new Map<Interval, Value | null>()
  const keyframes = edges.slice(1).flatMap((end, index) => {
    const span = spanOf(pile, edges[index], end, found)
    return span.with(-1, withEase(span.at(-1)!, undefined))
  })
  return tidy(shiftKeyframes(keyframes, -from))
}
