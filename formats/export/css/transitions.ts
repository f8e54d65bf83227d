// CSS turns only transitions round, and keyframes just stop. So as much of a held clip as can be is a transition.
import { compileFrames, parseEasing, type SolvedTrack } from "keyspring/studio"
import { CHANNEL_VARIABLE_PREFIX, OWN_VALUE } from "../conventions.ts"
import { lastStyles, narrowed, propertiesOf, type Effect } from "../plan/effects.ts"
import type { Part } from "../plan/parts.ts"
import type { Target } from "../plan/plan.ts"
import { asOneMove, effectBack } from "../plan/way-back.ts"

/** How one property gets to its held value and back. Both ways are effects of two frames. */
export interface Transition {
  property: string
  target: Target
  /** Missing if keyframes lead there. The transition can then take over only once they have ended. */
  there?: Effect
  back: Effect
  from: string
  to: string
}

/** Whether a rule can hold the last frame of `effect`. A frame with the element's own value would take that too. */
export function canYield({ frames }: Effect): boolean {
  return frames.every(({ styles }) => !Object.values(styles).includes(OWN_VALUE))
}

/** A transition that starts midway scales its easing to what is left, so one that swings far out would lurch. */
export function staysNear(easing = "linear"): boolean {
  const curve = parseEasing(easing)
  return (curve.corners ?? []).every((corner) => Math.abs(curve(corner) - 0.5) <= 1.5)
}

/** `effect` as two frames and one easing. Several moves can be that if they are all of one number. */
export function wayThere(effect: Effect, moving: SolvedTrack[]): Effect | undefined {
  if (effect.frames.length === 2) return staysNear(effect.frames[0].easing) ? effect : undefined
  const [track, another] = moving
  const end = track.segments.reduce((latest, segment) => Math.max(latest, segment.end), 0)
  // The compiler makes one `linear()` of moves that overlap.
  const [first, last, ...more] = compileFrames([
    { ...track, segments: track.segments.map((segment) => ({ ...segment, end })) },
  ])
  const isWhole =
    !another && last && !more.length && Math.abs(last.time - first.time - effect.duration) < 1e-3
  return isWhole && staysNear(first.easing) ? asOneMove(effect, first.easing) : undefined
}

/** Whether what plays on load or on scroll leaves `property` where `effect` takes it up. */
function startsAtRest(effect: Effect, property: string, underneath: Part[]): boolean {
  const start = effect.frames[0].styles[property]
  return underneath.every(({ clip, effects }) =>
    effects.every((other) => {
      const left = lastStyles(other)[property]
      return (
        left === undefined || (!clip.spansWhole && canYield(other) && (start === left || start === OWN_VALUE))
      )
    }),
  )
}

/** The transitions that can stand for `effect` of a held clip. `underneath` are its element's parts that always play. */
export function transitionsOf(effect: Effect, { target }: Part, underneath: Part[]): Transition[] {
  // A transition can only replace a value.
  if (effect.adds) return []
  return propertiesOf(effect).flatMap((property) => {
    const own = narrowed(effect, [property])
    const [from, to] = [own.frames[0].styles[property], lastStyles(own)[property]]
    const moving = Object.values(own.tracks)
      .flat()
      .filter(({ segments }) => segments.length)
    const mixes = moving.every(({ segments }) =>
      segments.every((segment) => segment.mixer || segment.from === OWN_VALUE || property === "transform"),
    )
    // A variable is mixed through registered ones, which exist only while the clip plays.
    const isVariable = property.startsWith("--") && !property.startsWith(CHANNEL_VARIABLE_PREFIX)
    if (isVariable || !mixes || from === to || !own.duration) return []
    if (!startsAtRest(own, property, underneath)) return []
    const there = wayThere(own, moving)
    if (!there && !canYield(effect)) return []
    return { property, target, from, to, there, back: effectBack(own) }
  })
}
