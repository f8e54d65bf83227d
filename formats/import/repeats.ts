import type { Keyframe } from "keyspring"
import { reverseKeyframes, shiftKeyframes } from "../keyframes.ts"
import type { Playback } from "./tweens.ts"

export interface Repeats {
  /** Further plays. */
  repeat?: number
  /** Seconds of rest between plays. */
  pause?: number
  /** Every second play retraces the first (`reverse`), or swaps its values and keeps its easing (`mirror`). */
  back?: "reverse" | "mirror"
}

/** Keyframes that last `length`, with the playback that repeats them as Motion and GSAP do. */
export function withRepeats(
  keyframes: Keyframe[],
  length: number,
  { repeat = 0, pause = 0, back }: Repeats,
): Omit<Playback, "start"> & { keyframes: Keyframe[] } {
  const plays = repeat + 1
  if (!repeat) return { keyframes, duration: length }
  if (!back || (back === "reverse" && !pause))
    return { keyframes, duration: length + pause, plays, alternate: Boolean(back) }
  // A clip can only retrace, and would rest before going back instead of after, so there and back is one play.
  const returning =
    back === "reverse"
      ? reverseKeyframes(keyframes, length)
      : keyframes.map((keyframe, index) => ({
          ...keyframe,
          value: keyframes[keyframes.length - 1 - index].value,
        }))
  return {
    keyframes: [...keyframes, ...shiftKeyframes(returning, length + pause)],
    duration: 2 * (length + pause),
    plays: plays / 2,
  }
}
