import { clamp, round } from "../math.ts"
import { alignTokens } from "./align.ts"
import { unitOf } from "./properties.ts"
import {
  isColor,
  isQuantity,
  joinTokens,
  tokenize,
  type Color,
  type ColorReader,
  type Quantity,
} from "./tokens.ts"
import type { Value } from "./value.ts"

/** One of the numbers in a value. */
export interface Slot {
  /** About how many pixels a change of 1 moves on screen. It turns errors of every kind into pixels. */
  pixels: number
  min: number
  max: number
}

/** Values of one shape as rows of numbers, which can be added and scaled, and turned back into a value. */
export interface Mixer {
  rows: number[][]
  slots: Slot[]
  format(row: number[]): Value
}

/** Scales and angles are judged by how far they move a point this many pixels from their origin. */
const REACH = 500

function slotFor(unit: string, within: string): Slot {
  const isOpacity = /opacity$/i.test(within)
  const isPart = isOpacity || /^(grayscale|invert|sepia)$/.test(within)
  const isSize = /^(blur|brightness|contrast|saturate|padding|path[LS])|(width|height|size|radius)$/i.test(
    within,
  )
  const pixels = unit === "px" ? 1 : unit === "deg" ? REACH / 57 : /^[%a-z]+$/.test(unit) ? 15 : REACH
  return {
    pixels: isOpacity ? 100 : within === "path" ? 1 : pixels,
    min: isPart || isSize ? 0 : -Infinity,
    max: isPart ? 1 : Infinity,
  }
}

/** Unlike units are kept apart, and meet in a `calc()`. */
function mixQuantities(column: Quantity[]): Mixer | undefined {
  const used = [...new Set(column.filter(({ amount }) => amount).map(({ unit }) => unit))]
  const units = used.length ? used : [column[0].unit]
  if (units.length > 1 && units.includes("") && !units.some((unit) => unit.includes("("))) return
  const slots = units.map((unit) => slotFor(unit, units.length > 1 ? "" : column[0].within))
  return {
    slots,
    rows: column.map(({ amount, unit }) => units.map((candidate) => (candidate === unit ? amount : 0))),
    format(row) {
      const terms = units.map((unit, index) => {
        const amount = round(clamp(row[index], slots[index].min, slots[index].max), 4)
        return unit.includes("(") ? `${amount} * ${unit}` : amount + unit
      })
      return terms.length > 1 || units[0].includes("(") ? `calc(${terms.join(" + ")})` : terms[0]
    },
  }
}

/** As in CSS: with premultiplied alpha, in sRGB if every colour is of the older kinds, and else in Oklab. */
export function mixColors(column: Color[], readColor: ColorReader): Mixer {
  const isModern = column.some(({ color }) => /^(ok)?l(ab|ch)\(|^color|from/i.test(color))
  return {
    slots: [0, 1, 2, 3].map((index) => ({ pixels: 100, min: isModern && index % 3 ? -1 : 0, max: 1 })),
    rows: column.map(({ color }) => {
      const coordinates = readColor(color, isModern ? "oklab" : "srgb") ?? []
      return coordinates.map((coordinate, index) => (index < 3 ? coordinate * coordinates[3] : coordinate))
    }),
    format(row) {
      const alpha = round(clamp(row[3], 0, 1), 4)
      const coordinates = row.slice(0, 3).map((coordinate) => (alpha ? coordinate / Math.min(row[3], 1) : 0))
      if (isModern) return `oklab(${coordinates.map((value) => round(value, 4)).join(" ")} / ${alpha})`
      const bytes = coordinates.map((value) => round(clamp(value, 0, 1) * 255, 0)).join(", ")
      return alpha < 1 ? `rgba(${bytes}, ${alpha})` : `rgb(${bytes})`
    },
  }
}

/** Finds the shape that `values` share. Without one (keywords, unlike function lists) they cannot be added. */
export function createMixer(
  values: Value[],
  property: string,
  readColor: ColorReader,
  mixColumn = mixColors,
): Mixer | undefined {
  if (values.every((value) => typeof value === "number")) {
    const slots = [slotFor(unitOf(property), property)]
    return { slots, rows: values.map((value) => [value]), format: (row) => row[0] }
  }
  const lists = alignTokens(
    values.map((value) => tokenize(value, property, readColor)),
    property,
  )
  if (lists.some((tokens) => tokens.length !== lists[0].length)) return

  const parts: (string | Mixer)[] = []
  for (const [place, first] of lists[0].entries()) {
    const column = lists.map((tokens) => tokens[place])
    const part = column.every(isQuantity)
      ? mixQuantities(column)
      : column.every(isColor)
        ? mixColumn(column, readColor)
        : typeof first === "string" && column.every((token) => token === first) && first
    if (!part) return
    parts.push(part)
  }
  const mixers = parts.filter((part) => typeof part !== "string")
  return {
    slots: mixers.flatMap((mixer) => mixer.slots),
    rows: values.map((_, index) => mixers.flatMap((mixer) => mixer.rows[index])),
    format(row) {
      const rest = [...row]
      const text = (part: string | Mixer): string =>
        typeof part === "string" ? part : `${part.format(rest.splice(0, part.slots.length))}`
      return joinTokens(parts.map(text)) || "none"
    },
  }
}
