// The style of a block at one moment, and the values in it as numbers.
import type { Value } from "keyspring"
import { clamp, readColor, round, toCssName, toCssValue } from "keyspring/studio"
import { toHex } from "../../figures/hex.ts"
import { readAmount } from "../../import/calc.ts"
import { expand } from "../../import/markup/longhands.ts"

/** CSS text by the name of a longhand. */
export type Look = Readonly<Record<string, string | undefined>>

export const SIDES = ["top", "right", "bottom", "left"] as const

/** `style`, whose names are in camelCase and may be shorthands, as longhands. */
export function lookOf(style: Record<string, Value | undefined>): Look {
  const longhands = Object.entries(style).flatMap(([name, value]) =>
    value === undefined ? [] : expand(toCssName(name), toCssValue(name, value)),
  )
  return Object.fromEntries(longhands.map(([name, value]) => [name, value === "initial" ? undefined : value]))
}

const ROOT_FONT_SIZE = 16

/** A length in pixels, of which 100% is `whole`. It is missing for `auto` and for what only a browser can tell. */
export function pixelsOf(
  text: string | undefined,
  whole?: number,
  fontSize = ROOT_FONT_SIZE,
): number | undefined {
  if (text === undefined) return
  if (/^-?[\d.]+(px)?$/.test(text)) return parseFloat(text)
  const sizes: Record<string, number | undefined> = {
    "%": whole && whole / 100,
    em: fontSize,
    rem: ROOT_FONT_SIZE,
  }
  const inPixels = text.replace(/(\d*\.?\d+)(%|r?em)/g, (length, amount: string, unit: string) =>
    sizes[unit] === undefined ? length : `${+amount * sizes[unit]}px`,
  )
  const [amount, unit = ""] = readAmount(inPixels) ?? []
  return /^(px)?$/.test(unit) ? amount : undefined
}

const POSITIONS: Record<string, string | undefined> = {
  left: "0%",
  top: "0%",
  center: "50%",
  right: "100%",
  bottom: "100%",
}

/** A position such as `50% 100%` or `top left`, inside a box of `size`. */
export function positionOf(words: string[], size: number[]): number[] {
  const [first = "center", second = "center"] = words
  const isSwapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second)
  const ordered = isSwapped ? [second, first] : [first, second]
  return ordered.map((word, axis) => pixelsOf(POSITIONS[word] ?? word, size[axis]) ?? 0)
}

/** Red, green, blue and alpha, each from 0 to 1. `current` is what `currentcolor` stands for. */
export function colorOf(text: string | undefined, current?: string): number[] | undefined {
  const given = /^currentcolor$/i.test(text ?? "") ? current : text
  return given === undefined ? undefined : readColor(given, "srgb")?.map((level) => clamp(level, 0, 1))
}

/** The styles that paint `color` as a fill, a stroke or a stop. SVG tools do not all know a colour with alpha. */
export function paintOf(property: "fill" | "stroke" | "stop", color: number[]): Record<string, Value> {
  return {
    [property === "stop" ? "stopColor" : property]: toHex(color),
    [`${property}Opacity`]: round(color[3], 3),
  }
}

/** Numbers as the attributes of a figure. */
export function attributesOf(numbers: Record<string, number>): Record<string, string> {
  return Object.fromEntries(Object.entries(numbers).map(([name, value]) => [name, `${round(value, 2)}`]))
}
