import type { Keyframe, Stagger, Value } from "keyspring"
import { shiftKeyframes, withEase } from "../../../keyframes.ts"
import { withRepeats, type Repeats } from "../../repeats.ts"
import type { Tween } from "../../tweens.ts"
import { resultOf } from "../values/statements.ts"
import { readGsapEase } from "./ease.ts"
import { absolute, joinOffsets, valuesOf } from "./values.ts"
import {
  asStagger,
  Closure,
  createFields,
  isFields,
  PerItem,
  type Fields,
  type Known,
} from "../values/known.ts"
import { readOptions, type Options } from "../options.ts"
import { countTargets, placeTargets, type ScriptDraft } from "../targets.ts"

/** What the calls of one text share. */
export interface GsapState {
  draft: ScriptDraft
  defaults?: Fields
  customEases: Map<string, string>
  /** For each layer, the values that `gsap.set` gave it. */
  given: Map<string, Map<string, Value>>
  /** By layer and property, where the tweens so far have left it. */
  latest: Map<string, Value | null>
  /** For each layer, the latest `x`, `y`, `xPercent` and `yPercent`. */
  offsets: Map<string, Map<string, Value>>
}

function readStagger(vars: Options, target: Known, { draft }: GsapState): Stagger | undefined {
  const given = vars.fields.stagger
  if (given instanceof Closure) {
    const delays = resultOf(given, [new PerItem(), undefined, createFields({ length: 3 })])
    return (delays instanceof PerItem ? asStagger(delays)?.stagger : undefined) ?? vars.skip("stagger")
  }
  if (!isFields(given)) {
    const each = vars.number("stagger", -1000, 1000)
    return each ? { each: Math.abs(each), ...(each < 0 && { from: "last" }) } : undefined
  }
  const options = readOptions(given, vars.lineOf("stagger"), draft.note)
  options.allowOnly(/^(each|amount|from)$/)
  const from =
    given.from === "end"
      ? "last"
      : given.from === "center"
        ? "center"
        : given.from === "start"
          ? undefined
          : options.skip("from")
  // `amount` is how long the last item waits, which from the center is half as many turns.
  const amount = options.number("amount", 0, 1000)
  const shared =
    amount && (amount / Math.max(countTargets(target, draft) - 1, 1)) * (from === "center" ? 2 : 1)
  return { each: shared ?? options.number("each", 0, 1000) ?? 0.1, ...(from && { from }) }
}

/** The repeats of a tween or a timeline. Below zero they never end. */
export function readRepeats(vars: Options): Repeats & { repeat: number } {
  const repeat = vars.number("repeat", -1, Infinity) ?? 0
  return {
    repeat: repeat < 0 ? Infinity : repeat,
    pause: vars.number("repeatDelay"),
    back: vars.flag("yoyo") ? "reverse" : undefined,
  }
}

/** One step of a tween: the whole of it, or one entry of its `keyframes`. */
interface Step {
  start: number
  duration: number
  ease: string
  values: Map<string, Value>
}

function stepsOf(vars: Options, duration: number, state: GsapState): Step[] {
  const easeOf = (options: Options, name: string, fallback: string): string =>
    readGsapEase(options.fields[name] ?? fallback, state.customEases) ?? options.skip(name) ?? "linear"
  const { keyframes } = vars.fields
  const read = (value: Known): Options => readOptions(value, vars.lineOf("keyframes"), state.draft.note)
  if (!keyframes)
    return [
      {
        start: 0,
        duration,
        ease: easeOf(vars, "ease", "power1.out"),
        values: valuesOf(vars, state.draft.note),
      },
    ]

  if (Array.isArray(keyframes)) {
    let end = 0
    const steps = keyframes.map(read).map((frame) => {
      const start = end + (frame.number("delay") ?? 0)
      end = start + (frame.number("duration") ?? 0.5)
      return {
        start,
        duration: end - start,
        ease: easeOf(frame, "ease", "none"),
        values: valuesOf(frame, state.draft.note),
      }
    })
    const stretch = vars.fields.duration === undefined || !end ? 1 : duration / end
    return steps.map((step) => ({ ...step, start: step.start * stretch, duration: step.duration * stretch }))
  }
  const frames = read(keyframes)
  const each = easeOf(frames, "easeEach", "power1.inOut")
  const stops = Object.entries(frames.fields).flatMap(([name, given]) => {
    if (/^ease(Each)?$/.test(name)) return []
    if (Array.isArray(given))
      return given.map((value, index) => ({
        part: index / (given.length - 1 || 1),
        frame: read(createFields({ [name]: value })),
      }))
    return parseFloat(name) >= 0 && parseFloat(name) <= 100
      ? { part: parseFloat(name) / 100, frame: read(given) }
      : (frames.skip(name) ?? [])
  })
  const reached = new Map<string, number>()
  return stops
    .sort((a, b) => a.part - b.part)
    .flatMap(({ part, frame }) =>
      [...valuesOf(frame, state.draft.note)].map(([property, value]) => {
        const start = reached.get(property) ?? 0
        reached.set(property, part * duration)
        return {
          start,
          duration: part * duration - start,
          ease: frame.fields.ease ? easeOf(frame, "ease", "none") : each,
          values: new Map([[property, value]]),
        }
      }),
    )
}

