import { round } from "../math.ts"
import { toCssValue } from "./properties.ts"
import type { Value, Values } from "./value.ts"

/** Each channel, the CSS property that it is a part of, and the value at which it does nothing. */
export const CHANNELS: Record<string, [cssProperty: string, identity: Value] | undefined> = {
  x: ["translate", 0],
  y: ["translate", 0],
  rotate: ["rotate", 0],
  scale: ["scale", 1],
  scaleX: ["scale", 1],
  scaleY: ["scale", 1],
  // These follow in this order. `z` is here and not in `translate` because only here does `perspective` reach it.
  perspective: ["transform", 0],
  z: ["transform", 0],
  rotateX: ["transform", 0],
  rotateY: ["transform", 0],
  skewX: ["transform", 0],
  skewY: ["transform", 0],
  transform: ["transform", "none"],
  pathLength: ["strokeDasharray", 1],
  pathSpacing: ["strokeDasharray", 1],
  pathOffset: ["strokeDashoffset", 0],
}

/** The CSS property through which `property` is shown. */
export function cssPropertyOf(property: string): string {
  return CHANNELS[property]?.[0] ?? property
}

export function channelsOf(cssProperty: string): string[] {
  return Object.keys(CHANNELS).filter((channel) => cssPropertyOf(channel) === cssProperty)
}

function product(...factors: (Value | undefined)[]): Value {
  const given = factors.filter((factor) => factor !== undefined)
  const result = given.reduce<number>((total, factor) => total * +factor, 1)
  return Number.isNaN(result) ? `calc(${given.join(" * ")})` : round(result, 6)
}

/**
 * The value of `cssProperty` that shows `values`, on top of the element's `own` computed value of it.
 * Channels that are not given do nothing.
 */
export function renderProperty(cssProperty: string, values: Values, own = "none"): string {
  const css = (name: string): string => toCssValue(name, values[name] ?? CHANNELS[name]?.[1] ?? "")
  // Splits at the spaces that are not inside a calc().
  const owned = own === "none" ? [] : own.split(/ (?![^(]*\))/)
  const plus = (name: string, base?: string): string => (base ? `calc(${base} + ${css(name)})` : css(name))

  if (cssProperty in values && !CHANNELS[cssProperty]) return css(cssProperty)
  if (cssProperty === "translate")
    return [plus("x", owned[0]), plus("y", owned[1]), ...owned.slice(2)].join(" ")
  if (cssProperty === "rotate") return [...owned.slice(0, -1), plus("rotate", owned.at(-1))].join(" ")
  if (cssProperty === "scale") {
    const horizontal = product(values.scale, values.scaleX, owned[0])
    const vertical = product(values.scale, values.scaleY, owned[1] ?? owned[0])
    return [horizontal, ...(horizontal === vertical && !owned[2] ? [] : [vertical]), ...owned.slice(2)].join(
      " ",
    )
  }
  if (cssProperty === "strokeDasharray") return `${css("pathLength")} ${css("pathSpacing")}`
  if (cssProperty === "strokeDashoffset") return `${product(values.pathOffset ?? 0, -1)}`
  const functions = channelsOf("transform").map((name) => {
    const value = values[name]
    if (name === "transform") return `${value ?? own}`.replace(/^none$/, "")
    if (value === undefined) return ""
    return `${name === "z" ? "translateZ" : name}(${name === "perspective" && !value ? "none" : css(name)})`
  })
  return functions.filter(Boolean).join(" ") || "none"
}
