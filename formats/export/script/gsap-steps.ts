import { cssPropertyOf, isMovement, type SolvedTrack, type Value } from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import type { Carrier } from "../plan/carriers.ts"
import { endsAtStart } from "../plan/frames.ts"
import { movesOf } from "../plan/moves.ts"
import { type ClipPlan, type Target } from "../plan/plan.ts"
import { playableMoves, type Eases } from "./gsap-eases.ts"
import { call, code } from "./syntax.ts"
import { staggerExpression } from "./triggers.ts"

/** One call on a timeline. Properties that keep the same time share it. */
export interface Step {
  target: Target
  start: number
  /** Missing for a jump. */
  timing?: Record<string, unknown>
  from?: Record<string, Value>
  to: Record<string, Value>
  /** It gives its properties the values that they have until then. */
  isFirst: boolean
  isMovement: boolean
}

/** The steps of a target's tracks, and the values at which its movement ends. */
export function stepsOf(
  target: Target,
  tracks: SolvedTrack[],
  clip: ClipPlan,
  { carry }: Carrier,
  eases: Eases,
): { steps: Step[]; settled: Record<string, Value> } {
  const steps = new Map<string, Step>()
  const settled: Record<string, Value> = {}
  for (const track of tracks) {
    const { property } = track
    const { initial, moves: exact } = movesOf(track, clip)
    const moves = playableMoves(exact, property)
    const moving = isMovement(cssPropertyOf(property)) && moves.length > 0
    const startsSmoothly = moves[0]?.end > moves[0]?.start
    const all = startsSmoothly
      ? moves
      : [{ start: 0, end: 0, from: initial, to: initial, easing: "linear" }, ...moves]

    all.forEach((move, index) => {
      const [name, to] = carry(property, move.to)
      // GSAP reads a missing start from the page, where text may have taken another shape.
      const continues = typeof to === "number" && all[index - 1]?.to === move.from
      const from =
        continues || move.from === OWN_VALUE ? undefined : { [name]: carry(property, move.from)[1] }
      const timing = move.end > move.start ? eases.timingOf(move) : undefined
      const key = JSON.stringify([move.start, timing ?? index, !from, !index, moving])
      const twin = steps.get(key)
      const values = { from: from && { ...twin?.from, ...from }, to: { ...twin?.to, [name]: to } }
      steps.set(key, { target, start: move.start, timing, ...values, isFirst: !index, isMovement: moving })
    })
    const [name, value] = carry(property, endsAtStart(clip) ? initial : all[all.length - 1].to)
    if (moving) settled[name] = value
  }
  return { steps: [...steps.values()], settled }
}

function staggerOption({ stagger }: Target): unknown {
  if (!stagger?.each) return
  if (stagger.from === "center") return code(`(index, _, { length }) => ${staggerExpression(stagger, 0)}`)
  return stagger.from === "last" ? { each: stagger.each, from: "end" } : stagger.each
}

/** A step as a chained call. In a timeline that `waits` for its trigger, nothing shows before it plays. */
export function writeStep(
  { target, start, timing, from, to, isFirst }: Step,
  selector: string,
  waits: boolean,
): string {
  const showsAtOnce = isFirst && !waits
  const hasPixels =
    Object.values(to).some((value) => /^-?[\d.]+px$/.test(`${value}`)) || "strokeDashoffset" in to
  const options = {
    ...to,
    ...(timing ?? (from && { duration: 0 })),
    stagger: isFirst && !timing ? undefined : staggerOption(target),
    immediateRender: from && !(timing && showsAtOnce) ? showsAtOnce : undefined,
    autoRound: hasPixels ? false : undefined,
  }
  return call(
    from ? ".fromTo" : timing ? ".to" : ".set",
    [selector, ...(from ? [from] : []), options, start],
    92,
  )
}
