type Dimension = "X" | "Y" | "Z"

/** Parts of an element's transform, and of an SVG stroke, that move on their own. */
export type Channel =
  | Lowercase<Dimension>
  | `${"translate" | "rotate" | "origin"}${Dimension}`
  | `${"scale" | "skew"}${"" | "X" | "Y"}`
  | "rotate"
  | "transformPerspective"
  | `path${"Length" | "Offset" | "Spacing"}`

type CssProperty = {
  [Name in keyof CSSStyleDeclaration & string]: CSSStyleDeclaration[Name] extends string ? Name : never
}[keyof CSSStyleDeclaration & string]

/** `attrX`, `attrY` and `attrScale` reach the attributes whose own names mean transforms here. */
type SvgAttribute =
  | `attr${"X" | "Y" | "Scale"}`
  | `${"x" | "y"}${1 | 2}`
  | `${"c" | "d" | "f" | "r"}${"x" | "y"}`
  | "r"
  | "d"
  | "points"
  | "viewBox"
  | "startOffset"
  | "stdDeviation"
  | "baseFrequency"
  | "numOctaves"
  | "seed"
  | "radius"
  | "textLength"
  | "gradientTransform"

export type OpenName = `--${string}` | `Webkit${string}`

export type PropertyName = Channel | CssProperty | SvgAttribute | OpenName

/** Other names of properties, each with the engine's. */
export type Aliases = Record<string, string | undefined>

export const ALIASES: Aliases = { rotateZ: "rotate", skew: "skewX", transformPerspective: "perspective" }

/** The engine's name for a property that Motion also knows by another. Native keyframes know no dashes or `WebkitMask`. */
export function propertyName(name: string, aliases = ALIASES): string {
  if (name.startsWith("--")) return name
  return (
    aliases[name] ?? name.replace(/^WebkitM/, "m").replace(/-(.)/g, (_, initial) => initial.toUpperCase())
  )
}
