import { solveCached } from "../timeline/solve-cached.ts"
import { shiftKeyframes, type TimedKeyframes } from "../timing/keyframes.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import type { Move } from "./moves.ts"

/** How a playback repeats, in the terms of the Web Animations API. */
export interface Cycle {
  duration: number
  delay: number
  /** Further plays, of which the last may be a part of one. */
  repeat: number
  alternate: boolean
}

/** When the last keyframe is passed and every spring rests. */
export function lengthOf({ property, keyframes }: Pick<Move, "property" | "keyframes">): number {
  return solveCached(property, keyframes, readBrowserColor).end
}

/** The same times and easings, through the values in the opposite order. */
export function mirrorKeyframes(keyframes: TimedKeyframes): TimedKeyframes {
  return keyframes.map((keyframe, index) => ({ ...keyframe, value: keyframes.at(-1 - index)!.value }))
}

/** A repeating move as one cycle of keyframes that the browser can repeat by itself. */
export function toCycle(move: Move): [TimedKeyframes, Cycle] {
  const { repeat = 0, repeatType, repeatDelay: pause = 0 } = move.transition
  const lap = lengthOf(move) + pause
  const alternate = repeatType === "reverse"
  // Playing backwards puts a pause at the end before the move, so half of it goes at either end.
  const lead = alternate ? pause / 2 : 0
  const keyframes = shiftKeyframes(move.keyframes, lead)
  const mirrors = repeatType === "mirror"
  if (mirrors) keyframes.push(...shiftKeyframes(mirrorKeyframes(keyframes), lap))
  const duration = mirrors ? 2 * lap : lap
  // No pause follows the last play.
  const plays = duration && ((repeat + 1) * lap - pause + lead) / duration
  return [keyframes, { duration, delay: move.delay - lead, repeat: (plays || 1) - 1, alternate }]
}
