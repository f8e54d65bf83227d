// For the editor's stage, which holds many paused playbacks and moves them by hand.
import { readOwnTransform, stateOf, withoutRereading } from "./element-state.ts"
import { nativeAnimations, type Controls } from "./playback.ts"

/** Runs `start`, which plays clips on `elements`, after reading all their styles in one go. */
export function startTogether(elements: Element[], start: () => void): void {
  for (const element of elements) {
    const computed = getComputedStyle(element)
    for (const channel of ["x", "rotate", "scale", "z"]) readOwnTransform(stateOf(element), channel, computed)
  }
  withoutRereading(start)
}

/**
 * A paused animation still gets a compositor layer, and sorting hundreds of those costs more than painting them.
 * One that counts as over gets none, and its fill still follows its time.
 */
export function keepOffCompositor(controls: Controls): void {
  for (const { effect } of nativeAnimations.get(controls)?.() ?? []) effect?.updateTiming({ endDelay: -1e12 })
}
