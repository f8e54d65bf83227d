// Writes channels as CSS.
import { partsOfValue } from "../dom/css-text.ts"
import { round } from "../math.ts"
import { APART, CHANNELS, type Arrangement } from "./channels.ts"
import { toCssValue } from "./properties.ts"
import type { Value, Values } from "./value.ts"

function cssOf(name: string, values: Values): string {
  return toCssValue(name, values[name] ?? CHANNELS[name]?.[1] ?? "")
}

function sum(...terms: (string | undefined)[]): string {
  const given = terms.filter((term) => term !== undefined)
  return given.length > 1 ? `calc(${given.join(" + ")})` : given[0]
}

function product(...factors: (Value | undefined)[]): Value {
  const given = factors.filter((factor) => factor !== undefined)
  const result = given.reduce<number>((total, factor) => total * +factor, 1)
  return Number.isNaN(result) ? `calc(${given.join(" * ")})` : round(result, 6)
}

function renderTranslate(values: Values, [ownX, ownY, ...depth]: string[]): string {
  const ifGiven = (name: string): string | undefined =>
    values[name] === undefined ? undefined : cssOf(name, values)
  const horizontal = sum(ownX, cssOf("x", values), ifGiven("translateX"))
  const vertical = sum(ownY, cssOf("y", values), ifGiven("translateY"))
  return [horizontal, vertical, ...depth].join(" ")
}

function renderRotate(values: Values, own: string[]): string {
  const axis = own.slice(0, -1)
  return [...axis, sum(own.at(-1), cssOf("rotate", values))].join(" ")
}

function renderScale(values: Values, [ownX, ownY = ownX, ownZ]: string[]): string {
  const [both, tall = both] = partsOfValue(cssOf("scale", values))
  const horizontal = product(both, values.scaleX, ownX)
  const vertical = product(tall, values.scaleY, ownY)
  if (ownZ) return `${horizontal} ${vertical} ${ownZ}`
  return horizontal === vertical ? `${horizontal}` : `${horizontal} ${vertical}`
}

function renderFunction(name: string, values: Values): string {
  if (name === "transform") return `${values.transform}`
  // A scale may have two parts, which a function takes with a comma between them.
  const parts = name === "perspective" && !values.perspective ? "none" : partsOfValue(cssOf(name, values))
  const functionName = name.length === 1 ? `translate${name.toUpperCase()}` : name
  return `${functionName}(${parts})`
}

/** Joins transform lists, of which any may be `none`. */
export function joinTransforms(...lists: string[]): string {
  return lists.filter((list) => list && list !== "none").join(" ") || "none"
}

/** A plain `transform` among the values takes the place of the element's own. */
function renderTransform(values: Values, own: string, arrangement: Arrangement): string {
  const given = arrangement.filter((name) => values[name] !== undefined)
  return joinTransforms(
    values.transform === undefined ? own : "",
    ...given.map((name) => renderFunction(name, values)),
  )
}

/**
 * The value of `cssProperty` that shows `values`, on top of the element's `own` computed value of it.
 * Channels that are not given do nothing.
 */
export function renderProperty(
  cssProperty: string,
  values: Values,
  own = "none",
  arrangement = APART,
): string {
  if (cssProperty in values && !CHANNELS[cssProperty]) return cssOf(cssProperty, values)
  switch (cssProperty) {
    case "translate":
      return renderTranslate(values, partsOfValue(own))
    case "rotate":
      return renderRotate(values, partsOfValue(own))
    case "scale":
      return renderScale(values, partsOfValue(own))
    case "strokeDasharray":
      return `${cssOf("pathLength", values)} ${cssOf("pathSpacing", values)}`
    case "strokeDashoffset":
      return `${product(values.pathOffset ?? 0, -1)}`
    default:
      return renderTransform(values, own, arrangement)
  }
}
