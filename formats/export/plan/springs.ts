import { cssPropertyOf, physicsOf, type Segment, type SolvedTrack } from "keyspring/studio"
import type { Target } from "./plan.ts"

function springKey({ ease, gap, mixer }: Segment): string | undefined {
  return typeof ease === "object" && gap && mixer ? JSON.stringify(physicsOf(ease, gap)) : undefined
}

/**
 * Plays equal springs for one round length, as finely as the one that travels furthest needs. They then compile
 * to the same `linear()`, which the code can share. No spring is stretched past `limit` or into another move.
 */
export function alignSprings(targets: Target[], limit: number): Target[] {
  const widest = new Map<string | undefined, Segment>()
  for (const segment of targets.flatMap(({ tracks }) => tracks.flatMap(({ segments }) => segments))) {
    const key = springKey(segment)
    if (segment.travel >= (widest.get(key)?.travel ?? 0)) widest.set(key, segment)
  }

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
