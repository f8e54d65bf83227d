// Plays a varying value on another time: shifted, stretched, looped, reversed or remapped.
import { cubicBezier } from "keyspring"
import { bisect, clamp, countBefore, lerp } from "keyspring/studio"
import { sliceBezier, type Bezier } from "./bezier.ts"
import { isConstant, type Stretch, type Varying } from "./varying.ts"

/** From `start` to `end` of the outer time, the inner time runs from `from` to `to`. It never turns round on the way. */
export interface Leg {
  start: number
  end: number
  from: number
  to: number
  ease?: Bezier
}

/** Legs in order. The inner time stands still before, between and after them. */
export type Clock = Leg[]

function timeOnLeg({ start, end, from, to, ease }: Leg, time: number): number {
  const part = end > start ? clamp((time - start) / (end - start), 0, 1) : 1
  return lerp(from, to, ease ? cubicBezier(...ease)(part) : part)
}

export function innerTime(clock: Clock, time: number): number {
  const begun = countBefore(clock, ({ start }) => start > time)
  return begun ? timeOnLeg(clock[begun - 1], time) : clock[0].from
}

function outerTime(leg: Leg, inner: number): number {
  const part = (inner - leg.from) / (leg.to - leg.from)
  if (!leg.ease) return lerp(leg.start, leg.end, part)
  return bisect(leg.start, leg.end, (time) => (timeOnLeg(leg, time) - leg.from) / (leg.to - leg.from) >= part)
}

/** What `leg` shows of a stretch of the inner time. */
function stretchOnLeg({ start, end, eases }: Stretch, leg: Leg): Stretch[] {
  const [earliest, latest] = [Math.min(leg.from, leg.to), Math.max(leg.from, leg.to)]
  if (end < earliest || start > latest || earliest === latest) return []
  const shown = [Math.max(start, earliest), Math.min(end, latest)]
  const [first, last] = leg.to > leg.from ? shown : shown.toReversed()
  const partAt = (time: number): number => (time - start) / (end - start)
  const keepsEases = !leg.ease && first !== last
  return [
    {
      start: outerTime(leg, first),
      end: outerTime(leg, last),
      eases: keepsEases ? eases?.map((ease) => sliceBezier(ease, partAt(first), partAt(last))) : undefined,
    },
  ]
}

/** `varying`, whose time is the inner time of `clock`, as the outer time sees it. */
export function onClock<Value>(varying: Varying<Value>, clock: Clock): Varying<Value> {
  if (isConstant(varying)) return varying
  const stretches = clock.flatMap((leg) => [
    { start: leg.start, end: leg.start },
    ...varying.stretches.flatMap((stretch) => stretchOnLeg(stretch, leg)),
  ])
  return { at: (time) => varying.at(innerTime(clock, time)), stretches }
}
