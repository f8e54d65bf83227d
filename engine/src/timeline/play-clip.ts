import { isMotionReduced, isMotionSkipped, type ReducedMotion } from "../dom/reduced-motion.ts"
import { canAnimate } from "../dom/support.ts"
import { readEasing } from "../easing/parse.ts"
import { withPortableEase } from "../easing/portable.ts"
import { presentValue, restingValue } from "../element/read.ts"
import { stateOf } from "../element/state.ts"
import { withOwnKnown } from "../element/watch.ts"
import { fail } from "../errors.ts"
import { createStandIn } from "../native/stand-in.ts"
import type { Value } from "../values/value.ts"
import type { ClipTools } from "./binding.ts"
import { calmKeyframes } from "./calm.ts"
import { controlsOf, type Controls } from "./controls.ts"
import { withMatchedShapes } from "./derived/morph.ts"
import type { Clip } from "./document.ts"
import { createFallback, valueOutsideStyles } from "./fallback.ts"
import { startPlayback, transformedBy, type PlaybackOptions } from "./playback.ts"
import type { ElementTrack, KnownTrack } from "./prepare.ts"
import { asOneEasing } from "./shorten.ts"
import { movingValueOf } from "./take-over.ts"
import { throughVariables, writeInline } from "./variables.ts"

const CLIP_TOOLS: ClipTools = { readEasing, shorten: asOneEasing, throughVariables, writeInline }

/** Plays the tracks of a clip, or their calm form when motion is reduced. */
export function playClip(
  tracks: readonly ElementTrack[],
  options: PlaybackOptions & Pick<Clip, "trigger"> & { reducedMotion?: ReducedMotion },
): Controls {
  if (!((options.duration ?? 0) >= 0)) fail(`a duration cannot be ${options.duration}`)
  if (isMotionSkipped(options.reducedMotion)) {
    const controls = playTracks(tracks, options)
    if (options.autoplay !== false) controls.complete()
    return controls
  }
  if (!isMotionReduced(options.reducedMotion)) return playTracks(tracks, options)
  const calm = tracks.map((track) => ({ ...track, keyframes: calmKeyframes(track, options) }))
  if (calm.every(({ keyframes }) => keyframes.length < 2)) return playTracks(calm, { ...options, repeat: 0 })
  return playTracks(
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

/** `track` with each `null` filled in. At the start that is what shows now, and later the element's own value. */
function fillOwnValues(track: ElementTrack): KnownTrack {
  const { element, property, keyframes } = track
  if (keyframes.every((key) => key.value !== null && withPortableEase(key) === key))
    return track as KnownTrack
  const state = stateOf(element)
  const moving = valueOutsideStyles(element, property) ?? movingValueOf(element, property)?.value
  const ownAt = (index: number): Value => moving ?? (index ? restingValue : presentValue)(state, property)
  return {
    ...track,
    keyframes: keyframes.map((key, index) => ({
      ...withPortableEase(key),
      value: key.value ?? ownAt(index),
    })),
  }
}

function withMorph(track: KnownTrack): KnownTrack {
  const keyframes = withMatchedShapes(track.property, track.keyframes)
  return keyframes === track.keyframes ? track : { ...track, keyframes }
}

function playTracks(tracks: readonly ElementTrack[], options: PlaybackOptions): Controls {
  const clock = canAnimate() ? undefined : createStandIn()
  const known = (): KnownTrack[] => tracks.map(fillOwnValues).map(withMorph)
  const playback = withOwnKnown(transformedBy(tracks), () =>
    startPlayback(known(), { ...options, clock, clipTools: CLIP_TOOLS }),
  )
  for (const binding of playback.bindings) {
    binding.fallback = createFallback(binding)
    binding.fallback?.()
  }
  return controlsOf([playback])
}
