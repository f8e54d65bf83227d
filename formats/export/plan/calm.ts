import type { Keyframe } from "keyspring"
import { calmKeyframes, solveDocumentTrack, type SolvedTrack } from "keyspring/studio"
import { OWN_VALUE } from "../conventions.ts"
import type { ClipPlan, Target } from "./plan.ts"

/** What `track` plays when motion is reduced: one value or jumps between several. It is `track` itself for a fade. */
export function calmTrack(track: SolvedTrack, { own }: Target, clip: ClipPlan): SolvedTrack {
  const { property, segments } = track
  const { trigger, plays, alternate } = clip
  if (!segments.length) return track
  const keyframes = track.keyframes.map((key) => (key.value === OWN_VALUE ? { ...key, value: null } : key))
  const repeat = plays === Infinity ? "infinite" : plays - 1
  const calm = calmKeyframes({ property, keyframes }, { trigger, repeat, alternate })
  if (calm === keyframes) return track
  const ownValue = property === "transform" ? own.transform : undefined
  return solveDocumentTrack({ layer: "", property, keyframes: calm as Keyframe[] }, ownValue)
}
