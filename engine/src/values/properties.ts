import { round } from "../math.ts"
import type { Value } from "./value.ts"

const UNITLESS =
  /^(--|scale|path|trim|along|flex(Grow|Shrink)?$|order|zoom|lineHeight|aspect|strokeMiter)|(opacity|index|weight|count)$/i

/** The unit that a bare number has in `property`. */
export function unitOf(property: string): string {
  return /^(rotate|skew|offsetRotate)/.test(property) ? "deg" : UNITLESS.test(property) ? "" : "px"
}

/** `value` as CSS text: a number gets its unit, and bare path data its `path()`. */
export function toCssValue(property: string, value: Value): string {
  if (property === "d" && /^\s*m/i.test(`${value}`)) return `path("${`${value}`.replace(/\s+/g, " ")}")`
  return value === "" || Number.isNaN(+value) ? `${value}` : round(+value, 6) + unitOf(property)
}

/** `backgroundColor` as `background-color`. Variables keep their case. */
export function toCssName(property: string): string {
  return property.startsWith("--") ? property : property.replace(/[A-Z]|^webkit/g, "-$&").toLowerCase()
}

/** Properties that a browser can animate without the main thread. */
export function isComposited(cssProperty: string): boolean {
  return /^(translate|rotate|scale|transform|opacity|filter|backdropFilter)$/.test(cssProperty)
}

/** Properties that move or resize a thing, which people who ask for reduced motion do not want to see change. */
export function isMovement(cssProperty: string): boolean {
  return /^(translate|rotate|scale|transform$|top|left|right|bottom|inset|width|height|margin|offset)/.test(
    cssProperty,
  )
}

/** Whether `property` changes only how strongly, or in which colour, a thing is painted. */
export function isFade(property: string): boolean {
  return /(opacity|color)$|^(fill|stroke)$/i.test(property)
}
