import type { Clip, KeyspringDocument } from "keyspring"
import { groupOf } from "@/formats/states.ts"
import type { Recording } from "../edits/properties.ts"
import { currentClip, useDocument } from "../state/document-store.ts"
import { usePreferences } from "../state/preferences.ts"
import { useView } from "../state/view-store.ts"
import { playhead } from "../time/playhead.ts"
import { showPose } from "../time/transport.ts"
import { isState, layersOnlyIn, leadsToPose, poseTime } from "../tracks/poses.ts"

/** How edits change the pose of `clip`, if it is a state other than the one that shows the layers as they are. */
export function poseRecording(document: KeyspringDocument, clip: Clip): Recording["pose"] {
  const group = groupOf(document, clip.name)
  if (group && group.initial !== clip.name) return { except: layersOnlyIn(clip, group, document) }
}

/** When, and whether always, an edit that is made now would set a key. */
export function presentRecording(): Recording {
  const pose = poseRecording(useDocument.getState().document, currentClip())
  return { time: playhead.time, always: usePreferences.getState().autoKey, pose }
}

/**
 * The recording for an edit that is being made. A state or a gesture starts from whatever is on screen, so an edit
 * at its first moment is meant for its pose, and the playhead goes there.
 */
export function recording(): Recording {
  const [{ document }, clip] = [useDocument.getState(), currentClip()]
  if (!playhead.time && leadsToPose(document, clip) && !hasOwnOpening(clip)) {
    if (isState(document, clip)) showPose()
    else playhead.set(poseTime(clip))
  }
  return presentRecording()
}

/** Whether a selected layer has a track that opens on a value of its own, which is then what the user is editing. */
function hasOwnOpening({ tracks }: Clip): boolean {
  const { layers } = useView.getState()
  return tracks.some(
    ({ layer, keyframes: [first, second] }) =>
      second && layers.includes(layer) && !first.time && first.value !== null,
  )
}
