import type { Clip, Ease, Keyframe, KeyspringDocument, Track, Value } from "keyspring"
import { loopsInState } from "keyspring/studio"
import { isSameTime, roundTime } from "../time/time.ts"
import { isState, leadsToPose, poseTime } from "../tracks/poses.ts"
import { withFields } from "./fields.ts"
import {
  NO_KEYS,
  selectedSegments,
  selectOne,
  trackId,
  trackPlaces,
  type KeySelection,
  type TrackName,
} from "./key-selection.ts"
import { clipOf, editClip, sequence, type Edit, type Snapshot } from "./snapshot.ts"
import { isTransforming, makeTransformable } from "./transformable.ts"

/** What a track's first key eases with. Later keys follow the one before them. */
const FIRST_EASE = "ease-out"

/** What an `along` track follows until it is given a path: an arc to the right. */
const FIRST_ROUTE = "M0 0 C40 -110 160 -110 200 0"

/**
 * `track` without the keys at the places `removed`, and with `added`, each in place of any key at its time.
 * Also gives the places that the added keys have.
 */
function placeKeys(track: Track, removed: readonly number[], added: readonly Keyframe[]): [Track, number[]] {
  const gone = new Set(removed)
  const times = new Set(added.map(({ time }) => roundTime(time)))
  const kept = track.keyframes.filter((key, index) => !gone.has(index) && !times.has(roundTime(key.time)))
  const marked = [
    ...kept.map((key) => ({ key, isNew: false })),
    ...added.map((key) => ({ key, isNew: true })),
  ]
  marked.sort((a, b) => a.key.time - b.key.time)
  return [
    { ...track, keyframes: marked.map(({ key }) => key) },
    marked.flatMap(({ isNew }, index) => (isNew ? index : [])),
  ]
}

/** Puts what `rewrite` returns in place of each track's selected keys, and selects it. Emptied tracks go. */
export function rewriteKeys(
  clip: Clip,
  selection: KeySelection,
  rewrite: (keys: Keyframe[], track: Track) => Keyframe[],
): { clip: Clip; keys: KeySelection } {
  const keys = new Map<string, readonly number[]>()
  let isChanged = false
  const tracks = clip.tracks.map((track) => {
    const places = selection.get(trackId(track))
    if (!places) return track
    const before = places.map((place) => track.keyframes[place])
    const after = rewrite(before, track)
    const isSame = after.length === before.length && after.every((key, index) => key === before[index])
    const [next, placed] = isSame ? [track, places] : placeKeys(track, places, after)
    isChanged ||= !isSame
    if (placed.length) keys.set(trackId(track), placed)
    return next.keyframes.length ? next : undefined
  })
  return { clip: isChanged ? { ...clip, tracks: tracks.filter((track) => !!track) } : clip, keys }
}

/** Changes keys where they stand. */
export function updateKeys(
  selection: KeySelection,
  change: (key: Keyframe, track: Track) => Partial<Keyframe>,
): Edit {
  return editClip((clip) => {
    const tracks = clip.tracks.map((track) => {
      const places = selection.get(trackId(track))
      if (!places) return track
      const keyframes = [...track.keyframes]
      for (const place of places)
        keyframes[place] = withFields(keyframes[place], change(keyframes[place], track))
      return { ...track, keyframes }
    })
    return { clip: selection.size ? { ...clip, tracks } : clip }
  })
}

/** Gives every selected segment `ease`, which may be the shared one called `easeName`. */
export function setEase(ease: Ease, easeName?: string): Edit {
  return (state) => {
    const segments = selectedSegments(clipOf(state), state.keys)
    return updateKeys(segments, () => ({ ease: ease === "linear" ? undefined : ease, easeName }))(state)
  }
}

export function deleteKeys(selection?: KeySelection): Edit {
  return editClip((clip, { keys }) => ({ ...rewriteKeys(clip, selection ?? keys, () => []), keys: NO_KEYS }))
}

