import type { KeyspringDocument, Layer } from "keyspring"
import { cssPropertyOf, renderProperty, toCssValue, type Values } from "keyspring/studio"
import type { Styles, Target } from "./plan.ts"

/** In the order in which they apply. */
export const TRANSFORM_PROPERTIES = ["translate", "rotate", "scale", "transform"]

/** Tells which transforms the scene gives a layer before any clip moves it. */
export function createOwnTransforms(_document: KeyspringDocument): (layer: Layer) => Styles {
  return (layer) => {
    const style: NonNullable<Layer["style"]> = { ...layer.own, ...layer.style }
    const names = TRANSFORM_PROPERTIES.filter((name) => name in style)
    return Object.fromEntries(names.map((name) => [name, toCssValue(name, style[name])]))
  }
}

/** `rotate` or `scale` as a function in a `transform` list. */
export function asFunction(cssProperty: string, values: Values): string {
  const text = renderProperty(cssProperty, values)
  return `${cssProperty}(${text.replace(/(?<=[)\d]) (?=calc|[-\d])/, ", ")})`
}

/** Whether the target's turns and scales go inside its own `transform`, so that one which is centred by it stays so. */
function turnsInside({ own, tracks }: Target): boolean {
  return (own.transform ?? "none") !== "none" && !tracks.some(({ property }) => property === "transform")
}

/** The CSS property through which `target` shows `property`. */
export function placeOf(property: string, target: Target): string {
  const usual = cssPropertyOf(property)
  return (usual === "rotate" || usual === "scale") && turnsInside(target) ? "transform" : usual
}

/** The value of `cssProperty` that shows `values` on top of the target's own transforms. */
export function renderOnTarget(cssProperty: string, values: Values, target: Target): string {
  const own = TRANSFORM_PROPERTIES.includes(cssProperty) ? target.own[cssProperty] : undefined
  if (cssProperty !== "transform" || !turnsInside(target)) return renderProperty(cssProperty, values, own)
  const moved = Object.keys(values).map((property) => cssPropertyOf(property))
  const functions = ["rotate", "scale"]
    .filter((name) => moved.includes(name))
    .map((name) => asFunction(name, values))
  return [own, ...functions, renderProperty("transform", values)].filter((text) => text !== "none").join(" ")
}
