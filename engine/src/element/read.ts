import { computedStyle } from "../dom/pseudo-element.ts"
import { CHANNELS } from "../values/channels.ts"
import { toCssName, unitOf } from "../values/properties.ts"
import type { Value } from "../values/value.ts"
import { readOwn } from "./own.ts"
import { settledStyle } from "./settled.ts"
import type { ElementState } from "./state.ts"
import { forgetOverwrittenTransform } from "./write.ts"

function toValue(property: string, text: string): Value {
  const number = +(text.replace(unitOf(property), "") || NaN)
  return Number.isNaN(number) ? text : number
}

function restingTransform(state: ElementState): Value {
  forgetOverwrittenTransform(state)
  if (state.channels.transform !== undefined) return state.channels.transform
  readOwn([state])
  return state.own?.values.transform ?? (computedStyle(state.element).transform || "none")
}

function readValue(state: ElementState, property: string, readStyle: (name: string) => string): Value {
  if (property === "transform") return restingTransform(state)
  if (CHANNELS[property])
    return state.channels[property] ?? state.model.startOf?.(state.element, property) ?? CHANNELS[property][1]
  const name = toCssName(property)
  const inline = state.element.style.getPropertyValue(name)
  // Reading a plain number inline spares a style recalculation. Grid tracks would be computed to pixels, which do not mix with `fr`.
  return toValue(property, /^[\d.]+$|\dfr/.test(inline) ? inline : readStyle(name).trim())
}

/** What the element shows of `property` while no playback has it. A move from there begins with no jump. */
export function presentValue(state: ElementState, property: string): Value {
  return readValue(state, property, (name) => computedStyle(state.element).getPropertyValue(name))
}

/** The value at which `property` rests while no playback has it, whatever the page's CSS is playing just now. */
export function restingValue(state: ElementState, property: string): Value {
  return readValue(state, property, (name) => settledStyle(state.element, name))
}
