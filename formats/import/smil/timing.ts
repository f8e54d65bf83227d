// When each SMIL animation is active: SMIL's timing model, as far as it needs no events.
import { quote } from "../../document/input-error.ts"
import type { Report } from "../draft.ts"
import { lineOf, type Element } from "../markup/dom.ts"

export interface Interval {
  begin: number
  end: number
}

/** A time in a `begin` or `end` list: an offset from the start, or from an edge of another animation. */
interface TimeValue {
  offset: number
  base?: { id: string; edge: keyof Interval }
}

export interface Schedule {
  /** The length of one play, in seconds. */
  duration: number
  intervals: Interval[]
  /** The time after which its intervals come again, if they do so for ever. */
  period?: number
}

/** Chains of animations are followed for this many starts of each, which is enough to see them come round. */
const MOST_INTERVALS = 48

const UNITS: Record<string, number> = { h: 3600, min: 60, s: 1, ms: 0.001 }

/** Sums of decimal times must meet exactly where their author meant them to. */
export const snap = (time: number): number => (Number.isFinite(time) ? Number(time.toFixed(6)) : time)

/** Seconds for a clock value such as `2s`, `150ms` or `0:30`. */
function readClock(text: string | undefined): number | undefined {
  const [, sign, amount, unit = "s"] = /^([-+]?)\s*([\d.:]+)(h|min|s|ms)?$/.exec(text?.trim() ?? "") ?? []
  const seconds = amount?.split(":").reduce((total, part) => total * 60 + Number(part), 0) * UNITS[unit]
  return Number.isNaN(seconds) ? undefined : seconds * (sign === "-" ? -1 : 1)
}

export function listOf(text: string | undefined): string[] {
  return (text ?? "")
    .split(";")
    .map((item) => item.trim())
    .filter(Boolean)
}

function readTimeValue(text: string): TimeValue | undefined {
  const offset = readClock(text)
  if (offset !== undefined) return { offset }
  const [, id, edge, shift = "0"] = /^(.+)\.(begin|end)\s*([-+].*)?$/.exec(text) ?? []
  const delay = readClock(shift)
  return id && delay !== undefined
    ? { offset: delay, base: { id: id.replaceAll("\\", ""), edge: edge as keyof Interval } }
    : undefined
}

function timeValuesOf(animation: Element, attribute: keyof Interval, note: Report): TimeValue[] {
  return listOf(animation.attribs[attribute] ?? (attribute === "begin" ? "0" : "")).flatMap((text) => {
    const value = readTimeValue(text)
    if (!value && (text !== "indefinite" || attribute === "begin"))
      note(
        lineOf(animation),
        `The ${attribute} ${quote(text)} waits for an event or a script, and is left out`,
      )
    return value ?? []
  })
}

interface Timed {
  animation: Element
  duration: number
  /** The length of all its plays. */
  active: number
  begins: TimeValue[]
  ends: TimeValue[]
  intervals: Interval[]
}

function readTimed(animation: Element, note: Report): Timed {
  const { dur, repeatCount, repeatDur } = animation.attribs
  const duration = Math.max(readClock(dur) ?? 0, 0) || Infinity
  const count = repeatCount?.trim() === "indefinite" ? Infinity : parseFloat(repeatCount)
  const limit = repeatDur?.trim() === "indefinite" ? Infinity : readClock(repeatDur)
  const lengths = [...(count > 0 ? [duration * count] : []), ...(limit ? [limit] : [])]
  const [begins, ends] = (["begin", "end"] as const).map((edge) => timeValuesOf(animation, edge, note))
  return {
    animation,
    duration,
    active: lengths.length ? Math.min(...lengths) : duration,
    begins,
    ends,
    intervals: [],
  }
}

function instancesOf(values: TimeValue[], byId: Map<string, Timed>): number[] {
  const times = values.flatMap(({ offset, base }) =>
    base
      ? (byId.get(base.id)?.intervals ?? []).map((interval) => snap(interval[base.edge] + offset))
      : offset,
  )
  return [...new Set(times)].filter(Number.isFinite).sort((a, b) => a - b)
}

/** The intervals that follow from those that the other animations have so far. */
function resolveIntervals({ animation, active, begins, ends }: Timed, byId: Map<string, Timed>): Interval[] {
  const { restart } = animation.attribs
  const stops = instancesOf(ends, byId)
  const intervals: Interval[] = []
  for (const begin of instancesOf(begins, byId)) {
    const last = intervals.at(-1)
    if (last && (restart === "never" || (restart === "whenNotActive" && begin < last.end))) continue
    if (last) last.end = Math.min(last.end, begin)
    if (intervals.length === MOST_INTERVALS) break
    intervals.push({
      begin,
      end: Math.min(snap(begin + active), stops.find((stop) => stop > begin) ?? Infinity),
    })
  }
  return intervals
}

/** The shortest time by which the later half of `intervals` repeats itself. */
function periodOf(intervals: Interval[]): number | undefined {
  if (intervals.length < MOST_INTERVALS) return
  const begins = intervals.slice(MOST_INTERVALS / 2).map(({ begin }) => begin)
  for (let count = 1; count <= begins.length / 3; count++) {
    const period = snap(begins[count] - begins[0])
    if (begins.slice(count).every((begin, index) => snap(begin - begins[index]) === period)) return period
  }
}

/** When each of `animations` plays. Their begins may follow one another, also in a ring. */
export function schedule(animations: Element[], note: Report): Map<Element, Schedule> {
  const all = animations.map((animation) => readTimed(animation, note))
  const byId = new Map(all.map((timed) => [timed.animation.attribs.id, timed]))
  // Each round carries the times one animation further along a ring, at the least.
  let isSettled = false
  for (let round = 0; !isSettled && round < MOST_INTERVALS * Math.min(all.length, 40) + 2; round++) {
    isSettled = true
    for (const timed of all) {
      const intervals = resolveIntervals(timed, byId)
      isSettled &&= JSON.stringify(intervals) === JSON.stringify(timed.intervals)
      timed.intervals = intervals
    }
  }
  return new Map(
    all.map(({ animation, duration, intervals }) => {
      const repeatsAlone = intervals.at(-1)?.end === Infinity && duration < Infinity
      return [
        animation,
        { duration, intervals, period: periodOf(intervals) ?? (repeatsAlone ? duration : undefined) },
      ]
    }),
  )
}
