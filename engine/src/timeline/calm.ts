// What a clip becomes for people who ask for reduced motion. The runtime and every export follow this one rule:
// nothing travels, fades stay, and whatever the clip shows for a while is still shown.
import { timeSegment, type SourceKeyframe } from "../timing/segment.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { isFade, isMovement } from "../values/properties.ts"
import type { Value } from "../values/value.ts"
import { localTime, type Repetition } from "./clip.ts"
import type { Clip } from "./document.ts"

/** A pose that lasts fewer seconds is part of a move. Jumping to it would only flicker. */
const SHORTEST_HOLD = 0.3

/** By how many pixels a spring is taken to travel, to tell when it has arrived. */
const USUAL_TRAVEL = 100

/** A value at which a track stands still, from `arrives` until `leaves`. */
interface Pose {
  value: Value | null
  arrives: number
  leaves: number
}

interface CalmableTrack {
  property: string
  keyframes: readonly SourceKeyframe[]
}

function isUnmoved(property: string, value: Value | null): boolean {
  return value === null || value === "none" || parseFloat(`${value}`) === CHANNELS[property]?.[1]
}

/** Every value that the track stops at or turns at, however briefly. */
function findPoses(keyframes: readonly SourceKeyframe[]): Pose[] {
  const sorted = [...keyframes].sort((a, b) => a.time - b.time)
  const poses: Pose[] = [{ value: sorted[0].value, arrives: 0, leaves: Infinity }]
  sorted.slice(1).forEach(({ time, value }, index) => {
    const { time: start, value: from, ease = "linear" } = sorted[index]
    if (value === from) return
    // A spring can come to rest long before the next keyframe.
    const gap = time - start
    const length =
      typeof ease === "object" ? Math.min(timeSegment(ease, gap, USUAL_TRAVEL).duration, gap) : gap
    poses[poses.length - 1].leaves = ease === "step-end" ? time : start
    poses.push({ value, arrives: start + length, leaves: Infinity })
  })
  return poses
}

/**
 * A movement as jumps between the poses that it holds. A layer comes to its resting place as soon as it sets out
 * for it, and leaves that place only when its move would have ended, so that a fade beside the move is seen.
 */
export function jumpBetweenPoses({ property, keyframes }: CalmableTrack): SourceKeyframe[] {
  const held = findPoses(keyframes).filter(
    ({ value, arrives, leaves }, index) =>
      leaves - arrives >= SHORTEST_HOLD || (index > 0 && isUnmoved(property, value)),
  )
  const jumps = held.slice(1).flatMap((pose, index) => {
    const previous = held[index]
    if (pose.value === previous.value) return []
    const time = isUnmoved(property, previous.value) ? pose.arrives : previous.leaves
    return [previous, pose].map(({ value }) => ({ time, value }))
  })
  return jumps.length ? jumps : [{ time: 0, value: held[0].value }]
}

/** The value of a track that is nearest to how its layer is laid out, and at which it is most visible. */
function calmestValue({ property, keyframes }: CalmableTrack): Value | null {
  const values = keyframes.map(({ value }) => value)
  if (values.every((value) => value === values[0])) return values[0]
  const rest = property === "opacity" ? 1 : CHANNELS[property]?.[1]
  if (typeof rest !== "number" || values.includes(null)) return null
  const offsetOf = (value: Value | null): number => parseFloat(`${value}`) - rest
  const passesRest =
    values.some((value) => offsetOf(value) < 0) && values.some((value) => offsetOf(value) > 0)
  if (passesRest) return rest
  return values.reduce((a, b) => (Math.abs(offsetOf(b)) < Math.abs(offsetOf(a)) ? b : a))
}

/** The keyframes that `track` plays in `clip` when motion is reduced. They are its own if nothing changes. */
export function calmKeyframes(
  track: CalmableTrack,
  clip: Repetition & Pick<Clip, "trigger">,
): readonly SourceKeyframe[] {
  const { property, keyframes } = track
  if (keyframes.length < 2) return keyframes
  const neverEnds = clip.repeat === "infinite" && !isFade(property)
  if (neverEnds || clip.trigger?.type === "scroll") return [{ time: 0, value: calmestValue(track) }]
  if (!isMovement(cssPropertyOf(property))) return keyframes

  const jumps = jumpBetweenPoses(track)
  const endsAtStart = !localTime(Infinity, 1, clip)
  if (jumps.length > 1 || !endsAtStart) return jumps
  return [{ time: 0, value: findPoses(keyframes)[0].value }]
}
