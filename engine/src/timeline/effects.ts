import { replacesOwnTransform } from "../element/model.ts"
import { renderOn } from "../element/rest.ts"
import { createMemo } from "../memo.ts"
import type { NativeEffect } from "../native/effect.ts"
import { needsPlainKeyframes } from "../native/engines.ts"
import { inFlight } from "../native/overlay.ts"
import {
  activeChannels,
  CHANNELS,
  cssPropertyOf,
  TRANSFORM_PROPERTIES,
  type Arrangement,
} from "../values/channels.ts"
import { isComposited } from "../values/properties.ts"
import type { Values } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { compileTracks, type Frame, type Shortener } from "./compile.ts"
import type { NamedTrack } from "./solve-cached.ts"

/** One CSS property of a binding, with all that its keyframes depend on. */
interface PropertyPlan {
  cssProperty: string
  tracks: NamedTrack[]
  /** The channels that stand still beside those that move. */
  still?: Values
  /** The element's own value, which the keyframes hold. */
  own?: string
  /** The keyframes are added to what lies below them: the element's own value, or an older playback's. */
  adds?: boolean
}

/** How an element's playbacks share its CSS properties. */
export interface Sharing {
  bindings: Binding[]
  arrangement: Arrangement
  /** Script draws `transform`, so no native animation does. */
  isScripted: boolean
}

/** A native effect, and the inline styles that it needs. */
export interface EffectTemplate extends NativeEffect {
  inline: Values
}

/** Offsets are a hair early, so that seeking to the instant of a jump never lands before it by rounding. */
const EARLY = 1e-9

const compiled = /* @__PURE__ */ createMemo<Frame[]>()
const laneSets = /* @__PURE__ */ createMemo<Map<string, EffectTemplate>>()
const templates = /* @__PURE__ */ createMemo<EffectTemplate>()

/** The element's own value of `cssProperty`, if keyframes that hold it can stay true. */
function ownToHold({ state, schedule }: Binding, cssProperty: string): string | undefined {
  if (!TRANSFORM_PROPERTIES.includes(cssProperty)) return "none"
  if (inFlight.has(state.element)) return undefined
  if (cssProperty === "transform" && replacesOwnTransform(state)) return "none"
  // What stands still needs no compositor, and by adding it follows every change of the page's CSS.
  return schedule.isMoving ? state.own?.values[cssProperty] : undefined
}

function planProperty(
  binding: Binding,
  cssProperty: string,
  { bindings, arrangement }: Sharing,
): PropertyPlan {
  const belongs = ({ property }: NamedTrack): boolean => cssPropertyOf(property, arrangement) === cssProperty
  const tracks = binding.tracks.filter(belongs)
  if (!tracks.some(({ property }) => CHANNELS[property])) return { cssProperty, tracks }
  const sharers = bindings.filter((other) => other.tracks.some(belongs))
  if (sharers[0] !== binding) return { cssProperty, tracks, adds: true }

  const still = activeChannels(binding.state.channels, cssProperty, arrangement)
  for (const sharer of sharers) for (const { property } of sharer.tracks) delete still[property]
  const own = ownToHold(binding, cssProperty)
  return { cssProperty, tracks, still, own, adds: own === undefined }
}

/** The frames of `tracks`, with their first and last values held from the binding's start until `span`. */
function framesOver(tracks: NamedTrack[], delay: number, span: number, shorten?: Shortener): Frame[] {
  const isPlain = needsPlainKeyframes() && laneOf(tracks[0].property) !== "main"
  const moving = compiled(`${tracks.map(({ id }) => id)}`, () =>
    compileTracks(tracks, undefined, isPlain, shorten),
  )
  const [first, last] = [moving[0], moving.at(-1)!]
  return [
    ...(first.time + delay ? [{ time: -delay, values: first.values }] : []),
    ...moving,
    ...(last.time + delay < span ? [{ time: span - delay, values: last.values }] : []),
  ]
}

