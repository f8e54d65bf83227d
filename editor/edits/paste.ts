import type { Clip, Track } from "keyspring"
import { LIMITS } from "@/formats/document/limits.ts"
import { roundTime } from "../time/time.ts"
import { selectedSpan, trackId, type KeySelection } from "./key-selection.ts"
import { addKeys } from "./keys.ts"
import { layerIndex, type Edit } from "./snapshot.ts"

/** The selected keys as tracks of their own, with the earliest at time 0. */
export function copyKeys(clip: Clip, selection: KeySelection): Track[] {
  const [start] = selectedSpan(clip, selection)
  return clip.tracks.flatMap((track) => {
    const keys = selection.get(trackId(track))?.map((place) => track.keyframes[place])
    return keys
      ? { ...track, keyframes: keys.map((key) => ({ ...key, time: roundTime(key.time - start) })) }
      : []
  })
}

/** Where each of the copied layers goes. */
function pasteTargets(
  sources: string[],
  selected: readonly string[],
  exists: (id: string) => boolean,
): Map<string, readonly string[]> {
  if (sources.length === 1 && selected.length) return new Map([[sources[0], selected]])
  const goesHome =
    sources.every(exists) &&
    (selected.length !== sources.length || selected.every((id) => sources.includes(id)))
  return new Map(sources.map((id, index) => [id, goesHome ? [id] : selected.slice(index, index + 1)]))
}

/**
 * Adds `tracks`, `time` seconds late, and selects their keys. One layer's tracks go onto every selected layer.
 * Those of several go onto as many selected layers in order, or else onto the layers that they came from.
 */
export function pasteTracks(tracks: readonly Track[], time: number): Edit {
  return (state) => {
    const index = layerIndex(state.document)
    const targets = pasteTargets([...new Set(tracks.map(({ layer }) => layer))], state.layers, (id) =>
      index.has(id),
    )
    const additions = tracks.flatMap((track) => {
      const keyframes = track.keyframes.map((key) => ({
        ...key,
        time: Math.min(roundTime(key.time + time), LIMITS.seconds),
      }))
      return (targets.get(track.layer) ?? []).map((layer) => ({ ...track, layer, keyframes }))
    })
    return addKeys(additions)(state)
  }
}
