// What the loop, bounce and wiggle expressions make of a property's keyframes.
import { countBefore } from "keyspring/studio"
import type { Bezier } from "../../figures/bezier.ts"
import { onClock, type Leg } from "../../figures/clock.ts"
import { derive, isConstant, type Varying } from "../../figures/varying.ts"
import type { Bounce, Loop, Wiggle } from "./patterns.ts"
import { playKeys } from "./keys.ts"
import { noteOn, type Scope } from "./scope.ts"

/** A property's own value, and the frames of its keys. */
export interface Keyed {
  value: Varying<number[]>
  frames: number[]
}

/** The first and the last frame of the composition that the clip shows. */
export function shownFrames({ clock }: Scope): [first: number, last: number] {
  const frames = clock.flatMap(({ from, to }) => [from, to]).sort((a, b) => a - b)
  return [frames[0], frames.at(-1)!]
}

function plus(value: number[], step: number[], times: number): number[] {
  return value.map((each, index) => each + (step[index] ?? 0) * times)
}

/** How much the value changes in a frame, around `frame`. */
function velocityAt({ at }: Varying<number[]>, frame: number): number[] {
  return plus(at(frame + 0.005), at(frame - 0.005), -1).map((change) => change * 100)
}

/** Goes on past the outermost key at the speed that the value has there. */
function carryOn({ value, frames }: Keyed, { side }: Loop, scope: Scope): Varying<number[]> {
  const [first, last] = shownFrames(scope)
  const [edge, outwards] = side === "out" ? [frames.at(-1)!, 1] : [frames[0], -1]
  const velocity = velocityAt(value, edge - outwards * 0.01)
  const beyond = side === "out" ? { start: edge, end: last } : { start: first, end: edge }
  return {
    at: (time) => plus(value.at(time), velocity, (time - edge) * outwards > 0 ? time - edge : 0),
    stretches: [...value.stretches, ...(beyond.end > beyond.start ? [beyond] : [])],
  }
}

/** The frames between which a loop repeats. */
function loopedFrames(frames: number[], { side, span, isTimed }: Loop, frameRate: number): number[] {
  const [first, last] = [frames[0], frames.at(-1)!]
  if (span <= 0) return [first, last]
  if (isTimed) return side === "out" ? [last - span * frameRate, last] : [first, first + span * frameRate]
  const moves = Math.min(Math.ceil(span), frames.length - 1)
  return side === "out" ? [frames.at(-1 - moves)!, last] : [first, frames[moves]]
}

export function withLoop(keyed: Keyed, loop: Loop, scope: Scope): Varying<number[]> {
  const { value, frames } = keyed
  const [from, to] = loopedFrames(frames, loop, scope.file.frameRate)
  if (isConstant(value) || to <= from) return value
  if (loop.type === "continue") return carryOn(keyed, loop, scope)

  const period = to - from
  const [first, last] = shownFrames(scope)
  const isOut = loop.side === "out"
  const count = Math.max(Math.ceil((isOut ? last - to : from - first) / period), 0)
  scope.file.spend("numbers", count * frames.length * 100)
  const rounds = Array.from({ length: count }, (_, index) => (isOut ? index + 1 : index - count))
  const repeats = rounds.map((round): Leg => {
    const isBack = loop.type === "pingpong" && round % 2 !== 0
    const start = from + round * period
    return { start, end: start + period, from: isBack ? to : from, to: isBack ? from : to }
  })
  const own = { start: frames[0], end: frames.at(-1)!, from: frames[0], to: frames.at(-1)! }
  const looped = onClock(value, isOut ? [own, ...repeats] : [...repeats, own])
  if (loop.type !== "offset") return looped

  const step = plus(value.at(to), value.at(from), -1)
  const roundAt = (time: number): number =>
    (isOut ? Math.max : Math.min)(Math.floor((time - from) / period), 0)
  return derive([looped, { at: roundAt, stretches: [] }], (shown, round) => plus(shown, step, round))
}

/** A bounce is over when it has faded to this part of its first swing. */
const FADED = 0.001

export function withBounce({ value, frames }: Keyed, bounce: Bounce, scope: Scope): Varying<number[]> {
  if (isConstant(value)) return value
  const { frameRate } = scope.file
  const velocities = frames.map((frame) => velocityAt(value, frame - 0.1))
  const at = (time: number): number[] => {
    const passed = countBefore(frames, (frame) => frame > time) - 1
    if (passed < 0) return value.at(time)
    const seconds = (time - frames[passed]) / frameRate
    const swing = Math.sin(bounce.frequency * seconds) * Math.exp(-bounce.decay * seconds)
    return plus(value.at(time), velocities[passed], swing * bounce.amplitude * frameRate)
  }
  const ringing = (-Math.log(FADED) / bounce.decay) * frameRate
  const swings = frames.map((start, index) => ({
    start,
    end: Math.max(Math.min(frames[index + 1] ?? shownFrames(scope)[1], start + ringing), start),
  }))
  return { at, stretches: [...value.stretches, ...swings] }
}

const SWAY: Bezier = [0.37, 0, 0.63, 1]

/** A number from -1 to 1 that looks random, and is the same on every import. */
function noise(seed: number): number {
  return (Math.sin(seed * 12.9898 + 1) * 43758.5453) % 1
}

export function withWiggle(
  value: Varying<number[]>,
  { frequency, amplitude }: Wiggle,
  scope: Scope,
): Varying<number[]> {
  const { file, layer } = scope
  noteOn(scope, "its wiggle is random, so it shakes as much as in a player, but not the same way")
  const [first, last] = shownFrames(scope)
  const period = Math.max(file.frameRate / frequency, 1)
  const length = Math.ceil((last - first) / period) + 1
  file.spend("keyframes", length)
  const shiftAt = (swing: number): number[] =>
    value.at(first).map((_, axis) => amplitude * noise(swing + 1000 * axis + 0.37 * (Number(layer.ind) || 0)))
  const keys = Array.from({ length }, (_, swing) => ({
    frame: first + swing * period,
    from: shiftAt(swing),
    to: shiftAt(swing + 1),
    eases: [SWAY],
  }))
  return derive([value, playKeys(keys)], (own, shift) => plus(own, shift, 1))
}
