import type { ElementTarget } from "../dom/elements.ts"
import { isMotionReduced } from "../dom/reduced-motion.ts"
import { fail } from "../errors.ts"
import type { MotionValue } from "../motion-value/motion-value.ts"
import { isSpring, shiftKeyframes, type TimedKeyframes } from "../timing/keyframes.ts"
import type { SourceSpring } from "../timing/segment.ts"
import type { Transition, ValueTransition } from "../timing/transition.ts"
import { endsAtStart } from "./draft.ts"
import { readJobs } from "./jobs.ts"
import { planMoves, type Move, type Progress } from "./moves.ts"
import { lengthOf, mirrorKeyframes } from "./repeat.ts"
import type { Keyframes, Target } from "./target.ts"

/**
 * When a step starts: seconds, a label, `"+0.2"` or `"-0.2"` from the end of the step before,
 * or `"<"` and `"<0.2"` from its start. Defaults to the end of the step before.
 */
export type SequenceTime = number | string

type StepOptions = Transition & { at?: SequenceTime }

/** A label, or the arguments of one `animate` call. */
export type SequenceStep =
  | string
  | { name: string; at?: SequenceTime }
  | readonly [ElementTarget, Target, StepOptions?]
  | readonly [MotionValue<number> | MotionValue<string>, Keyframes, StepOptions?]
  | readonly [object, Record<string, Keyframes>, StepOptions?]

/** The options of a sequence as a whole. */
export interface SequenceOptions extends Pick<
  ValueTransition,
  "repeat" | "repeatType" | "repeatDelay" | "autoplay" | "reducedMotion" | "onComplete"
> {
  delay?: number
  /** Stretches the whole sequence to this many seconds. */
  duration?: number
  /** For whatever a step's own options leave out. */
  defaultTransition?: Transition
}

/** Springs slow down with the rest, by their physics. */
function stretchKeyframes(keyframes: TimedKeyframes, factor: number): TimedKeyframes {
  return keyframes.map(({ time, value, ease }) => {
    if (typeof ease === "object" && "stiffness" in ease) {
      const { stiffness, damping, velocity = 0, lasts } = ease as SourceSpring
      const slowed = {
        stiffness: stiffness / factor ** 2,
        damping: damping / factor,
        velocity: velocity / factor,
      }
      ease = { ...ease, ...slowed, lasts: lasts && lasts * factor } as SourceSpring
    }
    return { time: time * factor, value, ease }
  })
}

/** A step's keyframes with its repeats written out. */
function unroll(move: Move): TimedKeyframes {
  const { repeat = 0, repeatType = "loop", repeatDelay = 0 } = move.transition
  if (repeat > 1000) fail(`a step of a sequence cannot repeat ${repeat} times`)
  const lap = lengthOf(move) + repeatDelay
  return Array.from({ length: repeat + 1 }, (_, play) => {
    const keyframes = play % 2 && repeatType !== "loop" ? mirrorKeyframes(move.keyframes) : move.keyframes
    return shiftKeyframes(keyframes, play * lap)
  }).reduce(append)
}

/** `later` after `earlier`, whose last value holds until then. Where they overlap, `earlier` is hurried to its end. */
function append(earlier: TimedKeyframes, later: TimedKeyframes): TimedKeyframes {
  const { time } = later[0]
  const hurried = earlier.map((keyframe) => (keyframe.time > time ? { ...keyframe, time } : keyframe))
  return [...hurried, { time, value: earlier.at(-1)!.value }, ...later]
}

/** Lays the steps out in time, and joins those of each value into one move that lasts the whole sequence. */
export function planSequence(
  steps: readonly SequenceStep[],
  options: SequenceOptions,
  scope?: ParentNode | null,
): Move[] {
  const { defaultTransition, duration, delay = 0, onComplete, ...whole } = options
  const labels = new Map<string, number>()
  const progress: Progress = new Map()
  const pieces: Move[] = []
  let [start, end, total] = [0, 0, 0]

  const timeOf = (at: SequenceTime = end): number => {
    const [, fromStart, offset] = /^(<?)([-+]?[\d.]*)$/.exec(`${at}`) ?? []
    const time =
      typeof at === "number"
        ? at
        : (labels.get(at) ?? (fromStart ? start : /^[-+]/.test(at) ? end : 0) + +offset)
    return Number.isFinite(time) ? Math.max(time, 0) : fail(`the sequence has no label "${at}"`)
  }

  for (const step of steps) {
    if (typeof step === "string") labels.set(step, end)
    else if ("name" in step) labels.set(step.name, timeOf(step.at))
    else {
      const { at, ...own }: StepOptions = { ...defaultTransition, ...step[2] }
      // A step is a tween unless it says otherwise, whatever it moves.
      const transition = {
        reducedMotion: whole.reducedMotion,
        ...(!isSpring(own) && { type: "tween" as const }),
        ...own,
      }
      start = end = timeOf(at)
      for (const move of planMoves(readJobs(step[0], step[1], transition, scope), progress)) {
        const piece = { ...move, keyframes: shiftKeyframes(unroll(move), Math.max(start + move.delay, 0)) }
        pieces.push(piece)
        total = Math.max(total, (end = Math.max(end, lengthOf(piece))))
      }
    }
  }

  const joined: Move[] = []
  for (const piece of pieces.sort((a, b) => a.keyframes[0].time - b.keyframes[0].time)) {
    const same = joined.find(({ job, name }) => job.subject === piece.job.subject && name === piece.name)
    if (same) Object.assign(same, piece, { keyframes: append(same.keyframes, piece.keyframes) })
    else joined.push(piece)
  }
  const stopsLooping = whole.repeat === Infinity && isMotionReduced(whole.reducedMotion)
  return joined.map((move) => {
    const { keyframes, transition } = move
    const padded = [
      { time: 0, value: keyframes[0].value },
      ...keyframes,
      { time: total, value: keyframes.at(-1)!.value },
    ]
    return {
      ...move,
      keyframes: stretchKeyframes(padded, (duration ?? total) / total || 1),
      delay,
      final: endsAtStart(whole) ? undefined : move.final,
      transition: { ...whole, onUpdate: transition.onUpdate, ...(stopsLooping && { repeat: 0 }) },
    }
  })
}
