// CSS turns only transitions round, and keyframes just stop. So as much of a held clip as can be is a transition.
import type { Ease } from "keyspring"
import {
  compileFrames,
  cssPropertyOf,
  parseEasing,
  round,
  solveDocumentTrack,
  type SolvedTrack,
} from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import type { Effect, Part, Styles } from "../plan/effects.ts"
import type { Target } from "../plan/plan.ts"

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

export const propertiesOf = ({ frames }: Effect): string[] => Object.keys(frames[0].styles)

export const lastStyles = ({ frames }: Effect): Styles => frames[frames.length - 1].styles

/** Whether a rule can hold the last frame of `effect`. A frame with the element's own value would take that too. */
export function canYield({ frames }: Effect): boolean {
  return frames.every(({ styles }) => !Object.values(styles).includes(OWN_VALUE))
}

/** The part of `effect` that moves `properties`. */
export function narrowed(effect: Effect, properties: string[]): Effect {
  const pick = (styles: Styles): Styles =>
    Object.fromEntries(Object.entries(styles).filter(([property]) => properties.includes(property)))
  return {
    ...effect,
    frames: effect.frames.map((frame) => ({ ...frame, styles: pick(frame.styles) })),
    settled: pick(effect.settled),
    tracks: effect.tracks.filter(({ property }) => properties.includes(cssPropertyOf(property))),
  }
}

function asOneMove(effect: Effect, easing: string | undefined): Effect {
  const frames = [
    { offset: 0, styles: effect.frames[0].styles, easing },
    { offset: 1, styles: lastStyles(effect) },
  ]
  return { ...effect, frames }
}

/** A transition that starts midway scales its easing to what is left, so one that swings far out would lurch. */
function staysNear(easing = "linear"): boolean {
  const curve = parseEasing(easing)
  return (curve.corners ?? []).every((corner) => Math.abs(curve(corner) - 0.5) <= 1.5)
}

/** `effect` as two frames and one easing. Several moves can be that if they are all of one number. */
function wayThere(effect: Effect, moving: SolvedTrack[]): Effect | undefined {
  if (effect.frames.length === 2) return staysNear(effect.frames[0].easing) ? effect : undefined
  const [track, another] = moving
  const end = Math.max(...track.segments.map((segment) => segment.end))
  // The compiler makes one `linear()` of moves that overlap.
  const [first, last, ...more] = compileFrames([
    { ...track, segments: track.segments.map((segment) => ({ ...segment, end })) },
  ])
  const isWhole =
    !another && last && !more.length && Math.abs(last.time - first.time - effect.duration) < 1e-3
  return isWhole && staysNear(first.easing) ? asOneMove(effect, first.easing) : undefined
}

/** The runtime's way back from several moves: the first one's ease, over the time that they all took. */
function wayBack(effect: Effect, moving: SolvedTrack[]): Effect {
  const segments = moving.flatMap((track) => track.segments).sort((a, b) => a.start - b.start)
  const [{ start, ease }] = segments
  const keyframes = [
    { time: 0, value: Math.max(...segments.map(({ travel }) => travel)), ease: ease as Ease },
    { time: Math.max(...segments.map((segment) => segment.start + segment.gap)) - start, value: 0 },
  ]
  const [{ easing }, { time = 0 } = {}] = compileFrames([
    solveDocumentTrack({ layer: "", property: "x", keyframes }),
  ])
  return { ...asOneMove(effect, easing), label: `${effect.label}-back`, delay: 0, duration: round(time, 3) }
}

/** Whether what plays on load or on scroll leaves `property` where `effect` takes it up. */
function startsAtRest(effect: Effect, property: string, neighbours: Part[]): boolean {
  const start = effect.frames[0].styles[property]
  return neighbours
    .filter(({ clip }) => /^(load|scroll)$/.test(clip.trigger.type))
    .every(({ clip, effects }) =>
      effects.every((other) => {
        const left = lastStyles(other)[property]
        return (
          left === undefined ||
          (!clip.spansWhole && canYield(other) && (start === left || start === OWN_VALUE))
        )
      }),
    )
}

/** The transitions that can stand for `effect` of a held clip. `neighbours` are all the parts of its element. */
export function transitionsOf(effect: Effect, { target }: Part, neighbours: Part[]): Transition[] {
  return propertiesOf(effect).flatMap((property) => {
    const own = narrowed(effect, [property])
    const [from, to] = [own.frames[0].styles[property], lastStyles(own)[property]]
    const moving = own.tracks.filter(({ segments }) => segments.length)
    const mixes = moving.every(({ segments }) =>
      segments.every((segment) => segment.mixer || segment.from === OWN_VALUE || property === "transform"),
    )
    // A variable is mixed through registered ones, which exist only while the clip plays.
    if (property.startsWith("--") || !mixes || from === to || !own.duration) return []
    if (!startsAtRest(own, property, neighbours)) return []
    const there = wayThere(own, moving)
    if (!there && !canYield(effect)) return []
    const isOneMove = there === own && moving.every(({ segments }) => segments.length === 1)
    return { property, target, from, to, there, back: isOneMove ? own : wayBack(own, moving) }
  })
}
