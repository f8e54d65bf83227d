import { controlsOf, type Controls } from "../timeline/controls.ts"
import type { Part } from "./part.ts"

/** Steers an animation. Awaiting it waits for `finished`. */
export interface AnimationControls extends Controls, PromiseLike<void> {}

/** One set of controls over all of `parts`. */
export function combineControls(parts: Part[]): AnimationControls {
  const controls = controlsOf(
    parts.map(({ playback }) => playback),
    (cancelled) => parts.forEach((part) => part.sync(cancelled)),
  )
  const then: AnimationControls["then"] = (onEnd, onError) => controls.finished.then(onEnd, onError)
  return Object.assign(controls, { then })
}
