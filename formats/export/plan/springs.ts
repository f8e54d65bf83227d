import { cssPropertyOf, physicsOf, type Segment, type SolvedTrack } from "keyspring/studio"
import { easeNameOf } from "./named-eases.ts"
import type { ClipPlan, Target } from "./plan.ts"

function springKey({ ease, gap, mixer }: Segment): string | undefined {
  return typeof ease === "object" && gap && mixer ? JSON.stringify(physicsOf(ease, gap)) : undefined
}

/** Of each spring, the segment that travels furthest. */
type Widest = Map<string | undefined, Segment>

const segmentsOf = (targets: Target[]): Segment[] =>
  targets.flatMap(({ tracks }) => tracks.flatMap(({ segments }) => segments))

function findWidest(segments: Segment[]): Widest {
  const widest: Widest = new Map()
  for (const segment of segments) {
    const key = springKey(segment)
    if (segment.travel >= (widest.get(key)?.travel ?? 0)) widest.set(key, segment)
  }
  return widest
}

/**
 * Plays equal springs for one round length, as finely as the one that travels furthest needs. They then compile
 * to the same `linear()`, which the code can share. No spring is stretched past `limit` or into another move.
 */
function alignSprings({ targets, limit }: ClipPlan, widest: Widest): Target[] {
  const align = (track: SolvedTrack, siblings: SolvedTrack[], slack: number): SolvedTrack => {
    const starts = siblings
      .filter(({ property }) => cssPropertyOf(property) === cssPropertyOf(track.property))
      .flatMap(({ segments }) => segments.map(({ start }) => start))
    const latest = starts.reduce((a, b) => Math.max(a, b), 0)
    const segments = track.segments.map((segment) => {
      const key = springKey(segment)
      const { timing, travel } = widest.get(key)!
      const length = Math.ceil(Math.max(timing.duration, segment.timing.duration) * 100 - 1e-6) / 100
      const end = segment.start + length
      // One that was stopped before it came to rest must stay so.
      const rests = segment.fade > segment.end
      if (!key || !rests || segment.start < latest || end + slack > limit) return segment
      return { ...segment, end, timing, travel }
    })
    return { ...track, segments, end: Math.max(track.end, segments.at(-1)?.end ?? 0) }
  }

  return targets.map((target) => {
    const slack = target.stagger ? target.stagger.each * (target.stagger.items.length - 1) : 0
    return { ...target, tracks: target.tracks.map((track) => align(track, target.tracks, slack)) }
  })
}

/** Aligns the springs of each clip. Those that have a name, and those of states, are aligned across all clips. */
export function alignClips(clips: ClipPlan[]): void {
  const shared = clips.flatMap(({ targets, state }) =>
    segmentsOf(targets).filter((each) => state || easeNameOf(each)),
  )
  const widest = [...findWidest(shared).values()]
  for (const clip of clips)
    clip.targets = alignSprings(clip, findWidest([...segmentsOf(clip.targets), ...widest]))
}
