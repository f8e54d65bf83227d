// The values of a `motion` element that nothing animates, but that decide how its animations look.
import type { Value } from "keyspring"
import { CHANNELS, round } from "keyspring/studio"
import { createFields, isFields, isValue, type Fields } from "../values/known.ts"
import type { ViewElement } from "../component/view.ts"
import { propertiesOf } from "./tweens.ts"
import { definitionOf, resolve } from "./variants.ts"

function originOf({ originX, originY, transformOrigin }: Fields): Value | undefined {
  const sides = [originX, originY].map((side = 0.5) =>
    typeof side === "number" ? `${round(side * 100, 4)}%` : side,
  )
  const origin =
    (originX ?? originY) !== undefined && sides.every(isValue) ? sides.join(" ") : transformOrigin
  return isValue(origin) ? origin : undefined
}

/** By property: the element's origin, the transforms in its `style`, and everything in its `initial`. */
export function stillsOf(element: ViewElement): Map<string, Value> {
  const style = isFields(element.props.style) ? element.props.style : undefined
  const initial = resolve(element, definitionOf(element, "initial"))
  const fields = createFields(style, initial)
  const stills = new Map<string, Value>()
  for (const [property, name] of propertiesOf(fields)) {
    const value = fields[name]
    const isMotions = Object.hasOwn(CHANNELS, property) || initial?.[name] !== undefined
    if (isMotions && isValue(value) && !name.startsWith("origin")) stills.set(property, value)
  }
  const origin = originOf(fields)
  return origin === undefined ? stills : stills.set("transformOrigin", origin)
}
