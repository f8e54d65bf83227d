import type { Value, Values } from "./value.ts"

/** Each channel, the CSS property that it is usually a part of, and the value at which it does nothing. */
export const CHANNELS: Record<string, [cssProperty: string, identity: Value] | undefined> = {
  x: ["translate", 0],
  y: ["translate", 0],
  translateX: ["translate", 0],
  translateY: ["translate", 0],
  rotate: ["rotate", 0],
  scale: ["scale", 1],
  scaleX: ["scale", 1],
  scaleY: ["scale", 1],
  // These follow in this order. `z` is here and not in `translate` because only here does `perspective` reach it.
  perspective: ["transform", 0],
  z: ["transform", 0],
  translateZ: ["transform", 0],
  rotateX: ["transform", 0],
  rotateY: ["transform", 0],
  rotateZ: ["transform", 0],
  skew: ["transform", 0],
  skewX: ["transform", 0],
  skewY: ["transform", 0],
  transform: ["transform", "none"],
  pathLength: ["strokeDasharray", 1],
  pathSpacing: ["strokeDasharray", 1],
  pathOffset: ["strokeDashoffset", 0],
}

/** The CSS properties that transform an element, outermost first. */
export const TRANSFORM_PROPERTIES = ["translate", "rotate", "scale", "transform"]

/** The channels that `transform` shows, in their order. Every other channel is in its usual CSS property. */
export type Arrangement = readonly string[]

/** The channels that are usually a part of any of `cssProperties`. */
export function channelsOf(...cssProperties: string[]): string[] {
  return Object.keys(CHANNELS).filter((channel) => cssProperties.includes(CHANNELS[channel]![0]))
}

/** Moving, turning and scaling each have a CSS property, so each can keep its own time on the compositor. */
export const APART: Arrangement = /* @__PURE__ */ channelsOf("transform")

/** Turning and scaling happen inside the element's own `transform`, so one that this centres keeps its middle. */
export const INSIDE: Arrangement = /* @__PURE__ */ channelsOf("rotate", "scale", "transform")

/** The arrangement that shows channels rightly beside an element's `own` value of `transform`. */
export function arrangementBeside(own = "none"): Arrangement {
  return /^(none|matrix\(1, 0, 0, 1, 0, 0\))$/.test(own) ? APART : INSIDE
}

/** The CSS property through which `property` is shown. */
export function cssPropertyOf(property: string, arrangement = APART): string {
  return arrangement.includes(property) ? "transform" : (CHANNELS[property]?.[0] ?? property)
}

/** Whether `property` is a channel that moves, turns or scales its element. */
export function isTransformChannel(property: string): boolean {
  return TRANSFORM_PROPERTIES.includes(CHANNELS[property]?.[0] ?? "")
}

/** Whether the channel `name` does nothing at `value`. */
export function isIdentity(name: string, value: Value | undefined): boolean {
  return value === undefined || (name !== "transform" && parseFloat(`${value}`) === CHANNELS[name]?.[1])
}

/** Those of `values` that do something in `cssProperty`. */
export function activeChannels(values: Values, cssProperty: string, arrangement: Arrangement): Values {
  const active: Values = {}
  for (const name in values) {
    const belongs = CHANNELS[name] && cssPropertyOf(name, arrangement) === cssProperty
    if (belongs && !isIdentity(name, values[name])) active[name] = values[name]
  }
  return active
}
