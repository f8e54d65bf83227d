// In a file, a keyframe uses a named ease as `var(--name)`. In memory it has the ease itself and its `easeName`, so
// that whatever reads a keyframe needs no document. A key whose ease has since been changed has lost the name.
import type { Clip, Ease, Keyframe, KeyspringDocument, Track } from "keyspring"
import { withNamedEases } from "keyspring/studio"

type Eases = KeyspringDocument["eases"]

/** What can follow `--` in CSS with no escape. */
export const EASE_NAME = /^[\p{L}\p{N}_-]+$/u

export function isSameEase(one: Ease | undefined = "linear", other: Ease | undefined = "linear"): boolean {
  if (typeof one === "string" || typeof other === "string") return one === other
  const fields = Object.keys({ ...one, ...other }) as (keyof Ease & string)[]
  return fields.every((field) => one[field] === other[field])
}

/** The name of the ease that `keyframe` shares, if it shares one. */
export function sharedEaseOf(
  { ease, easeName }: Pick<Keyframe, "ease" | "easeName">,
  eases: Eases = {},
): string | undefined {
  const isShared =
    easeName !== undefined && Object.hasOwn(eases, easeName) && isSameEase(ease, eases[easeName])
  return isShared ? easeName : undefined
}

/** `list` with `change` made to each item. It is the same list if no item changed. */
function mapSparingly<Item>(list: Item[], change: (item: Item) => Item): Item[] {
  const changed = list.map(change)
  return changed.every((item, index) => item === list[index]) ? list : changed
}

/** `clips` with `change` made to every keyframe. Whatever it leaves alone stays the same object. */
export function mapKeyframes(clips: Clip[], change: (keyframe: Keyframe) => Keyframe): Clip[] {
  const changeTrack = (track: Track): Track => {
    const keyframes = mapSparingly(track.keyframes, change)
    return keyframes === track.keyframes ? track : { ...track, keyframes }
  }
  return mapSparingly(clips, (clip) => {
    const tracks = mapSparingly(clip.tracks, changeTrack)
    return tracks === clip.tracks ? clip : { ...clip, tracks }
  })
}

/** `document` as it is held in memory. */
export function resolveEases(document: KeyspringDocument): KeyspringDocument {
  if (!document.eases) return document
  const clips = mapSparingly(document.clips, (clip) => withNamedEases(clip, document.eases))
  return clips === document.clips ? document : { ...document, clips }
}

/** `document` as it is written. */
export function referToEases(document: KeyspringDocument): KeyspringDocument {
  const clips = mapKeyframes(document.clips, (keyframe) => {
    if (keyframe.easeName === undefined) return keyframe
    const { easeName: _easeName, ...plain } = keyframe
    const name = sharedEaseOf(keyframe, document.eases)
    return name === undefined ? plain : { ...plain, ease: `var(--${name})` }
  })
  return { ...document, clips }
}
