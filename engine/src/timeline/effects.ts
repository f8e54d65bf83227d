import { createMemo } from "../memo.ts"
import type { NativeEffect } from "../native/effect.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { channelsOf, cssPropertyOf, renderProperty } from "../values/channels.ts"
import { isComposited } from "../values/properties.ts"
import type { Values } from "../values/value.ts"
import { splitIntoVariables } from "../values/variables.ts"
import type { Binding } from "./binding.ts"
import { compileFrames, type Frame } from "./compile.ts"
import type { NamedTrack } from "./solve-cached.ts"

/** One CSS property of a binding, with all that its keyframes depend on. */
interface PropertyPlan {
  cssProperty: string
  tracks: NamedTrack[]
  /** The channels that stand still beside those that move. */
  still: Values
  own?: string
  /** An older playback moves other channels of the property, so this one adds to it. */
  adds: boolean
}

/** A native effect, and the inline styles that it needs. */
export interface EffectTemplate extends NativeEffect {
  inline?: Values
}

/** Offsets are a hair early, so that seeking to the instant of a jump never lands before it by rounding. */
const EARLY = 1e-9

const compiled = /* @__PURE__ */ createMemo<Frame[]>()
const templates = /* @__PURE__ */ createMemo<Map<string, EffectTemplate>>()

function planProperty(binding: Binding, cssProperty: string): PropertyPlan {
  const { bindings, channels, own } = binding.state
  const belongs = ({ property }: NamedTrack): boolean => cssPropertyOf(property) === cssProperty
  const playing = bindings.filter(({ tracks }) => tracks.some(belongs))
  const adds = playing[0] !== binding
  const still: Values = {}
  for (const channel of adds ? [] : channelsOf(cssProperty)) {
    const moves = playing.some(({ tracks }) => tracks.some(({ property }) => property === channel))
    still[channel] = moves ? (channel === "transform" ? "none" : undefined) : channels[channel]
  }
  return {
    cssProperty,
    tracks: binding.tracks.filter(belongs),
    still,
    own: adds ? undefined : own[cssProperty]?.computed,
    adds,
  }
}

function buildTemplate(plans: PropertyPlan[], { delay, schedule }: Binding): EffectTemplate {
  const { duration, plays, alternate } = schedule
  const span = Math.max(duration, ...plans.flatMap(({ tracks }) => tracks.map(({ end }) => end + delay))) || 1
  const keyframes: Keyframe[] = []
  let inline: Values | undefined
  for (const { cssProperty, tracks, still, own, adds } of plans) {
    const moving = compiled(`${tracks.map(({ id }) => id)}`, () => compileFrames(tracks))
    const [first, last] = [moving[0], moving.at(-1)!]
    const frames = [
      ...(first.time + delay ? [{ time: -delay, values: first.values }] : []),
      ...moving,
      ...(last.time + delay < span ? [{ time: span - delay, values: last.values }] : []),
    ]
    const values = frames.map((frame) => renderProperty(cssProperty, { ...still, ...frame.values }, own))
    const split = splitIntoVariables(cssProperty, values, readBrowserColor)
    if (split) inline = { ...inline, [cssProperty]: split.template }
    for (const variable of split?.variables ?? []) {
      try {
        CSS.registerProperty({ ...variable, inherits: false })
      } catch {
        // It was registered before, and its name tells its syntax.
      }
    }
    frames.forEach(({ time, easing = "linear" }: Frame, index) => {
      const part = (time + delay) / span
      const keyframe: Keyframe = { offset: part > 1 - EARLY ? 1 : Math.max(part - EARLY, 0), easing }
      if (adds) keyframe.composite = "add"
      for (const { name, values: slot } of split?.variables ?? [{ name: cssProperty, values }]) {
        keyframe[name === "offset" ? "cssOffset" : name] = slot[index]
      }
      keyframes.push(keyframe)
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

/** The effect for each lane of a binding. Equal effects are built once, since copying one is far quicker. */
export function planEffects(binding: Binding): Map<string, EffectTemplate> {
  const { tracks, delay, schedule, state } = binding
  // Besides its own tracks, the keyframes hold what the element and its other playbacks put in the same properties.
  let key = `${tracks.map(({ id }) => id)} ${delay} ${schedule.duration} ${schedule.plays} ${schedule.alternate}`
  for (const name in state.channels) key += ` ${name}=${state.channels[name]}`
  for (const name in state.own) key += ` ${name}:${state.own[name]!.computed}`
  for (const other of state.bindings)
    key += other === binding ? "*" : `+${other.tracks.map(({ property }) => property)}`

  return templates(key, () => {
    const lanes: Record<string, PropertyPlan[]> = {}
    for (const cssProperty of new Set(tracks.map(({ property }) => cssPropertyOf(property)))) {
      ;(lanes[isComposited(cssProperty) ? "compositor" : "main"] ??= []).push(
        planProperty(binding, cssProperty),
      )
    }
    return new Map(Object.entries(lanes).map(([lane, plans]) => [lane, buildTemplate(plans, binding)]))
  })
}
