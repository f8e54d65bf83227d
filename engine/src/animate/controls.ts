import { controlsOf, type Controls } from "../timeline/controls.ts"
import type { Part } from "./part.ts"

/** Steers an animation. Awaiting it waits for `finished`. */
export interface AnimationControls extends Controls, PromiseLike<void> {}

/** For each animation whose ease was left to the defaults, what makes it linear, as it should be under scrolling. */
export const straighteners = /* @__PURE__ */ new WeakMap<Controls, () => void>()

/** One set of controls over all of `parts`. `runLinear` plays the same animation anew, with no ease. */
export function combineControls(parts: Part[], runLinear?: () => Part[]): AnimationControls {
  const playbacks = parts.map(({ playback }) => playback)
  const controls = controlsOf(playbacks, (cancelled) => parts.forEach((part) => part.sync(cancelled)))
  if (runLinear) {
    straighteners.set(controls, () => {
      controls.cancel()
      parts = runLinear()
      playbacks.splice(0, Infinity, ...parts.map(({ playback }) => playback))
    })
  }
  const then: AnimationControls["then"] = (onEnd, onError) => controls.finished.then(onEnd, onError)
  return Object.assign(controls, { then })
}
