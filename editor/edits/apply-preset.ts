import type { Clip, KeyspringDocument } from "keyspring"
import { isState } from "../tracks/poses.ts"
import { withFields } from "./fields.ts"
import { pasteTracks } from "./paste.ts"
import { clipOf, editClip, sequence, type Edit } from "./snapshot.ts"

/** The clip of a preset that can go onto any layer: its first, if that moves one layer only and is no state. */
export function portableClip({ clips: [clip], states }: KeyspringDocument): Clip | undefined {
  return !states && new Set(clip.tracks.map(({ layer }) => layer)).size === 1 ? clip : undefined
}

/** Adds the keys of `preset` to the selected layers, from `time`. An empty clip takes its repeats and trigger too. */
export function applyPreset({ tracks, duration, repeat, alternate, trigger }: Clip, time: number): Edit {
  const adoptSettings = editClip((clip, { document }) => {
    // A state takes up its pose once, whatever else repeats in it, and has no trigger.
    if (isState(document, clip)) return { clip: repeat ? withFields(clip, { repeat, alternate }) : clip }
    if (clip.tracks.length) return { clip }
    const settings = { duration: duration && duration + time, repeat, alternate }
    return {
      clip: withFields(clip, {
        ...settings,
        trigger: trigger ? withFields(trigger, { layer: undefined }) : clip.trigger,
      }),
    }
  })
  return (state) =>
    sequence(adoptSettings, pasteTracks(tracks, isState(state.document, clipOf(state)) ? 0 : time))(state)
}
