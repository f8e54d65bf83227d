import type { Clip, Keyframe, Track } from "keyspring"

/** For each track's id, the places of its selected keyframes, in order. */
export type KeySelection = ReadonlyMap<string, readonly number[]>

export const NO_KEYS: KeySelection = new Map()

export type TrackName = Pick<Track, "layer" | "property" | "stagger">

const ids = new WeakMap<TrackName, string>()

/** Unique in a clip. A staggered track moves a layer's parts, so it may stand beside a plain one. */
export function trackId(track: TrackName): string {
  let id = ids.get(track)
  if (!id) ids.set(track, (id = `${track.layer}\n${track.property}${track.stagger ? "\nstagger" : ""}`))
  return id
}

let indexed: { tracks: readonly Track[]; places: Map<string, number> } = { tracks: [], places: new Map() }

/** The place of each track by its id. Most edits move no track, so the last index usually still holds. */
export function trackPlaces(tracks: readonly Track[]): ReadonlyMap<string, number> {
  const { tracks: former, places } = indexed
  if (tracks === former) return places
  const holds =
    tracks.length === former.length &&
    tracks.every((track, place) => track === former[place] || trackId(track) === trackId(former[place]))
  indexed = {
    tracks,
    places: holds ? places : new Map(tracks.map((track, place) => [trackId(track), place])),
  }
  return indexed.places
}

/** The tracks that have selected keys, in the clip's order, each with the places of those keys. */
export function selectedTracks({ tracks }: Clip, selection: KeySelection): [Track, readonly number[]][] {
  return [...selection.keys()]
    .flatMap((id) => trackPlaces(tracks).get(id) ?? [])
    .sort((a, b) => a - b)
    .map((place) => [tracks[place], selection.get(trackId(tracks[place]))!])
}

export interface SelectedKey {
  track: Track
  index: number
  key: Keyframe
}

export function selectedKeys(clip: Clip, selection: KeySelection): SelectedKey[] {
  return selectedTracks(clip, selection).flatMap(([track, places]) =>
    places.flatMap((index) => {
      const key = track.keyframes[index]
      return key ? { track, index, key } : []
    }),
  )
}

/** The keys of `tracks` that `matches` accepts. */
export function selectWhere(
  tracks: readonly Track[],
  matches: (key: Keyframe, index: number, track: Track) => boolean = () => true,
): KeySelection {
  const selection = new Map<string, number[]>()
  for (const track of tracks) {
    const places = track.keyframes.flatMap((key, index) => (matches(key, index, track) ? index : []))
    if (places.length) selection.set(trackId(track), places)
  }
  return selection
}

export function selectOne(track: TrackName, index: number): KeySelection {
  return new Map([[trackId(track), [index]]])
}

export function includesAll(selection: KeySelection, part: KeySelection): boolean {
  return [...part].every(([id, places]) => {
    const selected = new Set(selection.get(id))
    return places.every((place) => selected.has(place))
  })
}

/** `selection` with `part` added, or taken away. */
export function combine(selection: KeySelection, part: KeySelection, remove = false): KeySelection {
  const result = new Map(selection)
  for (const [id, places] of part) {
    const merged = new Set(selection.get(id))
    for (const place of places) merged[remove ? "delete" : "add"](place)
    if (merged.size)
      result.set(
        id,
        [...merged].sort((a, b) => a - b),
      )
    else result.delete(id)
  }
  return result
}

/** The first and last time among the selected keys. */
export function selectedSpan(clip: Clip, selection: KeySelection): [start: number, end: number] {
  let [start, end] = [Infinity, -Infinity]
  for (const { key } of selectedKeys(clip, selection))
    [start, end] = [Math.min(start, key.time), Math.max(end, key.time)]
  return [start, end]
}

/** The segments that the selected keys stand for: each starts at one, but a last key stands for the one that it ends. */
export function selectedSegments(clip: Clip, selection: KeySelection): KeySelection {
  const segments = new Map<string, number[]>()
  for (const [track, places] of selectedTracks(clip, selection)) {
    const last = track.keyframes.length - 1
    if (last) segments.set(trackId(track), [...new Set(places.map((place) => Math.min(place, last - 1)))])
  }
  return segments
}