function buildTemplate(
  plans: PropertyPlan[],
  { state, delay, schedule }: Binding,
  arrangement: Arrangement,
): EffectTemplate {
  const { duration, plays, alternate } = schedule
  const span = Math.max(duration, ...plans.flatMap(({ tracks }) => tracks.map(({ end }) => end + delay))) || 1
  const keyframes: Keyframe[] = []
  const inline: Values = {}
  for (const { cssProperty, tracks, still, own, adds } of plans) {
    const frames = framesOver(tracks, delay, span, schedule.clipTools?.shorten)
    const texts = frames.map(({ values }) =>
      renderOn(state, cssProperty, { ...still, ...values }, own, arrangement),
    )
    const variables = schedule.clipTools?.throughVariables(cssProperty, texts, inline)
    frames.forEach(({ time, easing = "linear" }, index) => {
      const part = (time + delay) / span
      keyframes.push({
        ...(variables?.[index] ?? { [cssProperty === "offset" ? "cssOffset" : cssProperty]: texts[index] }),
        offset: part > 1 - EARLY ? 1 : Math.max(part - EARLY, 0),
        easing,
        composite: adds ? "add" : "auto",
      })
    })
  }
  keyframes.sort((a, b) => Number(a.offset) - Number(b.offset))
  const timing: KeyframeEffectOptions = {
    duration: duration * 1000,
    iterations: duration ? plays : 1,
    direction: alternate ? "alternate" : "normal",
    fill: "both",
    // A clip that is cut short plays only the start of its keyframes.
    easing: span > duration && duration ? `linear(0, ${duration / span})` : "linear",
  }
  return { keyframes, timing, inline }
}

/** Text that is the same for plans that give the same keyframes. */
function keyOf({ cssProperty, tracks, still, own, adds }: PropertyPlan): string {
  let key = `${cssProperty} ${own} ${adds}`
  for (const { id } of tracks) key += ` ${id}`
  for (const name in still) key += ` ${name}=${still[name]}`
  return key
}

/** The lane of the native animation that plays `property`. */
function laneOf(property: string): string {
  // Chromium keeps a blur on the main thread, and with it all else in the same effect.
  if (/filter$/i.test(property)) return property
  return isComposited(cssPropertyOf(property)) ? "compositor" : "main"
}

function planLane(binding: Binding, lane: string, sharing: Sharing, context: string): EffectTemplate {
  const { arrangement, isScripted } = sharing
  const tracks = binding.tracks.filter(({ property }) => laneOf(property) === lane)
  const cssProperties = new Set(tracks.map(({ property }) => cssPropertyOf(property, arrangement)))
  if (isScripted) cssProperties.delete("transform")
  const plans = [...cssProperties].map((cssProperty) => planProperty(binding, cssProperty, sharing))
  return templates(context + plans.map(keyOf), () => buildTemplate(plans, binding, arrangement))
}

/** Text that is the same for bindings whose keyframes hold the same things beside their own tracks. */
function surroundingsOf(binding: Binding, { bindings, isScripted }: Sharing): string {
  const { element, channels, own, model } = binding.state
  let key = `${binding.schedule.isMoving} ${isScripted} ${model.replacesOwn} ${inFlight.has(element)}`
  for (const name in channels) key += ` ${name}=${channels[name]}`
  for (const name in own?.values) key += ` ${own.values[name]}`
  for (const other of bindings) {
    key += other === binding ? "*" : "+"
    for (const { id } of other.tracks) key += `${id},`
  }
  return key
}

/** The effect for each lane of a binding. Equal effects are built once, since copying one is far quicker. */
export function planEffects(binding: Binding, sharing: Sharing): Map<string, EffectTemplate> {
  const { source, delay, schedule, state } = binding
  const context = `${delay} ${schedule.duration} ${schedule.plays} ${schedule.alternate} ${sharing.arrangement} ${state.pivot?.x} ${state.pivot?.y} `
  return laneSets(context + source.map(({ id }) => id) + surroundingsOf(binding, sharing), () => {
    const lanes = new Set(source.map(({ property }) => laneOf(property)))
    return new Map([...lanes].map((lane) => [lane, planLane(binding, lane, sharing, context)]))
  })
}
