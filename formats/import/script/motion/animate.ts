import { quote } from "../../../document/input-error.ts"
import { delayed, endOf, repeatTogether, type Tween } from "../../tweens.ts"
import { createFields, isFields, isValue, type Known } from "../values/known.ts"
import { motionTweens } from "./tweens.ts"
import { readOptions } from "../options.ts"
import { placeTargets, type ScriptDraft } from "../targets.ts"

/** The tweens of `animate(element, target, transition)`. */
export function animateTweens(
  [element, target, transition]: Known[],
  line: number | undefined,
  draft: ScriptDraft,
): Tween[] {
  if (typeof element === "number" || isValue(target) || Array.isArray(target)) {
    draft.note(line, "This animates a plain value and no element, and is left out")
    return []
  }
  return motionTweens(readOptions(target, line, draft.note), transition, () => undefined, draft.note).flatMap(
    (tween) =>
      placeTargets(element, draft, { stagger: tween.stagger, line }).map(({ layer, delay, stagger }) => ({
        ...tween,
        layer,
        stagger,
        start: tween.start + delay,
      })),
  )
}

export function isSequence(value: Known): value is Known[] {
  return Array.isArray(value) && value.some(Array.isArray)
}

/** The tweens of `animate([[element, target, transition], …], options)`. */
export function sequenceTweens(
  steps: Known[],
  settings: Known,
  line: number | undefined,
  draft: ScriptDraft,
): Tween[] {
  const options = readOptions(settings, line, draft.note)
  options.allowOnly(/^(defaultTransition|reduceMotion|delay|duration|repeat(Type|Delay)?)$/)
  const defaults = isFields(options.fields.defaultTransition) ? options.fields.defaultTransition : undefined
  const labels = new Map<string, number>()
  const tweens: Tween[] = []
  let [start, end] = [0, 0]

  const timeOf = (at: Known): number => {
    if (at === undefined) return end
    const [, fromStart, offset] =
      /^(<?)([-+][\d.]+|(?<=<)[\d.]*)$/.exec(typeof at === "string" ? at : "") ?? []
    const time =
      typeof at === "number" ? at : (labels.get(`${at as string}`) ?? (fromStart ? start : end) + +offset)
    if (Number.isFinite(time)) return Math.max(time, 0)
    draft.note(
      line,
      `The time ${typeof at === "string" ? quote(at) : "of a step"} is not known, so the step follows the one before`,
    )
    return end
  }

  for (const step of steps) {
    if (typeof step === "string") labels.set(step, end)
    else if (isFields(step) && typeof step.name === "string") labels.set(step.name, timeOf(step.at))
    else if (!Array.isArray(step)) draft.note(line, "A step of the sequence is computed, and is left out")
    else {
      // A step is a tween unless it says otherwise, whatever it moves.
      const transition = createFields(
        createFields({ type: "keyframes" }),
        defaults,
        readOptions(step[2], line, draft.note).fields,
      )
      start = timeOf(transition.at)
      const own = delayed(animateTweens([step[0], step[1], transition], line, draft), start)
      tweens.push(...own)
      end = Math.max(
        start,
        ...own.map((tween) => Math.min(endOf([tween]), 1e4) + draft.staggerLength(tween, line)),
      )
    }
  }

  if (options.fields.duration !== undefined)
    draft.note(options.lineOf("duration"), "The sequence keeps its own length, and its duration is left out")
  const back = options.text("repeatType")
  const repeats = { repeat: options.number("repeat", 0, Infinity), pause: options.number("repeatDelay") }
  const repeated = repeatTogether(
    tweens,
    endOf(tweens),
    { ...repeats, back: back && back !== "loop" ? "reverse" : undefined },
    draft.note,
  )
  return delayed(repeated, options.number("delay") ?? 0)
}
