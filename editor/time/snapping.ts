import type { Clip } from "keyspring"
import { countBefore } from "keyspring/studio"
import { trackId, type KeySelection } from "../edits/key-selection.ts"
import { nearestFrame, roundTime } from "./time.ts"

/** The times worth snapping to, in order: the start, markers, keys that are not `moving`, and `others`. */
export function snapTimes(clip: Clip, moving: KeySelection, others: number[]): number[] {
  const times = new Set([0, ...others, ...(clip.markers ?? []).map(({ time }) => time)])
  for (const track of clip.tracks) {
    const places = new Set(moving.get(trackId(track)))
    track.keyframes.forEach(({ time }, index) => places.has(index) || times.add(time))
  }
  return [...times].sort((a, b) => a - b)
}

/** The nearest of the sorted `targets`, if it is within `reach`. */
export function nearestWithin(targets: readonly number[], value: number, reach: number): number | undefined {
  const place = countBefore(targets, (target) => target > value)
  const [before = -Infinity, after = Infinity] = [targets[place - 1], targets[place]]
  const nearest = value - before <= after - value ? before : after
  return Math.abs(nearest - value) <= reach ? nearest : undefined
}

/** `time` on the nearest target within `reach`, or else on the nearest frame. Without targets it is left free. */
export function snapTime(
  time: number,
  targets: readonly number[] | undefined,
  reach: number,
): { time: number; isOnTarget: boolean } {
  const target = targets && nearestWithin(targets, time, reach)
  return {
    time: target ?? (targets ? nearestFrame(time) : roundTime(time)),
    isOnTarget: target !== undefined,
  }
}
