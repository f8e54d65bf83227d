import {
  cssPropertyOf,
  isMovement,
  physicsOf,
  readColor,
  renderProperty,
  round,
  splitIntoVariables,
  toCssName,
  toCssValue,
  type Frame,
  type SolvedTrack,
  type Values,
} from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { OWN_VALUE } from "../conventions.ts"
import { endsAtStart, framesOf, shortest, timeSlack } from "./frames.ts"
import type { ClipPlan, Plan, Target } from "./plan.ts"

/** CSS text by camelCase property. */
export type Styles = Record<string, string>

export interface EffectFrame {
  /** From 0 to 1. Two frames at one offset make a jump. */
  offset: number
  styles: Styles
  /** Up to the next frame. Missing where nothing moves, so that any easing would do. */
  easing?: string
}

/** A custom property that must have a type for the browser to mix it. */
export interface Registration {
  name: string
  syntax: string
  initialValue: string
  inherits: boolean
}

/** One native animation: what CSS, Tailwind and Web Animations all write, each in its own way. */
export interface Effect {
  /** The tracks' properties, to name it by. */
  label: string
  delay: number
  duration: number
  frames: EffectFrame[]
  /** Where its movement ends, for those who ask for reduced motion. Empty if it only fades. */
  settled: Styles
  /** The tracks that it plays. */
  tracks: SolvedTrack[]
}

/** What one clip does to one target. */
export interface Part {
  target: Target
  clip: ClipPlan
  effects: Effect[]
  /** What stands still throughout. */
  still: Styles
  registrations: Registration[]
  /** A name for each `linear()` that is one spring. */
  springNames: Map<string, string>
}

/** The element's own `translate`, `rotate` or `scale`, on which the channels build. */
export function ownTransform({ layer, suffix }: Target, cssProperty: string): string | undefined {
  const own =
    !suffix && /^(translate|rotate|scale|transform)$/.test(cssProperty)
      ? layer.style?.[cssProperty]
      : undefined
  return own === undefined ? own : toCssValue(cssProperty, own)
}

