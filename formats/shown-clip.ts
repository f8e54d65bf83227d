// A state has no start of its own. The stage and the pictures show it coming from the pose of the state before it.
import type { Clip, KeyspringDocument, StateGroup, Track, Value } from "keyspring"
import { CHANNELS, loopsInState, statesOf, stateTracks } from "keyspring/studio"
import { indexLayers, sceneLayers } from "./scene/layers.ts"
import { groupOf, withOwnStarts } from "./states.ts"

const keyOf = ({ layer, property, stagger }: Track): string => `${layer}\n${property}\n${!stagger}`

/** The tracks whose last values are the clip's pose. A loop is no part of it. */
export function poseTracks(clip: Clip): Track[] {
  return clip.tracks.filter((track) => !loopsInState(clip, track))
}

/** The state that the stage shows `state` coming from: that of its first arrow, or else the initial one. */
function formerState(state: string, { initial, exit, transitions = [] }: StateGroup): string | undefined {
  if (state === initial) return exit === initial ? undefined : exit
  return transitions.find(({ from, to }) => to === state && from && from !== state)?.from ?? initial
}

const startedTracks = new WeakMap<Track, Track>()

/** `track` from the last value of `former`, or else from `own`. It is the same object as last time, if that value is. */
function startingAt(track: Track, former: Track | undefined, own?: Value): Track {
  const [first, ...rest] = track.keyframes
  const value = former?.keyframes.at(-1)?.value ?? own ?? null
  if (first.value !== null || value === null) return track
  if (startedTracks.get(track)?.keyframes[0].value !== value)
    startedTracks.set(track, { ...track, keyframes: [{ ...first, value }, ...rest] })
  return startedTracks.get(track)!
}

/** The value that the scene gives a track's property. With it, the timeline can draw a spring to its end. */
function styledValue({ layer, property, stagger }: Track, document: KeyspringDocument): Value | undefined {
  return stagger || CHANNELS[property]
    ? undefined
    : indexLayers(sceneLayers(document)).get(layer)?.layer.style?.[property]
}

function enteringTracks(state: Clip, group: StateGroup, document: KeyspringDocument): Track[] {
  const states = statesOf(group, document.clips)
  const [entered, former] = [state.name, formerState(state.name, group)].map((wanted) =>
    states.find(({ name }) => name === wanted),
  )
  const posed = new Map((former ? poseTracks(former) : []).map((track) => [keyOf(track), track]))
  const { once, returning, looping } = stateTracks(entered!, states)
  return [...once, ...returning.filter((track) => posed.has(keyOf(track)))]
    .map((track) => startingAt(track, posed.get(keyOf(track)), styledValue(track, document)))
    .concat(looping)
}

function initialPose({ initial }: StateGroup, { clips }: KeyspringDocument): Track[] {
  return statesOf({ clips: [initial] }, clips)
    .flatMap(poseTracks)
    .map((track) => ({ ...track, keyframes: [{ time: 0, value: track.keyframes.at(-1)!.value }] }))
}

const shownClips = new WeakMap<
  Clip,
  Pick<KeyspringDocument, "clips" | "states" | "layers"> & { shown: Clip }
>()

function showClip(document: KeyspringDocument, clip: Clip): Clip {
  if (!document.states) return withOwnStarts(clip)
  const group = groupOf(document, clip.name)
  const own = group ? enteringTracks(clip, group, document) : withOwnStarts(clip).tracks
  const others = document.states.filter((other) => other !== group)
  const poses = new Map(
    others.flatMap((other) => initialPose(other, document)).map((track) => [keyOf(track), track]),
  )
  const tracks = own.map((track) => startingAt(track, poses.get(keyOf(track))))
  for (const track of own) poses.delete(keyOf(track))
  return { ...clip, tracks: [...tracks, ...poses.values()] }
}

/** `clip` as the stage plays it: a state from the pose before it, and any clip over the other groups' first poses. */
export function shownClip(document: KeyspringDocument, clip: Clip): Clip {
  const { clips, states, layers } = document
  let known = shownClips.get(clip)
  if (!known || known.states !== states || (states && (known.clips !== clips || known.layers !== layers)))
    shownClips.set(clip, (known = { clips, states, layers, shown: showClip(document, clip) }))
  return known.shown
}
