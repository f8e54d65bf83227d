// The colours that CSS has always had: names, hex, rgb(), hsl() and hwb().
import { colorNamed } from "#color-names"
import { clamp } from "../math.ts"
import type { Triple } from "./color-spaces.ts"
import { DEGREES } from "./tokens.ts"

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

/** A colour function, taken apart. For `color()` the name is that of its space. */
export interface ColorCall {
  name: string
  /** Its three arguments, given what 100% of each is. */
  read(...wholes: number[]): Triple
  alpha: number
}

export function readColorCall(text: string): ColorCall | undefined {
  const call = /^(?:color\(\s*([\w-]+)|(\w+)\()([^()]*)\)$/.exec(text.trim().toLowerCase())
  const words = call?.[3].trim().split(/[\s,/]+/) ?? []
  if (!call || words.length < 3 || words.length > 4) return
  return {
    name: call[1] ?? call[2],
    read: (...wholes) => wholes.map((whole, index) => readNumber(words[index], whole)),
    alpha: clamp(readNumber(words[3] ?? "1", 1), 0, 1),
  }
}

function fromCall({ name, read }: ColorCall): Triple | undefined {
  if (/^rgba?$/.test(name)) return read(255, 255, 255).map((value) => clamp(value / 255, 0, 1))
  if (!/^(hsla?|hwb)$/.test(name)) return
  const [hue, ...percentages] = read(360, 100, 100)
  const [second, third] = percentages.map((value) => clamp(value / 100, 0, 1))
  if (name !== "hwb") return fromHsl(hue, second, third)
  const total = Math.max(second + third, 1)
  return fromHsl(hue, 1, 0.5).map((pure) => pure * (1 - (second + third) / total) + second / total)
}

/** Red, green, blue and alpha from 0 to 1, the same on a server as in a browser. */
export function readSrgbColor(text: string): number[] | undefined {
  const name = text.trim().toLowerCase()
  const written = colorNamed(name) ?? name
  if (/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.test(written)) {
    const digits = written.length < 6 ? written.replace(/\w/g, "$&$&") : written
    return [...digits.match(/\w\w/g)!.map((pair) => parseInt(pair, 16) / 255), 1].slice(0, 4)
  }
  const call = readColorCall(written)
  const color = call && fromCall(call)?.concat(call.alpha)
  return color?.every(Number.isFinite) ? color : undefined
}
