// When a held clip is let go, it does not play backwards. Each track goes home from where it is, as in the runtime:
// on the ease of its first move, over the time that all its moves took.
import type { Ease, Keyframe, Value } from "keyspring"
import { compileFrames, round, solveDocumentTrack, type SolvedTrack } from "keyspring/studio"
import { lastStyles, type Effect } from "./effects.ts"
import { easeNameOf, withEaseName } from "./named-eases.ts"
import type { ClipPlan } from "./plan.ts"

function returning(tracks: SolvedTrack[], from: Value, to: Value): Keyframe[] {
  const segments = tracks.flatMap((track) => track.segments)
  const first = segments.reduce((a, b) => (b.start < a.start ? b : a))
  const end = segments.reduce((latest, { start, gap }) => Math.max(latest, start + gap), 0)
  return [
    { time: 0, value: from, ease: first.ease as Ease },
    { time: end - first.start, value: to },
  ]
}

/** `effect` as one move on `easing`. */
export function asOneMove(effect: Effect, easing: string | undefined): Effect {
  const frames = [
    { offset: 0, styles: effect.frames[0].styles, easing },
    { offset: 1, styles: lastStyles(effect) },
  ]
  return { ...effect, frames }
}

/** An effect with the timing of the way back from `effect`. */
export function effectBack(effect: Effect): Effect {
  const moving = Object.values(effect.tracks).flatMap((tracks) =>
    tracks.filter(({ segments }) => segments.length),
  )
  if (effect.frames.length === 2 && moving.every(({ segments }) => segments.length === 1)) return effect
  const travel = moving
    .flatMap(({ segments }) => segments)
    .reduce((most, each) => Math.max(most, each.travel), 0)
  const keyframes = returning(moving, travel, 0)
  const [{ easing }, { time = 0 } = {}] = compileFrames([
    solveDocumentTrack({ layer: "", property: "x", keyframes }),
  ])
  return { ...asOneMove(effect, easing), label: `${effect.label}-back`, delay: 0, duration: round(time, 3) }
}

function trackBack(track: SolvedTrack): SolvedTrack[] {
  const { property, keyframes, segments } = track
  if (!segments.length) return []
  // A track that ends where it began may still be let go on its way.
  const home = keyframes[0].value
  const away = segments.findLast(({ to }) => to !== home)?.to ?? home
  const back = solveDocumentTrack({ layer: "", property, keyframes: returning([track], away, home) })
  return [withEaseName(back, segments.length === 1 ? easeNameOf(segments[0]) : undefined)]
}

/** The way back from `clip`, as a clip. Only its timing and its last values count: it starts from what is on screen. */
export function clipBack(clip: ClipPlan): ClipPlan {
  const targets = clip.targets.map((target) => ({ ...target, tracks: target.tracks.flatMap(trackBack) }))
  return { ...clip, targets, plays: 1, alternate: false, spansWhole: false, limit: Infinity }
}
