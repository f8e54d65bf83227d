// A named ease goes into exported code by its name: as a variable, a token or a constant.
import type { Ease, Keyframe, KeyspringDocument } from "keyspring"
import { physicsOf, type Segment, type SolvedTrack } from "keyspring/studio"
import { sharedEaseOf } from "../../document/named-eases.ts"
import { claimName, slug } from "../../names.ts"

type NamedSegment = Segment & { easeName?: string }

/** Gives the segments of a solved track the names of the eases that its `keyframes` share. */
export type EaseNamer = (track: SolvedTrack, keyframes: Keyframe[]) => SolvedTrack

/** The name, fit for CSS, of the shared ease that `segment` plays. */
export function easeNameOf(segment: NamedSegment | undefined): string | undefined {
  return segment?.easeName
}

/** `track` with `easeName` on every segment. */
export function withEaseName(track: SolvedTrack, easeName: string | undefined): SolvedTrack {
  return easeName
    ? { ...track, segments: track.segments.map((segment) => ({ ...segment, easeName })) }
    : track
}

export function createEaseNamer({ eases }: KeyspringDocument): EaseNamer {
  const names = new Map<string, string>()
  const taken = new Set<string>()
  const nameOf = (keyframe: Keyframe, { ease, gap }: Segment): string | undefined => {
    const shared = sharedEaseOf(keyframe, eases)
    if (shared === undefined) return
    // A spring whose pace is set by its keyframes is another spring at each length.
    const key = JSON.stringify([shared, typeof ease === "object" && physicsOf(ease, gap)])
    if (!names.has(key)) names.set(key, claimName(slug(shared, "ease"), taken))
    return names.get(key)
  }
  return (track, keyframes) => {
    if (!eases) return track
    const named = (segment: Segment): NamedSegment => ({
      ...segment,
      easeName: nameOf(keyframes[segment.index], segment),
    })
    return { ...track, segments: track.segments.map(named) }
  }
}

/** The named eases that some keyframe of `document` uses. */
export function usedEases({ clips, eases = {} }: KeyspringDocument): [name: string, ease: Ease][] {
  const keyframes = clips.flatMap(({ tracks }) => tracks.flatMap((track) => track.keyframes))
  const used = new Set(keyframes.map((keyframe) => sharedEaseOf(keyframe, eases)))
  return Object.entries(eases).filter(([name]) => used.has(name))
}
