import { createSpring, type Keyframe } from "keyspring"
import { springToEase, type SpringValues } from "../../springs/spring.ts"
import { sampledEasing } from "../easing.ts"

/** Keys are put on this grid, in seconds. */
const GRID = 0.05

/** How long a library lets a spring run, if it rests within `part` of its travel. */
export function restingTime(spring: SpringValues, part: number): number {
  const { duration } = createSpring({ ...spring, restDelta: part })
  return Math.min(Math.ceil(duration / GRID || 1) * GRID, 20)
}

/**
 * A spring that runs for `length` seconds, as two keyframes. It stays a spring that can be tuned, unless it
 * `repeats`: then it must end on time, and becomes a curve.
 */
export function springKeyframes(
  spring: SpringValues,
  [from, to]: Keyframe["value"][],
  length: number,
  repeats: boolean,
): Keyframe[] {
  if (repeats) {
    const { position } = createSpring(spring)
    const ease = sampledEasing((progress) => (progress < 1 ? position(progress * length) : 1))
    return [
      { time: 0, value: from, ease },
      { time: length, value: to },
    ]
  }
  // The second key goes where the spring seems to arrive, as with Motion's `visualDuration`.
  const arrival = (2 * Math.PI * Math.sqrt(spring.mass / spring.stiffness)) / 1.2
  const time = Math.min(Math.max(Math.round(arrival / GRID), 1) * GRID, length)
  return [
    { time: 0, value: from, ease: springToEase(spring) },
    { time, value: to },
  ]
}
