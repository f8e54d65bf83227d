import type { Value } from "keyspring"
import { round, type SolvedTrack } from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import { calmTrack } from "../plan/calm.ts"
import type { Carrier } from "../plan/carriers.ts"
import { movesOf, type Move } from "../plan/moves.ts"
import type { ClipPlan, Target, TargetTrack } from "../plan/plan.ts"
import { isHeld } from "../plan/triggers.ts"
import { playableMoves, type Eases } from "./gsap-eases.ts"
import { call, code, literal, SPREAD, whenCalm, type Code } from "./syntax.ts"
import { staggerExpression } from "./triggers.ts"

/** One call on a timeline. Properties that keep the same time share it. */
export interface Step {
  target: Target
  start: number
  /** Missing for a jump. */
  timing?: Record<string, unknown>
  from?: Record<string, Value>
  to: Record<string, Value | Code>
  /** It gives its properties the values that they have until then. */
  isFirst: boolean
}

/** The steps that always play, those that are left out when motion is reduced, and those that then take their place. */
export type Steps = Record<"fades" | "movement" | "calm", Step[]>

/** What the tracks of one target are written with. */
export interface StepWriter {
  target: Target
  clip: ClipPlan
  carrier: Carrier
  eases: Eases
  /** The variable that holds what the page gives the target, where the scene does not say. */
  ownValueOf(name: string): Code
}

/** Whether GSAP reads such a value back from the page in the shape in which it was written. */
function canReadBack(value: Value): boolean {
  return typeof value === "number" || /^-?[\d.]+(px|deg)$/.test(value) || /^rgba?\([^)]*\)$/.test(value)
}

function stepOf(track: TargetTrack, move: Move, previous: Move | undefined, writer: StepWriter): Step {
  const { property } = track
  const { target, clip, carrier, eases } = writer
  const [name, to] = carrier.carry(property, move.to)
  const timing = move.end > move.start ? eases.timingOf(move) : undefined
  const continues = typeof to === "number" && previous?.to === move.from
  // A held clip can be started again on its way back, and must go on from there.
  const goesOn = clip.state ? track.takesOver : isHeld(clip.trigger) && !clip.spansWhole
  const endsAtOwn = Boolean(clip.state) && move.to === OWN_VALUE
  const takesOver = !previous && timing && goesOn && (endsAtOwn || canReadBack(to))
  const hasStart = !continues && !takesOver && move.from !== OWN_VALUE
  const from = hasStart ? { [name]: carrier.carry(property, move.from)[1] } : undefined
  return {
    target,
    start: move.start,
    timing,
    from,
    to: { [name]: endsAtOwn ? writer.ownValueOf(name) : to },
    isFirst: !previous,
  }
}

function trackSteps(track: TargetTrack, writer: StepWriter): Step[] {
  const { initial, moves: exact } = movesOf(track, writer.clip)
  const moves = playableMoves(exact, track.property)
  const startsSmoothly = moves[0]?.end > moves[0]?.start
  const all = startsSmoothly
    ? moves
    : [{ start: 0, end: 0, from: initial, to: initial, easing: "linear" }, ...moves]
  return all
    .filter(({ to, end }) => end || to !== OWN_VALUE || writer.clip.state)
    .map((move, index, kept) => stepOf(track, move, kept[index - 1], writer))
}

/** Joins the steps of several tracks that keep the same time. */
function join(tracks: Step[][]): Step[] {
  const joined = new Map<string, Step>()
  for (const steps of tracks) {
    steps.forEach((step, index) => {
      const key = JSON.stringify([step.start, step.timing ?? index, !step.from, step.isFirst])
      const twin = joined.get(key)
      joined.set(key, {
        ...step,
        from: step.from && { ...twin?.from, ...step.from },
        to: { ...twin?.to, ...step.to },
      })
    })
  }
  return [...joined.values()]
}

export function stepsOf(tracks: SolvedTrack[], writer: StepWriter): Steps {
  const pairs = tracks.map((track) => [track, calmTrack(track, writer.target, writer.clip)])
  const [fades, moving] = [true, false].map((isSame) =>
    pairs.filter(([track, calm]) => (track === calm) === isSame),
  )
  const asJump = (step: Step): Step => (step.isFirst ? { ...step, from: undefined } : step)
  return {
    fades: join(fades.map(([track]) => trackSteps(track, writer))),
    movement: join(moving.map(([track]) => trackSteps(track, writer))),
    calm: join(moving.map(([, calm]) => trackSteps(calm, writer).map(asJump))),
  }
}

function stepBack(track: SolvedTrack, { target, clip, carrier, eases }: StepWriter): Step {
  const { initial, moves } = movesOf(track, clip)
  const [move, another] = playableMoves(moves, track.property)
  const isOneMove = move && !another && move.end > move.start
  const [name, to] = carrier.carry(track.property, moves.at(-1)?.to ?? initial)
  const full: Record<string, unknown> = isOneMove
    ? eases.timingOf(move)
    : { duration: round(track.keyframes[1].time, 3) }
  const isFade = calmTrack(track, target, clip) === track
  const timing = isFade
    ? full
    : { [SPREAD]: code(`(${literal(whenCalm({ duration: 0 }, full[SPREAD] ?? full))})`) }
  return { target: { ...target, stagger: undefined }, start: 0, timing, to: { [name]: to }, isFirst: false }
}

/** The steps of a clip's way back, which start from what is on screen. */
export function stepsBack(tracks: SolvedTrack[], writer: StepWriter): Step[] {
  const known = tracks.filter(({ keyframes }) => keyframes[1].value !== OWN_VALUE)
  return join(known.map((track) => [stepBack(track, writer)]))
}

function staggerOption({ stagger }: Target): unknown {
  if (!stagger?.each) return
  if (stagger.from === "center") return code(`(index, _, { length }) => ${staggerExpression(stagger, 0)}`)
  return stagger.from === "last" ? { each: stagger.each, from: "end" } : stagger.each
}

/** A step as a chained call. In a timeline that `waits` for its trigger, nothing shows before it plays. */
export function writeStep(
  { target, start, timing, from, to, isFirst }: Step,
  selector: string | string[],
  waits: boolean,
): string {
  const showsAtOnce = isFirst && !waits
  const hasPixels =
    Object.values(to).some((value) => /^-?[\d.]+px$/.test(`${value}`)) || "strokeDashoffset" in to
  const options = {
    ...to,
    ...(timing ?? (from && { duration: 0 })),
    stagger: isFirst && !timing ? undefined : staggerOption(target),
    immediateRender: from
      ? timing && showsAtOnce
        ? undefined
        : showsAtOnce
      : (!timing && showsAtOnce) || undefined,
    autoRound: hasPixels ? false : undefined,
  }
  // GSAP sets the start in a tween of its own, which would round it to whole pixels.
  const hasFraction =
    Object.values(from ?? {}).some((value) => /^-?\d*\.\d+px$/.test(`${value}`)) ||
    Number(from?.strokeDashoffset ?? 0) % 1 !== 0
  const first = from && { ...from, autoRound: hasFraction ? false : undefined }
  return call(
    from ? ".fromTo" : timing ? ".to" : ".set",
    [selector, ...(first ? [first] : []), options, start],
    88,
  )
}
