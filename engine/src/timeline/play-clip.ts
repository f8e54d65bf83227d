import { isMotionReduced, type ReducedMotion } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { cssPropertyOf } from "../values/channels.ts"
import { isMovement } from "../values/properties.ts"
import { localTime } from "./clip.ts"
import { startPlayback, type Controls, type PlaybackOptions } from "./playback.ts"
import type { ElementTrack } from "./prepare.ts"

/** Plays the tracks of a clip. When motion is reduced, movement stands where it would end, and an endless clip plays once. */
export function playClip(
  tracks: readonly ElementTrack[],
  options: PlaybackOptions & { reducedMotion?: ReducedMotion },
): Controls {
  if (!((options.duration ?? 0) >= 0)) fail(`a duration cannot be ${options.duration}`)
  if (!isMotionReduced(options.reducedMotion)) return startPlayback(tracks, options)
  const finite = { ...options, repeat: options.repeat === "infinite" ? 0 : options.repeat }
  const endsAtStart = !localTime(Infinity, 1, finite)
  const hold = (track: ElementTrack): ElementTrack => {
    const end = [...track.keyframes].sort((a, b) => a.time - b.time).at(endsAtStart ? 0 : -1)
    return end && isMovement(cssPropertyOf(track.property))
      ? { ...track, keyframes: [{ time: 0, value: end.value }] }
      : track
  }
  return startPlayback(tracks.map(hold), finite)
}
