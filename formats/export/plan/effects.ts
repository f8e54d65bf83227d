import {
  cssPropertyOf,
  isComposited,
  physicsOf,
  readColor,
  splitIntoVariables,
  toCssName,
  type Frame,
} from "keyspring/studio"
import { slug } from "../../names.ts"
import { OWN_VALUE } from "../conventions.ts"
import { calmTrack } from "./calm.ts"
import { framesOf, shortest, timeSlack } from "./frames.ts"
import { easeNameOf } from "./named-eases.ts"
import type { Outlet } from "./outlets.ts"
import type { Part } from "./parts.ts"
import type { ClipPlan, Plan, Styles, TargetTrack } from "./plan.ts"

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
  /** For each property that plays otherwise when motion is reduced, its frames then. They stand still or jump. */
  calm: Record<string, EffectFrame[]>
  /** Its values add to what the element has. */
  adds?: boolean
  /** The tracks that it plays, by the property that shows them. */
  tracks: Record<string, TargetTrack[]>
}

type Span = Pick<Effect, "delay" | "duration">

export const propertiesOf = ({ frames }: Effect): string[] => Object.keys(frames[0].styles)

export const lastStyles = ({ frames }: Pick<Effect, "frames">): Styles => frames[frames.length - 1].styles

export const changesWhenCalm = ({ calm }: Effect): boolean => Object.keys(calm).length > 0

/** What to call the easing of `frame`, if it is a spring or has a name of its own. */
function easingName(frame: Frame): string | undefined {
  const { ease, gap = 0 } = frame.segment ?? {}
  const shared = easeNameOf(frame.segment)
  if (shared || typeof ease !== "object") return shared
  const { stiffness, damping } = physicsOf(ease, gap)
  return "bounce" in ease
    ? `spring-bounce-${Math.round(Math.abs(ease.bounce) * 100)}`
    : `spring-${Math.round(stiffness)}-${Math.round(damping)}`
}

/** The styles for each of `texts`. Gradients and variables are mixed only through registered variables. */
function stylesOf({ property, registration }: Outlet, texts: string[], part: Part): Styles[] {
  if (registration) part.registrations.push(registration)
  const split = registration ? undefined : splitIntoVariables(property, texts, readColor)
  if (!split) return texts.map((text) => ({ [property]: text }))
  const { template, variables } = split
  const isWhole = property.startsWith("--") && template === `var(${variables[0].name})`
  if (!isWhole) part.still[property] = template
  const named = variables.map((variable) => (isWhole ? { ...variable, name: property } : variable))
  part.registrations.push(...named.map(({ values: _, ...variable }) => ({ ...variable, inherits: isWhole })))
  return texts.map((_, index) => Object.fromEntries(named.map(({ name, values }) => [name, values[index]])))
}

/** `moving` from the start of its animation to the end, which are those of the clip if it repeats or scrolls. */
function padFrames(moving: Frame[], clip: ClipPlan): Frame[] {
  const [first, last] = [moving[0], moving[moving.length - 1]]
  // A jump at the very start of an animation could not be told from the delay before it.
  const start = clip.spansWhole || moving[1]?.time === first.time ? 0 : first.time
  const end = clip.spansWhole ? clip.duration : last.time
  return [
    ...(start < first.time ? [{ time: start, values: first.values }] : []),
    ...moving,
    ...(end > last.time + 1e-6 ? [{ time: end, values: last.values }] : []),
  ]
}

/** The offset of each frame, with no more decimals than `slack` seconds call for. */
function offsetsOf(frames: Frame[], { delay, duration }: Span, slack: number): number[] {
  const [start, end] = [frames[0].time, frames[frames.length - 1].time]
  let latest = 0
  return frames.map(({ time }, index) => {
    if (index > 0 && time >= end - 1e-6) return 1
    if (time <= start) return 0
    const offset = shortest((time - delay) / duration, slack / duration)
    return (latest = Math.min(Math.max(offset, latest), 1))
  })
}

function planCalm(outlet: Outlet, { target, clip }: Part, span: Span, first: Styles): Effect["calm"] {
  const tracks = outlet.tracks.map((track) => calmTrack(track, target, clip))
  if (tracks.every((track, index) => track === outlet.tracks[index])) return {}
  const standing = (name: string, text: string): [string, EffectFrame[]] => [
    name,
    [0, 1].map((offset) => ({ offset, styles: { [name]: text } })),
  ]
  // The variables of a gradient have no value of the element's own to go back to.
  if (!Object.hasOwn(first, outlet.property))
    return Object.fromEntries(Object.entries(first).map(([name, text]) => standing(name, text)))

  const poses = framesOf(tracks, clip).map(({ time, values }) => ({
    offset: Math.min(Math.max(shortest((time - span.delay) / (span.duration || 1), 1e-5), 0), 1),
    styles: { [outlet.property]: outlet.render(values) },
  }))
  const inner = poses.length > 1 ? poses : []
  return { [outlet.property]: [{ ...poses[0], offset: 0 }, ...inner, { ...poses.at(-1)!, offset: 1 }] }
}

/** The animation of one outlet. If nothing moves there is none, and the part is given the value instead. */
export function planEffect(outlet: Outlet, part: Part, plan: Plan): Effect | undefined {
  const { property, tracks, render, adds } = outlet
  const moving = framesOf(tracks, part.clip, plan.plain && isComposited(property))
  const frames = padFrames(moving, part.clip)
  const texts = frames.map(({ values }) => render(values))
  const label = slug(
    tracks.length > 1 ? toCssName(cssPropertyOf(tracks[0].property)) : tracks[0].property,
    "value",
  )
  if (texts.every((text) => text === texts[0])) {
    // A rule can only replace a value.
    if (adds) return { ...stillEffect({ [property]: texts[0] }), label, adds }
    if (texts[0] !== OWN_VALUE) part.still[property] = texts[0]
    return
  }

  const slack = timeSlack(tracks)
  const delay = shortest(frames[0].time, slack)
  const duration = shortest(frames[frames.length - 1].time - delay, part.clip.spansWhole ? 1e-6 : slack)
  const styles = stylesOf(outlet, texts, part)
  const effectFrames = offsetsOf(frames, { delay, duration }, slack).map((offset, index): EffectFrame => {
    const [frame, next] = [frames[index], frames[index + 1]]
    const name = frame.easing && easingName(frame)
    if (name) part.easingNames.set(frame.easing!, name)
    const moves = next && next.time > frame.time && texts[index + 1] !== texts[index]
    return { offset, styles: styles[index], ...(moves && { easing: frame.easing ?? "linear" }) }
  })
  const calm = planCalm(outlet, part, { delay, duration }, styles[0])
  return { label, delay, duration, frames: effectFrames, calm, adds, tracks: { [property]: tracks } }
}

/** `styles` as an animation that takes no time, where a format has no other place for them. */
export function stillEffect(styles: Styles): Effect {
  const frames = [0, 1].map((offset) => ({ offset, styles }))
  return { label: "still", delay: 0, duration: 0, frames, calm: {}, tracks: {} }
}

/** The part of `effect` that moves `properties`. */
export function narrowed(effect: Effect, properties: string[]): Effect {
  const pick = <Value>(record: Record<string, Value>): Record<string, Value> =>
    Object.fromEntries(Object.entries(record).filter(([property]) => properties.includes(property)))
  return {
    ...effect,
    frames: effect.frames.map((frame) => ({ ...frame, styles: pick(frame.styles) })),
    calm: pick(effect.calm),
    tracks: pick(effect.tracks),
  }
}
