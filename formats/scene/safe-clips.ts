import type { KeyspringDocument, Track } from "keyspring"
import { safeCss } from "./safe-css.ts"

/** `track` without values that would make a page fetch from another host. It is the same object if it had none. */
export function safeTrack(track: Track): Track {
  if (track.keyframes.every(({ value }) => typeof value !== "string" || safeCss(value) === value))
    return track
  const keyframes = track.keyframes.map((key) =>
    typeof key.value === "string" ? { ...key, value: safeCss(key.value) } : key,
  )
  return { ...track, keyframes }
}

/** `document` as it may be played beside its own scene. */
export function withSafeClips(document: KeyspringDocument): KeyspringDocument {
  return {
    ...document,
    clips: document.clips.map((clip) => ({ ...clip, tracks: clip.tracks.map(safeTrack) })),
  }
}
