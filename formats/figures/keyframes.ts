import type { Keyframe, Value } from "keyspring"
import type { Key } from "./fit.ts"

/** Times are rounded down, so that a jump has happened by the time of its frame. */
function roundTime(time: number): number {
  return Math.floor(time * 1e5 + 1e-3) / 1e5
}

/** Fitted keys as the keyframes of a document, with `values` in the place of theirs. */
export function toKeyframes(keys: Key<unknown>[], values: Value[]): Keyframe[] {
  return keys.map(({ time, ease }, index) => ({
    time: roundTime(time),
    value: values[index],
    ...(ease && { ease: ease === "hold" ? "step-end" : `cubic-bezier(${ease.join(", ")})` }),
  }))
}
