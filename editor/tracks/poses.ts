// A state is edited and shown as a pose: where its tracks end, reached from the pose of the state before it.
import type { Clip, KeyspringDocument, StateGroup, Track } from "keyspring"
import { loopsInState, statesOf, stateTracks } from "keyspring/studio"
import { groupOf, isHeldPose, withOwnStarts } from "@/formats/states.ts"
import { trackId } from "../edits/key-selection.ts"

/** How long a move into a pose takes until the user says otherwise. */
const USUAL_SECONDS = 0.3

export function isState(document: KeyspringDocument, { name }: Clip): boolean {
  return Boolean(groupOf(document, name))
}

/** Whether the clip leads from what is on screen to a pose, as a state, a hover or a press does. */
export function leadsToPose(document: KeyspringDocument, clip: Clip): boolean {
  return isHeldPose(clip) || isState(document, clip)
}

/** The tracks whose last values are the clip's pose. A loop is no part of it. */
export function poseTracks(clip: Clip): Track[] {
  return clip.tracks.filter((track) => !loopsInState(clip, track))
}

/** The time of the last key of the clip's pose. */
export function poseTime(clip: Clip): number {
  const ends = poseTracks(clip).map(({ keyframes }) => keyframes[keyframes.length - 1].time)
  return ends.reduce((latest, time) => Math.max(latest, time), 0) || USUAL_SECONDS
}

/** The layers that are out of sight in every state of `group` but `state`. */
export function layersOnlyIn(state: Clip, group: StateGroup, { clips }: KeyspringDocument): Set<string> {
  const fadedIn = (clip: Clip): string[] =>
    clip.tracks.flatMap(({ layer, property, keyframes }) =>
      property === "opacity" && keyframes.at(-1)?.value ? layer : [],
    )
  const elsewhere = new Set(
    statesOf(group, clips).flatMap((other) => (other === state ? [] : fadedIn(other))),
  )
  return new Set(fadedIn(state).filter((layer) => !elsewhere.has(layer)))
}

/** The state that the stage shows `state` coming from: that of its first arrow, or else the initial one. */
export function formerState(
  state: string,
  { initial, exit, transitions = [] }: StateGroup,
): string | undefined {
  if (state === initial) return exit === initial ? undefined : exit
  return transitions.find(({ from, to }) => to === state && from && from !== state)?.from ?? initial
}

const startedTracks = new WeakMap<Track, Track>()

/** `track` from the last value of `former`. It is the same object as last time, if that value is. */
function startingAt(track: Track, former: Track | undefined): Track {
  const [first, ...rest] = track.keyframes
  const value = former?.keyframes.at(-1)?.value ?? null
  if (first.value !== null || value === null) return track
  if (startedTracks.get(track)?.keyframes[0].value !== value)
    startedTracks.set(track, { ...track, keyframes: [{ ...first, value }, ...rest] })
  return startedTracks.get(track)!
}

function enteringTracks(state: Clip, group: StateGroup, { clips }: KeyspringDocument): Track[] {
  const states = statesOf(group, clips)
  const [entered, former] = [state.name, formerState(state.name, group)].map((wanted) =>
    states.find(({ name }) => name === wanted),
  )
  const posed = new Map((former ? poseTracks(former) : []).map((track) => [trackId(track), track]))
  const { once, returning, looping } = stateTracks(entered!, states)
  return [...once, ...returning.filter((track) => posed.has(trackId(track)))]
    .map((track) => startingAt(track, posed.get(trackId(track))))
    .concat(looping)
}

function initialPose({ initial }: StateGroup, { clips }: KeyspringDocument): Track[] {
  return statesOf({ clips: [initial] }, clips)
    .flatMap(poseTracks)
    .map((track) => ({ ...track, keyframes: [{ time: 0, value: track.keyframes.at(-1)!.value }] }))
}

const shownClips = new WeakMap<Clip, Pick<KeyspringDocument, "clips" | "states"> & { shown: Clip }>()

function showClip(document: KeyspringDocument, clip: Clip): Clip {
  const group = groupOf(document, clip.name)
  const own = group ? enteringTracks(clip, group, document) : withOwnStarts(clip).tracks
  const others = document.states?.filter((other) => other !== group) ?? []
  const poses = new Map(
    others.flatMap((other) => initialPose(other, document)).map((track) => [trackId(track), track]),
  )
  const tracks = own.map((track) => startingAt(track, poses.get(trackId(track))))
  for (const track of own) poses.delete(trackId(track))
  const isSame =
    !poses.size &&
    tracks.length === clip.tracks.length &&
    tracks.every((track, place) => track === clip.tracks[place])
  return isSame ? clip : { ...clip, tracks: [...tracks, ...poses.values()] }
}

/** `clip` as the stage plays it: a state from the pose before it, and any clip over the other groups' first poses. */
export function shownClip(document: KeyspringDocument, clip: Clip): Clip {
  const { clips, states } = document
  let known = shownClips.get(clip)
  if (!known || known.states !== states || (states && known.clips !== clips))
    shownClips.set(clip, (known = { clips, states, shown: showClip(document, clip) }))
  return known.shown
}
