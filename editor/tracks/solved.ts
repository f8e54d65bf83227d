import type { Clip, KeyspringDocument, Track } from "keyspring"
import { measureClip, solveDocumentTrack, type ElementTrack, type SolvedTrack } from "keyspring/studio"
import { sceneLayers } from "@/formats/scene/layers.ts"
import { shownClip } from "@/formats/shown-clip.ts"

// Edits never change an object, so whatever is worked out from one holds as long as the object lives.
const solvedTracks = new WeakMap<object, SolvedTrack>()
const durations = new WeakMap<Clip, { layers: unknown; duration: number }>()

export function solved(track: Track | ElementTrack): SolvedTrack {
  let result = solvedTracks.get(track.keyframes)
  if (result?.property !== track.property)
    solvedTracks.set(track.keyframes, (result = solveDocumentTrack(track)))
  return result
}

/** How long the stage plays `open`, as the engine's `clipDuration` has it. Only tracks that changed are solved again. */
export function durationOf(document: KeyspringDocument, open: Clip): number {
  const clip = shownClip(document, open)
  const layers = sceneLayers(document)
  let known = durations.get(clip)
  if (known?.layers !== layers) {
    durations.set(
      clip,
      (known = { layers, duration: measureClip(clip, layers, (track) => solved(track).end) }),
    )
  }
  return known.duration
}
