import type { StateGroup, Track } from "keyspring"
import { groupOf } from "@/formats/states.ts"
import { poseTracks } from "@/formats/shown-clip.ts"
import { addArrow } from "./arrows.ts"
import { addClip, updateClip } from "./clips.ts"
import { withFields } from "./fields.ts"
import { clipOf, sequence, type Edit } from "./snapshot.ts"
import { editGroup, freeGroupName, keepStates, withGroups } from "./state-references.ts"

const FIRST_GROUP = "status"
const FIRST_STATE = "idle"

/** A state is entered by its group, and by no trigger of its own. */
const MANUAL = { type: "manual" } as const

/** Adds a group whose one state is the scene at rest, and opens that. An empty first clip becomes it. */
export const addGroup: Edit = (state) => {
  const { document } = state
  const isBlank = document.clips.length === 1 && !document.clips[0].tracks.length && !document.states
  const idle = { name: FIRST_STATE, trigger: MANUAL, tracks: [] }
  const gather: Edit = ({ document: next, clip }) => {
    const group = { name: freeGroupName(next, FIRST_GROUP), initial: clip, clips: [clip] }
    return { document: withGroups(next, [...(next.states ?? []), group]) }
  }
  return sequence(isBlank ? updateClip(idle) : addClip(idle), gather)(state)
}

/** One move to where `track` ends, on the easing and in the time that it has. */
function moveToEnd(track: Track): Track {
  const { keyframes } = track
  const [first, last] = [keyframes[0], keyframes[keyframes.length - 1]]
  if (keyframes.length === 1) return track
  return { ...track, keyframes: [{ ...first, value: null }, last] }
}

/** Adds a state after the open one, with the same pose and an arrow from it. Without an open state it starts a group. */
export function addState(name: string): Edit {
  return (state) => {
    const source = clipOf(state)
    const group = groupOf(state.document, source.name)
    if (!group) return sequence(addGroup, addState(name))(state)
    const join: Edit = (next) => {
      const clips = group.clips.toSpliced(group.clips.indexOf(source.name) + 1, 0, next.clip)
      return sequence(updateGroup(group.name, { clips }), addArrow(group.name, source.name, next.clip))(next)
    }
    return sequence(
      addClip({ name, trigger: MANUAL, tracks: poseTracks(source).map(moveToEnd) }),
      join,
    )(state)
  }
}

export function updateGroup(name: string, changes: Partial<StateGroup>): Edit {
  return editGroup(name, (group) => withFields(group, changes))
}

/** Makes the open clip a state of the group `name`. A condition that it has stays. */
export function joinGroup(name: string): Edit {
  return (state) => {
    const { trigger } = clipOf(state)
    return sequence(
      updateClip({ trigger: trigger?.when ? { ...trigger, ...MANUAL } : MANUAL }),
      editGroup(name, (group) => ({ ...group, clips: [...group.clips, state.clip] })),
    )(state)
  }
}

/** Makes the states that `leaves` picks plain clips again. */
export function leaveGroup(name: string, leaves: (state: string) => boolean): Edit {
  return editGroup(name, (group) => keepStates(group, (state) => !leaves(state)))
}

/** Moves the open state up or down its group. */
export function moveState(places: number): Edit {
  return (state) => {
    const { name, clips } = groupOf(state.document, state.clip)!
    const from = clips.indexOf(state.clip)
    if (!clips[from + places]) return {}
    return updateGroup(name, { clips: clips.toSpliced(from, 1).toSpliced(from + places, 0, state.clip) })(
      state,
    )
  }
}
