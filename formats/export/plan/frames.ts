import {
  compileFrames,
  createMemo,
  localTime,
  parseEasing,
  physicsOf,
  sampleTrack,
  type Curve,
  type Frame,
  type SolvedTrack,
  type Values,
} from "keyspring/studio"
import { curveToLinear } from "../../springs/curves.ts"
import { OWN_VALUE } from "../conventions.ts"
import { easeNameOf } from "./named-eases.ts"
import type { ClipPlan } from "./plan.ts"

/** How far rounding a time may move anything, in pixels. */
const ROUNDING = 0.03

/** A `linear()` whose second stop is past 0%. Telling this from its text spares parsing thousands of stops. */
const STARTS_AT_ZERO = /^linear\(0, [^,]* 0*\.?0*[1-9]/

/** After an edit, only the tracks that it touched are compiled again. */
const compiledFrames = createMemo<Frame[]>()

function valuesAt(tracks: SolvedTrack[], time: number): Values {
  return Object.fromEntries(tracks.map((track) => [track.property, sampleTrack(track, time) ?? OWN_VALUE]))
}

/** Ends `frames` at `time`, for a clip whose duration is shorter than its keyframes. */
function cutAt(frames: Frame[], time: number, tracks: SolvedTrack[]): Frame[] {
  const kept = frames.filter((frame) => frame.time <= time + 1e-6)
  const [last, next] = [kept.at(-1), frames[kept.length]]
  if (!next) return frames
  if (!last) return [{ time: 0, values: next.values }]
  const closing = { time, values: valuesAt(tracks, time) }
  if (last.time > time - 1e-6) return [...kept.slice(0, -1), { time, values: last.values }]
  if (!last.easing || last.easing === "linear") return [...kept, closing]

  const whole = parseEasing(last.easing)
  const reached = (time - last.time) / (next.time - last.time)
  const part: Curve = (progress) => whole(progress * reached)
  part.corners = whole.corners?.map((corner) => corner / reached)
  const travel = Math.max(
    ...tracks.map(({ segments }) => segments.reduce((sum, { travel }) => sum + travel, 1)),
  )
  const cut = { time: last.time, values: last.values, easing: curveToLinear(part, 0.08 / travel) }
  return [...kept.slice(0, -1), cut, { time, values: next.values }, closing]
}

/** The native keyframes of tracks that share a CSS property, within one play of `clip`. `isPlain` bakes each `linear()`. */
export function framesOf(tracks: SolvedTrack[], clip: ClipPlan, isPlain = false): Frame[] {
  const key = JSON.stringify(
    tracks.map(({ property, keyframes, segments }) => [
      property,
      keyframes,
      segments.at(-1)?.end,
      segments.at(-1)?.travel,
      segments.flatMap((segment) => easeNameOf(segment) ?? []),
    ]),
  )
  const compiled = [...compiledFrames(`${isPlain} ${key}`, () => compileFrames(tracks, undefined, isPlain))]
  clip.onCompiled?.(tracks)
  const frames = cutAt(compiled, clip.limit, tracks)
  // Played backwards, a jump at the very start would end on the side that is never seen.
  while (clip.alternate && frames[1]?.time === 0) frames.shift()
  const [{ time, values, easing }] = frames
  // An easing that starts with a jump would otherwise show it early.
  const mayJump = easing && !STARTS_AT_ZERO.test(easing)
  return mayJump && (time || !clip.alternate) && parseEasing(easing)(0)
    ? [{ time, values }, ...frames]
    : frames
}

/** Whether its last play runs backwards. Where a clip ends is what people who ask for reduced motion see. */
export function endsAtStart({ plays, alternate }: ClipPlan): boolean {
  return plays < Infinity && !localTime(Infinity, 1, { repeat: plays - 1, alternate })
}

/** By how many seconds a time in these tracks may be rounded. */
export function timeSlack(tracks: SolvedTrack[]): number {
  const speeds = tracks.flatMap(({ segments }) =>
    segments.map(({ ease, gap, travel }) => {
      if (typeof ease !== "object" || !gap) return /^step/.test(`${ease}`) ? Infinity : (4 * travel) / gap
      const { stiffness, mass, velocity = 0 } = physicsOf(ease, gap)
      return travel * (Math.sqrt(stiffness / mass) + Math.abs(velocity))
    }),
  )
  return Math.min(Math.max(ROUNDING / speeds.reduce((a, b) => Math.max(a, b), 0), 1e-6), 1e-4)
}

/** The number with the fewest decimals that lies within `slack` of `value`. */
export function shortest(value: number, slack: number): number {
  for (let digits = 0; ; digits++) {
    const rounded = Math.round(value * 10 ** digits) / 10 ** digits + 0
    if (Math.abs(rounded - value) <= slack || digits > 11) return rounded
  }
}