/** Four decimals are a tenth of a pixel even as a scale. Lengths need fewer. */
function tidy(css: string, cssProperty: string): string {
  if (/url\(|["']/.test(css)) return css
  const rounded = css.replace(
    /(?<![\w#.-])(-?\d+\.\d+)(px|deg)?/g,
    (_, number, unit = "") => round(+number, unit === "px" ? 2 : unit ? 3 : 4) + unit,
  )
  return cssProperty === "translate" && !css.includes("(") ? rounded.replace(/(?<![\d.])0px/g, "0") : rounded
}

function springName(frame: Frame): string | undefined {
  const { ease, gap = 0 } = frame.segment ?? {}
  if (typeof ease !== "object") return
  const { stiffness, damping } = physicsOf(ease, gap)
  return "bounce" in ease
    ? `spring-bounce-${Math.round(Math.abs(ease.bounce) * 100)}`
    : `spring-${Math.round(stiffness)}-${Math.round(damping)}`
}

/** Gradients and variables are mixed only through registered variables. */
function throughVariables(cssProperty: string, texts: string[], result: Part): Styles[] {
  const { template, variables = [] } = splitIntoVariables(cssProperty, texts, readColor) ?? {}
  if (!template) return texts.map((text) => ({ [cssProperty]: text }))
  const isWhole = cssProperty.startsWith("--") && template === `var(${variables[0].name})`
  if (!isWhole) result.still[cssProperty] = template
  const named = variables.map((variable) => (isWhole ? { ...variable, name: cssProperty } : variable))
  result.registrations.push(
    ...named.map(({ values: _, ...variable }) => ({ ...variable, inherits: isWhole })),
  )
  return texts.map((_, index) => Object.fromEntries(named.map(({ name, values }) => [name, values[index]])))
}

function planProperty(tracks: SolvedTrack[], result: Part): Effect | undefined {
  const { target, clip } = result
  const cssProperty = cssPropertyOf(tracks[0].property)
  const render = (values: Values): string =>
    tidy(renderProperty(cssProperty, values, ownTransform(target, cssProperty)), cssProperty)
  const moving = framesOf(tracks, clip)
  const [first, last] = [moving[0], moving[moving.length - 1]]
  if (moving.every(({ values }) => render(values) === render(first.values))) {
    if (render(first.values) !== OWN_VALUE) result.still[cssProperty] = render(first.values)
    return
  }

  // A jump at the very start of an animation could not be told from the delay before it.
  const start = clip.spansWhole || moving[1].time === first.time ? 0 : first.time
  const end = clip.spansWhole ? clip.duration : last.time
  const frames: Frame[] = [
    ...(start < first.time ? [{ time: start, values: first.values }] : []),
    ...moving,
    ...(end > last.time + 1e-6 ? [{ time: end, values: last.values }] : []),
  ]
  const slack = timeSlack(tracks)
  const delay = shortest(start, slack)
  const duration = shortest(end - delay, clip.spansWhole ? 1e-6 : slack)
  const texts = frames.map(({ values }) => render(values))
  const styles = throughVariables(cssProperty, texts, result)

  let earliest = 0
  const effectFrames = frames.map((frame, index): EffectFrame => {
    const next = frames[index + 1]
    const exact = (frame.time - delay) / duration
    const isEnd = frame.time >= end - 1e-6 && index > 0
    earliest = isEnd
      ? 1
      : frame.time <= start
        ? 0
        : Math.min(Math.max(shortest(exact, slack / duration), earliest), 1)
    const moves = next && next.time > frame.time && texts[index + 1] !== texts[index]
    if (frame.easing && springName(frame)) result.springNames.set(frame.easing, springName(frame)!)
    return { offset: earliest, styles: styles[index], ...(moves && { easing: frame.easing ?? "linear" }) }
  })
  const label = tracks.length > 1 ? toCssName(cssProperty) : tracks[0].property
  const settled = isMovement(cssProperty)
    ? { [cssProperty]: render((endsAtStart(clip) ? first : last).values) }
    : {}
  return { label: slug(label, "value"), delay, duration, frames: effectFrames, settled, tracks }
}

export const hasMovement = ({ settled }: Effect): boolean => Object.keys(settled).length > 0

/** Joins effects that keep the same time. With `keepsMovementApart`, a fade never joins a movement. */
function merge(effects: Effect[], keepsMovementApart: boolean): Effect[] {
  const groups = new Map<string, Effect>()
  for (const effect of effects) {
    const rhythm = effect.frames.map(({ offset, easing }) => [offset, easing])
    const key = JSON.stringify([
      effect.delay,
      effect.duration,
      rhythm,
      keepsMovementApart && hasMovement(effect),
    ])
    const other = groups.get(key)
    const frames = effect.frames.map((frame, index) => ({
      ...frame,
      styles: { ...other?.frames[index].styles, ...frame.styles },
    }))
    groups.set(key, {
      ...effect,
      frames,
      label: other?.label ?? effect.label,
      settled: { ...other?.settled, ...effect.settled },
      tracks: [...(other?.tracks ?? []), ...effect.tracks],
    })
  }
  return [...groups.values()]
}

function planPart(target: Target, clip: ClipPlan, plan: Plan, keepsMovementApart: boolean): Part {
  const result: Part = { target, clip, effects: [], still: {}, registrations: [], springNames: new Map() }
  const effects = [...groupBy(target.tracks, ({ property }) => cssPropertyOf(property)).values()].flatMap(
    (tracks) => {
      const plain = tracks.length > 1 && tracks.find(({ property }) => property === "transform")
      if (plain && plain.segments.some(({ mixer }) => !mixer)) {
        plan.note(
          `The transform track of ${quote(target.layer.id)} has unlike lists, which only the runtime can mix beside 3D or skew channels.`,
        )
      }
      return planProperty(tracks, result) ?? []
    },
  )
  return { ...result, effects: merge(effects, keepsMovementApart) }
}

/** The native animations of every target in every clip. */
export function planParts(plan: Plan, keepsMovementApart = false): Part[] {
  return plan.clips.flatMap((clip) =>
    clip.targets.map((target) => planPart(target, clip, plan, keepsMovementApart)),
  )
}

/** What stands still as an animation that takes no time, for a format that has no other place for it. */
export function stillEffects({ still }: Part): Effect[] {
  const frames = [0, 1].map((offset) => ({ offset, styles: still }))
  return Object.keys(still).length
    ? [{ label: "still", delay: 0, duration: 0, frames, settled: {}, tracks: [] }]
    : []
}
