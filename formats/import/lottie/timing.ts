// When a layer is shown, and how time runs inside a precomp.
import { onClock, type Clock, type Leg } from "../../figures/clock.ts"
import { fitKeys } from "../../figures/fit.ts"
import { derive, type Varying } from "../../figures/varying.ts"
import { numberIn } from "./fields.ts"
import { readNumber } from "./property.ts"
import type { Scope } from "./scope.ts"

/** 1 from the frame `from` until just before `to`, and else 0. */
export function shownBetween(from: number, to: number): Varying<number> {
  return {
    at: (frame) => Number(frame >= from && frame < to),
    stretches: [from, to].filter(Number.isFinite).map((frame) => ({ start: frame, end: frame })),
  }
}

/** 1 while the layer is between its in and out points. */
export function presenceOf({ layer }: Scope): Varying<number> {
  return shownBetween(numberIn(layer, "ip", -Infinity), numberIn(layer, "op", Infinity))
}

/** A remapped time may stray by this part of a frame. */
const FRAME_TOLERANCE = 0.005

function remappedClock(scope: Scope): Clock {
  const { file, layer, clock } = scope
  const end = numberIn(layer, "op", Infinity)
  // At its own out point a precomp would be empty, so players show the frame before.
  const frames = derive([readNumber(layer, "tm", scope)], (seconds) => seconds * file.frameRate)
  const keys = fitKeys(onClock(frames, clock), {
    mixable: (frame) => {
      file.spend("numbers", 100)
      return { numbers: [frame] }
    },
    tolerance: FRAME_TOLERANCE,
    duration: file.duration,
    frame: 1 / file.frameRate,
    isBounded: true,
  })
  return keys.map(({ time, value, ease }, index): Leg => {
    const next = keys[index + 1]
    const isResting = !next || ease === "hold" || next.value === value
    const resting = Math.abs(value - end) < 1e-6 ? end - 1 : value
    if (isResting) return { start: time, end: next?.time ?? time, from: resting, to: resting }
    return { start: time, end: next.time, from: value, to: next.value, ease }
  })
}

/** The clock inside the precomp layer that is being read. */
export function clockInside(scope: Scope): Clock {
  const { layer, clock } = scope
  if (layer.tm) return remappedClock(scope)
  const inside = (frame: number): number => (frame - numberIn(layer, "st")) / (numberIn(layer, "sr") || 1)
  return clock.map((leg) => ({ ...leg, from: inside(leg.from), to: inside(leg.to) }))
}
