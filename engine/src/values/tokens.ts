import { toCssValue } from "./properties.ts"
import type { Value } from "./value.ts"

export type ColorSpace = "srgb" | "oklab"

/** Reads a CSS colour as three coordinates in `space` and an alpha, or says that the text is not a colour. */
export type ColorReader = (text: string, space: ColorSpace) => number[] | undefined

/** A number with its unit. A `calc()` or `var()` is one of a unit that is its whole text. */
export interface Quantity {
  amount: number
  unit: string
  /** The function that this is an argument of, or else the property. */
  within: string
}

export interface Color {
  color: string
}

/** A piece of a CSS value. A string is text that must be the same on both sides of a mix. */
export type Token = string | Quantity | Color

export const DEGREES: Record<string, number | undefined> = { turn: 360, rad: 180 / Math.PI, grad: 0.9 }

/** Filters for which 50% and 0.5 are the same. */
const RATIO = /^(brightness|contrast|grayscale|invert|opacity|saturate|sepia)$/

const PIECE =
  /([-+]?\d*\.?\d+(?:e[-+]?\d+)?)([a-z%]*)|rotate3d\((?:[^,]*,){3}|[-#\w]+\(?|"[^"]*"|'[^']*'|\S/gi

/** Functions that are taken whole, since their arguments do not mix one by one. */
const WHOLE =
  /^(calc|min|max|clamp|var|env|url|matrix(3d)?|perspective|rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?)\($/

export function isQuantity(token: Token | undefined): token is Quantity {
  return typeof token === "object" && "unit" in token
}

export function isColor(token: Token | undefined): token is Color {
  return typeof token === "object" && "color" in token
}

export function tokenize(value: Value, property: string, readColor: ColorReader): Token[] {
  // Path data is opened up, so that its numbers mix; joinTokens closes it again.
  const text = toCssValue(property, value).replace(
    /path\(["'](.*?)["']\)/,
    (_, data: string) => `path(${data.replace(/[a-df-z]/gi, " $& ").replace(/,/g, " ")})`,
  )
  // A variable can stand in a sum only where it is sure to be a number.
  const mayHoldColor = /color|fill$|stroke$|background$|shadow|filter|transform$|^--|^border$/i.test(property)
  const tokens: Token[] = []
  const open = [property]
  const pieces = new RegExp(PIECE)
  for (let match; (match = pieces.exec(text));) {
    const [, digits, written] = match
    const within = open.at(-1) ?? ""
    let piece = match[0]
    for (let depth = +WHOLE.test(piece); depth && pieces.lastIndex < text.length;) {
      const character = text[pieces.lastIndex++]
      depth += +(character === "(") - +(character === ")")
      piece += character
    }
    if (digits) {
      const unit = written.toLowerCase()
      const degrees = DEGREES[unit]
      if (degrees) tokens.push({ amount: +digits * degrees, unit: "deg", within })
      else if (unit === "%" && RATIO.test(within)) tokens.push({ amount: +digits / 100, unit: "", within })
      else tokens.push({ amount: +digits, unit, within })
    } else if (/^(calc|min|max|clamp|env)\(/.test(piece) || (piece.startsWith("var(") && !mayHoldColor)) {
      tokens.push({ amount: 1, unit: piece, within })
    } else if (/^[#a-z].+[^(,]$/i.test(piece) && !/var\(|current/i.test(piece) && readColor(piece, "srgb")) {
      tokens.push({ color: piece })
    } else {
      if (piece === ")") open.pop()
      else if (/\w\($|^rotate3d/.test(piece)) open.push(piece.split("(")[0])
      tokens.push(piece)
    }
  }
  return tokens
}

export function joinTokens(pieces: string[]): string {
  return pieces
    .join(" ")
    .replace(/(?<=\() | (?=[,)])/g, "")
    .replace(/path\((.*?)\)/, 'path("$1")')
}
