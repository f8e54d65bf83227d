// What entering a state plays. The runtime, the stage and every export ask here, so a state has one pose everywhere.
import type { SourceKeyframe } from "../timing/segment.ts"
import type { Clip, Keyframe, StateGroup, Track } from "./document.ts"

/** The tracks that entering a state plays. */
export interface StateTracks {
  /** Its own that play once. */
  once: Track[]
  /** Those that take what only other states move back to the layer's own value. */
  returning: Track[]
  /** Its own that follow the clip's `repeat`. */
  looping: Track[]
}

/** A loop has no move to retrace, so it is left, and rejoined, by this short one. */
export const LOOP_JOIN = { ease: "ease-out", time: 0.2 }

/** The keyframes that lead back to `value`: the first move's ease, over the time that the track took. */
export function returnKeyframes<Key extends SourceKeyframe>(
  keyframes: readonly Key[],
  value: Key["value"],
): Key[] {
  const first = keyframes.find((key, index) => key.value !== keyframes[index + 1]?.value) ?? keyframes[0]
  const span = keyframes[keyframes.length - 1].time - first.time
  return [{ ...first, time: 0, value: null }, { time: span, value } as Key]
}

/** These say how other properties move, and must hold on the way back too. */
const SETTINGS = /transform.|backface|offsetPath|Dasharray/

/** `track` as a state or a gesture plays it. A lone key is where it leads, and would otherwise be the resting value too. */
export function withOwnStart<Moving extends { property: string; keyframes: readonly SourceKeyframe[] }>(
  track: Moving,
): Moving {
  return track.keyframes[1] || SETTINGS.test(track.property)
    ? track
    : { ...track, keyframes: [{ time: 0, value: null, ease: "ease-out" }, ...track.keyframes] }
}

/** A track that starts from what is on screen takes up the state's pose, which a repeat would only undo. */
export function loopsInState({ repeat }: Clip, { keyframes }: Track): boolean {
  return Boolean(repeat) && keyframes.length > 1 && keyframes[0].value !== null
}

const trackKey = ({ layer, property, stagger }: Track): string => JSON.stringify([layer, property, !stagger])

function returnOf(track: Track, state: Clip): Track {
  const fromLoop: Keyframe[] = [
    { time: 0, value: null, ease: LOOP_JOIN.ease },
    { time: LOOP_JOIN.time, value: null },
  ]
  return {
    ...track,
    keyframes: loopsInState(state, track) ? fromLoop : returnKeyframes(track.keyframes, null),
  }
}

/** A state's `duration` makes it last longer, and never cuts its pose short. */
function lastingFor(track: Track, duration = 0): Track {
  const last = track.keyframes[track.keyframes.length - 1]
  return last.time < duration
    ? { ...track, keyframes: [...track.keyframes, { ...last, time: duration }] }
    : track
}

/** What entering `state` plays. A property goes back on the timing of the first of `states` that moves it. */
export function stateTracks(state: Clip, states: readonly Clip[]): StateTracks {
  const taken = new Set(state.tracks.map(trackKey))
  const returning: Track[] = []
  for (const other of states) {
    for (const track of other.tracks) {
      if (!taken.has(trackKey(track))) returning.push(returnOf(withOwnStart(track), other))
      taken.add(trackKey(track))
    }
  }
  const lasting = (track: Track): Track => (state.repeat ? track : lastingFor(track, state.duration))
  return {
    once: state.tracks
      .filter((track) => !loopsInState(state, track))
      .map(withOwnStart)
      .map(lasting),
    returning: returning.map(lasting),
    looping: state.tracks.filter((track) => loopsInState(state, track)),
  }
}

/** The layer that a transition listens on if it names none. */
export function firstLayerOf(states: readonly Clip[]): string | undefined {
  return states.flatMap(({ tracks }) => tracks)[0]?.layer
}

/** The clips of the states of `group`, of those that exist. */
export function statesOf<Named extends { name: string }>(
  group: Pick<StateGroup, "clips">,
  clips: readonly Named[],
): Named[] {
  return group.clips.flatMap((name) => clips.find((clip) => clip.name === name) ?? [])
}
