import { fail } from "../errors.ts"
import type { Ease } from "../timing/segment.ts"
import type { Clip, Keyframe } from "./document.ts"

/** The name in an ease that is written `var(--name)`. */
export function easeReference(ease: Ease | undefined): string | undefined {
  return typeof ease === "string" ? /^var\(--(.+)\)$/.exec(ease)?.[1] : undefined
}

function lookUp(keyframe: Keyframe, eases: Record<string, Ease>): Keyframe {
  const easeName = easeReference(keyframe.ease)
  if (easeName === undefined) return keyframe
  if (!Object.hasOwn(eases, easeName)) fail(`the document has no ease "${easeName}"`)
  return { ...keyframe, ease: eases[easeName], easeName }
}

/** `clip` with the ease that each `var(--name)` stands for. It is the same object if it had none. */
export function withNamedEases(clip: Clip, eases: Record<string, Ease> = {}): Clip {
  if (!clip.tracks.some(({ keyframes }) => keyframes.some(({ ease }) => easeReference(ease)))) return clip
  const tracks = clip.tracks.map((track) => ({
    ...track,
    keyframes: track.keyframes.map((keyframe) => lookUp(keyframe, eases)),
  }))
  return { ...clip, tracks }
}