/** Puts keys on tracks, which are made where they are missing, and selects them. */
export function addKeys(additions: readonly Track[]): Edit {
  const transformed = additions.filter(({ property, stagger }) => isTransforming(property) && !stagger)
  const add = editClip((clip, { document }) => {
    const tracks = new Map(clip.tracks.map((track) => [trackId(track), track]))
    const keys = new Map<string, number[]>()
    for (const addition of additions) {
      const id = trackId(addition)
      if (!addition.keyframes.length) continue
      const [former, added] = tracks.has(id)
        ? [tracks.get(id)!, addition.keyframes]
        : firstTrack(addition, clip, document)
      const [track, places] = placeKeys(former, [], added)
      tracks.set(id, track)
      keys.set(id, places)
    }
    return { clip: keys.size ? { ...clip, tracks: [...tracks.values()] } : clip, keys }
  })
  return sequence(makeTransformable(transformed.map(({ layer }) => layer)), add)
}

export function findTrack({ tracks }: Clip, name: TrackName): Track | undefined {
  return tracks[trackPlaces(tracks).get(trackId(name)) ?? -1]
}

/** The place of the key at `time`, or -1. Of the two keys of a jump it is the one that shows. */
export function keyIndexAt(track: Track | undefined, time: number): number {
  return track?.keyframes.findLastIndex((key) => isSameTime(key.time, time)) ?? -1
}

/** The key that putting `value` at `time` on `track` would make. */
export function newKey(track: Track | undefined, time: number, value: Value | null): Keyframe {
  const before = track?.keyframes.findLast((key) => key.time <= time) ?? track?.keyframes[0]
  const { ease, easeName } = before ?? { ease: FIRST_EASE }
  return withFields<Keyframe>({ time: roundTime(time), value }, { ease, easeName })
}

/** A first key of a state or a gesture is where it leads to, from the element's own value. */
function firstTrack(addition: Track, clip: Clip, document: KeyspringDocument): [Track, added: Keyframe[]] {
  const track = { ...(addition.property === "along" && { path: FIRST_ROUTE }), ...addition, keyframes: [] }
  const [key, another] = addition.keyframes
  if (another || key.value === null || !leadsToPose(document, clip)) return [track, addition.keyframes]
  return [
    { ...track, keyframes: [newKey(undefined, 0, null)] },
    [{ ...key, time: key.time || poseTime(clip) }],
  ]
}

/** The time at which an edit at `time` sets a key. In a state, any time after the move stands for its pose. */
function keyingTime(state: Snapshot, track: Track | undefined, time: number): number {
  const clip = clipOf(state)
  if (!isState(state.document, clip) || (track && loopsInState(clip, track))) return time
  const last = track?.keyframes.at(-1)
  return Math.min(time, last && (last.time || last.value !== null) ? last.time : poseTime(clip))
}

/** Keys `value` at `time`. A new track also gets `former` at its start, so that it moves at once. */
export function setKey(name: TrackName, at: number, value: Value, former?: Value): Edit {
  return (state) => {
    const track = findTrack(clipOf(state), name)
    const time = keyingTime(state, track, at)
    const index = keyIndexAt(track, time)
    if (index >= 0) return updateKeys(selectOne(name, index), () => ({ value }))(state)
    const opens = !track && former !== undefined && roundTime(time) > 0
    const opening = opens && !leadsToPose(state.document, clipOf(state)) ? [newKey(track, 0, former)] : []
    const { layer, property, stagger } = name
    const keyframes = [...opening, newKey(track, time, value)]
    return addKeys([{ layer, property, ...(stagger && { stagger }), keyframes }])(state)
  }
}

/** Changes a track's stagger, unless the clip already has the track that it would become. */
export function setStagger(name: TrackName, stagger: Track["stagger"]): Edit {
  return editClip((clip, { keys }) => {
    const track = findTrack(clip, name)
    const next = track && withFields(track, { stagger })
    if (!next || (findTrack(clip, next) ?? track) !== track) return { clip }
    const moved = [...keys].map(
      ([id, places]) => [id === trackId(track) ? trackId(next) : id, places] as const,
    )
    return {
      clip: { ...clip, tracks: clip.tracks.map((other) => (other === track ? next : other)) },
      keys: new Map(moved),
    }
  })
}