/** The tweens of one `to`, `from`, `fromTo` or `set`, timed from its position, and how long the call lasts. */
export function gsapTweens(
  method: string,
  args: Known[],
  defaults: Fields | undefined,
  line: number | undefined,
  state: GsapState,
): { tweens: Tween[]; length: () => number } {
  const { draft, latest } = state
  const own = readOptions(args[method === "fromTo" ? 2 : 1], line, draft.note).fields
  const vars = readOptions(createFields(state.defaults, defaults, own), line, draft.note)
  const givenStarts = valuesOf(
    readOptions(method === "fromTo" ? args[1] : own.startAt, line, draft.note),
    draft.note,
  )
  const duration = method === "set" ? 0 : (vars.number("duration") ?? 0.5)
  const givenSteps = stepsOf(vars, duration, state)
  if (
    own.keyframes &&
    (own.ease ?? (isFields(own.keyframes) ? own.keyframes.ease : undefined) ?? "none") !== "none"
  ) {
    draft.note(vars.lineOf("keyframes"), "An ease over all of a tween's keyframes is left out")
  }
  const span = givenSteps.reduce((end, step) => Math.max(end, step.start + step.duration), 0)
  const byIndex = vars.fields.delay instanceof PerItem ? asStagger(vars.fields.delay) : undefined
  const delay = byIndex?.delay ?? vars.number("delay", -1e4) ?? 0
  const repeats = readRepeats(vars)
  const hasValues = givenStarts.size > 0 || givenSteps.some(({ values }) => values.size)
  // A tween of a plain object still takes its time, and an empty one is the usual way to wait.
  if (hasValues && isFields(args[0]))
    draft.note(line, "This animates a plain object and no element, and is left out")
  const targets =
    hasValues && !isFields(args[0])
      ? placeTargets(args[0], draft, { stagger: readStagger(vars, args[0], state) ?? byIndex?.stagger, line })
      : []

  const tweens = targets.flatMap(({ layer, delay: turn, stagger }) => {
    const parts = new Map(state.offsets.get(layer))
    if (method !== "from") state.offsets.set(layer, parts)
    const starts = joinOffsets(givenStarts, parts)
    const steps = givenSteps.map((step) => ({ ...step, values: joinOffsets(step.values, parts) }))
    const properties = new Set([...steps.flatMap(({ values }) => [...values.keys()]), ...starts.keys()])
    return [...properties].flatMap((property): Tween[] => {
      const key = JSON.stringify([layer, property])
      const resting = state.given.get(layer)?.get(property) ?? null
      const resolve = (value: Value, current: Value | null): Value | null => {
        const found = absolute(property, value, current)
        if (found === undefined)
          draft.note(
            line,
            `${property} changes by ${value} from a value that is not known, and is left as it is`,
          )
        return found ?? current
      }
      // A start of `null` is whatever the tween before it has reached.
      let reached = latest.get(key) ?? resting
      let from = starts.has(property)
        ? (reached = resolve(starts.get(property)!, reached))
        : latest.has(key)
          ? null
          : resting
      const keyframes: Keyframe[] = steps.flatMap(({ start, duration, ease, values }) => {
        if (!values.has(property)) return []
        const value = resolve(values.get(property)!, reached)
        // GSAP sets an origin at once, and keeps it.
        const ends =
          property === "transformOrigin"
            ? [value, value]
            : method === "from"
              ? [value, reached]
              : [from, value]
        from = reached = ends[1]
        return shiftKeyframes(
          [withEase({ time: 0, value: ends[0] }, ease), { time: duration, value: ends[1] }],
          start,
        )
      })
      latest.set(key, reached)
      const all = keyframes.length ? keyframes : [{ time: 0, value: from }]
      return [{ ...withRepeats(all, span, repeats), layer, property, stagger, start: delay + turn, line }]
    })
  })
  const length = (): number => {
    const wait = Math.max(0, ...targets.map((target) => target.delay + draft.staggerLength(target, line)))
    return wait + span + (repeats.repeat && repeats.repeat * (span + (repeats.pause ?? 0)))
  }
  return { tweens, length }
}
