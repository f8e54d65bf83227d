import { clamp } from "../math.ts"
import { NAMED_COLORS } from "./color-names.ts"
import { decodeSrgb, encodeSrgb, fromLab, fromOklab, PREDEFINED_SPACES, toOklab } from "./color-spaces.ts"
import type { Triple } from "./color-spaces.ts"
import { DEGREES, type ColorReader } from "./tokens.ts"

/** A number, an angle in degrees, `none`, or a percentage of `whole`. */
function readNumber(word: string, whole: number): number {
  const [, digits, unit] = /^(.*?)([a-z%]*)$/.exec(word) ?? []
  if (word === "none") return 0
  return (digits ? +digits : NaN) * (unit === "%" ? whole / 100 : (DEGREES[unit] ?? 1))
}

function fromHsl(hue: number, saturation: number, lightness: number): Triple {
  const chroma = saturation * Math.min(lightness, 1 - lightness)
  return [0, 8, 4].map((offset) => {
    const sector = (((offset + hue / 30) % 12) + 12) % 12
    return lightness - chroma * clamp(Math.min(sector - 3, 9 - sector), -1, 1)
  })
}

function fromPolar([lightness, chroma, hue]: Triple): Triple {
  const angle = (hue * Math.PI) / 180
  return [lightness, chroma * Math.cos(angle), chroma * Math.sin(angle)]
}

/** The three arguments of a colour function, as linear sRGB. */
function readFunction(name: string, words: string[]): Triple | undefined {
  const read = (...wholes: number[]): Triple => wholes.map((whole, index) => readNumber(words[index], whole))
  if (/^rgba?$/.test(name)) return decodeSrgb(read(255, 255, 255).map((value) => clamp(value / 255, 0, 1)))
  if (/^(hsla?|hwb)$/.test(name)) {
    const [hue, ...percentages] = read(360, 100, 100)
    const [second, third] = percentages.map((value) => clamp(value / 100, 0, 1))
    if (name !== "hwb") return decodeSrgb(fromHsl(hue, second, third))
    const total = Math.max(second + third, 1)
    return decodeSrgb(
      fromHsl(hue, 1, 0.5).map((pure) => pure * (1 - (second + third) / total) + second / total),
    )
  }
  if (name === "lab") return fromLab(read(100, 125, 125))
  if (name === "lch") return fromLab(fromPolar(read(100, 150, 360)))
  if (name === "oklab") return fromOklab(read(1, 0.4, 0.4))
  if (name === "oklch") return fromOklab(fromPolar(read(1, 0.4, 360)))
  return Object.hasOwn(PREDEFINED_SPACES, name) ? PREDEFINED_SPACES[name]?.(read(1, 1, 1)) : undefined
}

function readLinear(text: string): [color: Triple | undefined, alpha: number] {
  const hex = Object.hasOwn(NAMED_COLORS, text) ? NAMED_COLORS[text] : text
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(hex)) {
    const digits = hex.length < 6 ? hex.replace(/\w/g, "$&$&") : hex
    const bytes = (digits.match(/\w\w/g) ?? []).map((pair) => parseInt(pair, 16) / 255)
    return [decodeSrgb(bytes.slice(0, 3)), bytes[3] ?? 1]
  }
  const call = /^(?:color\(\s*([\w-]+)|(\w+)\()([^()]*)\)$/.exec(text)
  const words = call?.[3].trim().split(/[\s,/]+/) ?? []
  if (!call || words.length < 3 || words.length > 4) return [undefined, 1]
  return [readFunction(call[1] ?? call[2], words), clamp(readNumber(words[3] ?? "1", 1), 0, 1)]
}

/** Reads any absolute CSS colour without a browser. */
export const readColor: ColorReader = (text, space) => {
  const [linear, alpha] = readLinear(text.trim().toLowerCase())
  const color = linear && [...(space === "srgb" ? encodeSrgb(linear) : toOklab(linear)), alpha]
  return color?.every(Number.isFinite) ? color : undefined
}
