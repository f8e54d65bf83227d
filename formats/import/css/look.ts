import type { Layer } from "keyspring"
import { camelCase } from "../../names.ts"
import { toValue } from "../values.ts"
import { substitute, type Style, type Variables } from "./cascade.ts"

const PAINT =
  /^(width|height|background(-color|-image|-size)?|border(-\w+)?(-color|-width|-style)?|box-shadow|color)$/

/** The size and paint that a rule gives its element, so that a spinner still looks like one on the stage. */
export function lookOf(style: Style, variables: Variables): Layer["style"] {
  const entries = style
    .filter(({ property }) => PAINT.test(property))
    .map(({ property, value: given }) => {
      const value = toValue(camelCase(property), substitute(given, variables))
      // The inspector shows a layer's fill only by this name.
      const isFill =
        property === "background" && /^(#\w+|[a-z]+|(rgb|hsl|oklch)a?\([^()]*\))$/.test(`${value}`)
      return [isFill ? "backgroundColor" : camelCase(property), value] as const
    })
    .filter(([property, value]) =>
      /^(width|height)$/.test(property)
        ? +value > 0
        : !/(var|url|theme)\(|^(none|transparent|inherit|0)$/.test(`${value}`),
    )
  return entries.length ? Object.fromEntries(entries) : undefined
}
