import { isMotionReduced, type ReducedMotion } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import { calmKeyframes } from "./calm.ts"
import type { Clip } from "./document.ts"
import { startPlayback, type Controls, type PlaybackOptions } from "./playback.ts"
import type { ElementTrack } from "./prepare.ts"

/** Plays the tracks of a clip, or their calm form when motion is reduced. */
export function playClip(
  tracks: readonly ElementTrack[],
  options: PlaybackOptions & Pick<Clip, "trigger"> & { reducedMotion?: ReducedMotion },
): Controls {
  if (!((options.duration ?? 0) >= 0)) fail(`a duration cannot be ${options.duration}`)
  if (!isMotionReduced(options.reducedMotion)) return startPlayback(tracks, options)
  const calm = tracks.map((track) => ({ ...track, keyframes: calmKeyframes(track, options) }))
  if (calm.every(({ keyframes }) => keyframes.length < 2))
    return startPlayback(calm, { ...options, repeat: 0 })
  return startPlayback(
    options.repeat ? calm.map((track, index) => lasting(track, tracks[index])) : calm,
    options,
  )
}

/** `track` held for as long as `original` lasts, so that the fades of a loop keep their rhythm. */
function lasting(track: ElementTrack, original: ElementTrack): ElementTrack {
  const last = track.keyframes.at(-1)
  if (!last || track.keyframes === original.keyframes) return track
  const time = original.keyframes.reduce((latest, keyframe) => Math.max(latest, keyframe.time), 0)
  return { ...track, keyframes: [...track.keyframes, { time, value: last.value }] }
}
