// A state, a hover or a press is edited as a pose: where its tracks end.
import type { Clip, KeyspringDocument, StateGroup } from "keyspring"
import { statesOf } from "keyspring/studio"
import { poseTracks } from "@/formats/shown-clip.ts"
import { groupOf, isHeldPose } from "@/formats/states.ts"
import { layerIndex } from "../edits/snapshot.ts"

/** How long a move into a pose takes until the user says otherwise. */
const USUAL_SECONDS = 0.3

export function isState(document: KeyspringDocument, { name }: Clip): boolean {
  return Boolean(groupOf(document, name))
}

/** Whether the clip leads from what is on screen to a pose, as a state, a hover or a press does. */
export function leadsToPose(document: KeyspringDocument, clip: Clip): boolean {
  return isHeldPose(clip) || isState(document, clip)
}

/** The time of the last key of the clip's pose. */
export function poseTime(clip: Clip): number {
  const ends = poseTracks(clip).map(({ keyframes }) => keyframes[keyframes.length - 1].time)
  return ends.reduce((latest, time) => Math.max(latest, time), 0) || USUAL_SECONDS
}

/** The layers that are out of sight in every state of `group` but `state`. */
export function layersOnlyIn(state: Clip, group: StateGroup, document: KeyspringDocument): Set<string> {
  const layers = layerIndex(document)
  const others = statesOf(group, document.clips).filter((other) => other !== state)
  const isUnseenIn = ({ tracks }: Clip, id: string): boolean => {
    const fade = tracks.find(({ layer, property }) => layer === id && property === "opacity")
    return (fade?.keyframes.at(-1)!.value ?? layers.get(id)?.layer.style?.opacity) === 0
  }
  const faded = state.tracks.filter(({ property }) => property === "opacity").map(({ layer }) => layer)
  return new Set(
    faded.filter((id) => !isUnseenIn(state, id) && others.every((other) => isUnseenIn(other, id))),
  )
}
