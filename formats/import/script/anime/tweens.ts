import type { Keyframe, Stagger, Value } from "keyspring"
import { shiftKeyframes, withEase } from "../../../keyframes.ts"
import { camelCase } from "../../../names.ts"
import { endOf, type Tween } from "../../tweens.ts"
import { absolute } from "../gsap/values.ts"
import type { Options } from "../options.ts"
import { springKeyframes } from "../springs.ts"
import { countTargets, placeTargets, type ScriptDraft } from "../targets.ts"
import {
  argumentsOf,
  asStagger,
  Closure,
  createFields,
  isFields,
  PerItem,
  type Fields,
  type Known,
} from "../values/known.ts"
import { resultOf } from "../values/statements.ts"
import { readAnimeEase, type Version } from "./ease.ts"
import { readSteps } from "./steps.ts"

/** One animation, as a call or a timeline's `add` describes it. */
export interface Animation {
  version: Version
  targets: Known
  options: Options
  line?: number
  /** It or its timeline loops. */
  repeats: boolean
}

const RENAMED = new Map([
  ["translateX", "x"],
  ["translateY", "y"],
  ["translateZ", "z"],
  ["rotateZ", "rotate"],
])

const seconds = (options: Options, name: string): number | undefined => {
  const milliseconds = options.number(name, 0, 1e7)
  return milliseconds && milliseconds / 1000
}

function readStaggerCall(
  [amount, settings]: Known[],
  { options, targets }: Animation,
  draft: ScriptDraft,
): { delay: number; stagger?: Stagger } {
  const stagger = options.within("delay", settings)
  stagger.allowOnly(/^(start|from|reversed|direction)$/)
  const [first, last] = Array.isArray(amount) ? amount : [0, undefined]
  const each =
    typeof first === "number" && typeof last === "number"
      ? (last - first) / Math.max(countTargets(targets, draft) - 1, 1)
      : amount
  if (typeof each !== "number" || each < 0) return { delay: options.skip("delay") ?? 0 }
  const isReversed = stagger.flag("reversed") || stagger.text("direction") === "reverse"
  const from = stagger.choice("from", ["first", "last", "center"]) ?? (isReversed ? "last" : undefined)
  return {
    delay: seconds(stagger, "start") ?? Number(first) / 1000,
    stagger: { each: each / 1000, ...(from && from !== "first" && { from }) },
  }
}

/** A delay as seconds and a stagger: a number, a call of `stagger()`, or a function of the index. */
function readDelay(animation: Animation, draft: ScriptDraft): { delay: number; stagger?: Stagger } {
  const { delay } = animation.options.fields
  const called = argumentsOf(delay, "stagger")
  if (called) return readStaggerCall(called, animation, draft)
  const each = delay instanceof Closure ? resultOf(delay, [undefined, new PerItem()]) : delay
  const byIndex =
    each instanceof PerItem ? asStagger(new PerItem(each.values.map((value) => value / 1000))) : undefined
  return byIndex ?? { delay: seconds(animation.options, "delay") ?? 0 }
}

/** A property's keyframes, from the moment that its first step would begin, and when its last step ends. */
function keyframesOf(
  property: string,
  steps: Fields[],
  { options, version, repeats, line }: Animation,
  draft: ScriptDraft,
): Pick<Tween, "keyframes" | "duration"> {
  const keyframes: Keyframe[] = []
  const shared = (seconds(options, "duration") ?? 1) / steps.length
  let time = 0
  let reached: Value | null = null
  const resolve = (given: Known): Value | null => {
    const value = given === undefined ? reached : absolute(property, given as Value, reached)
    if (value === undefined)
      draft.note(line, `${property} changes by ${given as string} from a value that is not known`)
    return value ?? reached
  }
  for (const fields of steps) {
    const step = options.within(property, fields)
    step.allowOnly(/^(value|from|to|duration|delay|endDelay|ease|easing)$/)
    const ease = readAnimeEase(options.within(property, createFields(options.fields, fields)), version)
    // With only a `from`, the step ends at the value that it found.
    const found: Value | null = reached
    const from = (reached = resolve(fields.from))
    const to = (reached = fields.to === undefined ? found : resolve(fields.to))
    const duration = typeof ease === "string" ? (seconds(step, "duration") ?? shared) : ease.duration
    const pair =
      typeof ease === "string"
        ? [withEase({ time: 0, value: from }, ease), { time: duration, value: to }]
        : springKeyframes(ease.spring, [from, to], duration, repeats)
    time += seconds(step, "delay") ?? 0
    keyframes.push(...shiftKeyframes(pair, time))
    time += duration + (seconds(step, "endDelay") ?? 0)
  }
  return { keyframes, duration: time }
}

/** Version 4's `draw: "0 1"` gives the stroke's two ends, which a clip has as a length and an offset. */
function strokeSteps(steps: Fields[]): [string, Fields[]][] {
  const ends = (value: Known): number[] => `${value as string}`.split(" ").map(Number)
  const channel = (of: (ends: number[]) => number): Fields[] =>
    steps.map((step) =>
      createFields(
        step,
        { from: of(ends(step.from ?? "0 0")), to: of(ends(step.to)) },
        step.from === undefined && step !== steps[0] ? { from: undefined } : {},
      ),
    )
  return [
    ["pathLength", channel(([start, end]) => end - start)],
    ["pathOffset", channel(([start]) => start)],
  ]
}

/** Version 3 draws a stroke with `strokeDashoffset: [anime.setDashoffset, 0]`. */
function withDrawing(options: Options): Options {
  const { strokeDashoffset } = options.fields
  const [from, to] = Array.isArray(strokeDashoffset) ? strokeDashoffset : []
  if ((from as { name?: string } | undefined)?.name !== "setDashoffset" || to !== 0) return options
  const fields = createFields(options.fields, { pathLength: [0, 1] })
  delete fields.strokeDashoffset
  return options.within("strokeDashoffset", fields)
}

/** The tweens of one play, and how long it lasts with its delays. */
export function animeTweens(animation: Animation, draft: ScriptDraft): { tweens: Tween[]; length: number } {
  const { options, version, targets, line } = animation
  const properties = readSteps(withDrawing(options), version).flatMap(([name, steps]) =>
    name === "draw" ? strokeSteps(steps) : [[RENAMED.get(name) ?? camelCase(name), steps] as const],
  )
  if (isFields(targets) && properties.length)
    draft.note(line, "This animates a plain object and no element, and is left out")
  const order = properties.map(([property]) => property).join(" ")
  if (version === 3 && /\b(rotate|scale)\w* .*\b[xyz]\b/.test(order))
    draft.note(
      line,
      "anime.js 3 moves along axes that it has turned or scaled first; here x and y follow the page",
    )
  const { delay, stagger } = readDelay(animation, draft)
  const placements =
    properties.length && !isFields(targets) ? placeTargets(targets, draft, { stagger, line }) : []
  const tweens = placements.flatMap(({ layer, stagger, delay: turn }) =>
    properties.map(([property, steps]) => {
      // A step's own delay takes the place of the animation's.
      const start = steps[0]?.delay === undefined ? delay + turn : 0
      return { ...keyframesOf(property, steps, animation, draft), layer, property, stagger, start, line }
    }),
  )
  const wait = Math.max(0, ...placements.map((placement) => draft.staggerLength(placement, line)))
  const end = tweens.length ? endOf(tweens) + wait : delay + (seconds(options, "duration") ?? 1)
  return { tweens, length: end + (seconds(options, "endDelay") ?? 0) }
}
