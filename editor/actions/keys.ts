import type { Keyframe } from "keyspring"
import { shownClip } from "@/formats/shown-clip.ts"
import { currentClip, edit, snapshot } from "../state/document-store.ts"
import {
  selectedKeys,
  selectedSegments,
  selectedSpan,
  selectOne,
  type TrackName,
} from "../edits/key-selection.ts"
import { addKeys, deleteKeys, findTrack, keyIndexAt, newKey, setEase } from "../edits/keys.ts"
import { copyKeys } from "../edits/paste.ts"
import { beginTrack } from "../edits/properties.ts"
import { moveKeys } from "../edits/retime.ts"
import { clipOf, layerIndex, sequence, type Edit } from "../edits/snapshot.ts"
import { playhead } from "../time/playhead.ts"
import { addFrames, isSameTime, roundTime } from "../time/time.ts"
import { toast } from "../state/toasts.ts"
import { pause } from "../time/transport.ts"
import { leadsToPose } from "../tracks/poses.ts"
import { editableValue } from "../tracks/values.ts"

/** What gets a key when a layer has no track yet. */
const FIRST_PROPERTIES = ["x", "y"]

/** Keys the present value of each track at `time`. */
export function addKeysAt(names: readonly TrackName[], time = playhead.time): void {
  pause()
  const keyAll: Edit = (state) => {
    const clip = clipOf(state)
    const index = layerIndex(state.document)
    const additions = names.flatMap((name) => {
      const layer = index.get(name.layer)?.layer
      const track = findTrack(clip, name)
      const isOwn = !track && !time && leadsToPose(state.document, clip)
      const key =
        layer &&
        (track?.keyframes[keyIndexAt(track, time)] ??
          newKey(
            track,
            time,
            isOwn ? null : editableValue(shownClip(state.document, clip), layer, name, time),
          ))
      return key ? { ...name, keyframes: [key] } : []
    })
    return addKeys(additions)(state)
  }
  edit("Add keyframe", sequence(...names.map((name) => beginTrack(name, time)), keyAll))
}

/** Adds a key at the playhead, or removes the one that is there. */
export function toggleKey(name: TrackName): void {
  const index = keyIndexAt(findTrack(currentClip(), name), playhead.time)
  if (index < 0) addKeysAt([name])
  else edit("Delete keyframe", deleteKeys(selectOne(name, index)))
}

/** Keys the tracks that have selected keys, or else all those of the selected layers. */
export function addKeyToSelection(): void {
  const { keys, layers } = snapshot()
  const clip = currentClip()
  const tracks = [...new Set(selectedKeys(clip, keys).map(({ track }) => track))]
  const ofLayer = (layer: string): TrackName[] => {
    const own = clip.tracks.filter((track) => track.layer === layer)
    return own.length ? own : FIRST_PROPERTIES.map((property) => ({ layer, property }))
  }
  addKeysAt(tracks.length ? tracks : layers.flatMap(ofLayer))
}

export function nudgeKeys(frames: number): void {
  const [start] = selectedSpan(currentClip(), snapshot().keys)
  edit("Nudge keyframes", moveKeys(addFrames(start, frames) - start))
}

/** Copies the selected keys to the playhead, or to just after themselves if they start there. */
export function duplicateKeys(): void {
  const clip = currentClip()
  const { keys } = snapshot()
  const [start, end] = selectedSpan(clip, keys)
  const time = isSameTime(playhead.time, start) ? addFrames(end, 6) : playhead.time
  const copies = copyKeys(clip, keys).map((track) => ({
    ...track,
    keyframes: track.keyframes.map((key) => ({ ...key, time: roundTime(key.time + time) })),
  }))
  edit("Duplicate keyframes", addKeys(copies))
}

let copied: Keyframe | undefined

export function hasCopiedEase(): boolean {
  return copied !== undefined
}

export function copyEase(): void {
  const clip = currentClip()
  const [first] = selectedKeys(clip, selectedSegments(clip, snapshot().keys))
  if (!first) return
  copied = first.key
  toast("Easing copied.")
}

export function pasteEase(): void {
  if (copied) edit("Paste easing", setEase(copied.ease ?? "linear", copied.easeName))
}
