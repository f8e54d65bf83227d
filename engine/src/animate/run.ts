import { isMotionSkipped } from "../dom/reduced-motion.ts"
import { jumpValues } from "../motion-value/bind.ts"
import type { MotionValue } from "../motion-value/motion-value.ts"
import type { Transition, ValueTransition } from "../timing/transition.ts"
import { propertyName } from "../values/names.ts"
import type { Value } from "../values/value.ts"
import { planMoves, type Move } from "./moves.ts"
import { jumpMove, Part } from "./part.ts"
import { lengthOf, toCycle, type Cycle } from "./repeat.ts"
import type { Keyframes } from "./target.ts"

export interface RunOptions extends Pick<ValueTransition, "autoplay" | "onComplete"> {
  /** Set on each of the moves' subjects once all of its moves have ended, unless any was replaced. */
  transitionEnd?: Record<string, Value | undefined>
  /** The subjects of `transitionEnd`. */
  subjects?: object[]
}

/**
 * Sorts moves into as few playbacks as can hold them: one playback has one way of repeating.
 * Each move's keyframes and delay are rewritten to count from the start of its playback.
 */
function groupMoves(moves: Move[]): [Move[], Partial<Cycle>][] {
  const once = moves.filter(({ transition }) => !transition.repeat)
  // A playback shows its first moment while it waits, so a jump at that moment must do its own waiting.
  const delay = once.reduce(
    (least, { delay, keyframes }) =>
      Math.min(least, delay, keyframes[1]?.time || keyframes[1]?.value === keyframes[0].value ? delay : 0),
    once[0]?.delay ?? 0,
  )
  // The browser keeps the time of a script's values and of native ones apart, so both are told how long to last.
  const duration = once.some(({ isScripted }) => isScripted)
    ? once.reduce((latest, move) => Math.max(latest, move.delay - delay + lengthOf(move)), 0)
    : undefined
  const groups = new Map<string, [Move[], Partial<Cycle>]>()
  for (const move of moves) {
    let cycle: Partial<Cycle> | undefined
    if (move.transition.repeat) [move.keyframes, cycle] = toCycle(move)
    move.delay = cycle ? 0 : move.delay - delay
    const key = `${move.isScripted}${cycle && Object.values(cycle)}`
    if (!groups.has(key)) groups.set(key, [[], cycle ?? { delay, duration }])
    groups.get(key)![0].push(move)
  }
  return moves.length ? [...groups.values()] : [[[], {}]]
}

/** Plays `moves`, and returns their playbacks. */
export function runMoves(moves: Move[], options: RunOptions): Part[] {
  const { autoplay = true, transitionEnd = {}, subjects = [], onComplete } = options
  const parts: Part[] = []
  const complete = (kept: Move[]): void => {
    const values = Object.entries(transitionEnd).map(([name, value]) => [propertyName(name), value])
    const count = (list: Move[], subject: object): number =>
      list.filter(({ job }) => job.subject === subject).length
    for (const subject of values.length ? subjects : []) {
      if (count(kept, subject) === count(moves, subject)) jumpValues(subject, Object.fromEntries(values))
    }
    const callbacks = new Set([...kept.map(({ transition }) => transition.onComplete), onComplete])
    callbacks.forEach((callback) => callback?.())
  }
  if (isMotionSkipped(moves[0]?.transition.reducedMotion)) {
    for (const move of moves) {
      const value = move.final ?? move.keyframes.at(-1)!.value
      jumpMove(move, value)
      move.transition.onUpdate?.(value)
      move.job.onUpdate?.(move.name, value)
    }
    queueMicrotask(() => complete(moves))
    return parts
  }

  const groups = groupMoves(moves)
  // Solving refuses a wrong value or spring, and must do so before the first of several playbacks starts.
  if (groups.length > 1) moves.forEach(lengthOf)
  const onEnd = (): void => {
    const isOver = parts.every(({ playback }) => playback.state === "finished")
    if (!isOver || !parts.every((part) => part.isComplete)) return
    complete(parts.flatMap((part) => part.kept()))
  }
  for (const [members, cycle] of groups) parts.push(new Part(members, cycle, autoplay, onEnd))
  return parts
}

/** Animates a motion value. `name` is the property that it stands for, which picks defaults and reduced motion. */
export function animateValue(
  subject: MotionValue<Value> | MotionValue<number>,
  keyframes: Keyframes,
  transition: Transition,
  name = "value",
): void {
  runMoves(planMoves([{ subject, values: { [name]: keyframes }, transition }]), transition)
}
