// How far an export strays from the stage, in where its elements are and in how they are painted.
import { createMixer, readColor } from "keyspring/studio"

/** The computed properties that are always compared, beside each element's box and opacity. */
export const PAINTED: string[] = [
  "backgroundColor",
  "color",
  "borderTopColor",
  "outlineColor",
  "fill",
  "stroke",
  "backdropFilter",
  "backgroundImage",
  "backgroundPosition",
  "backgroundSize",
  "borderTopLeftRadius",
  "borderBottomRightRadius",
  "borderTopWidth",
  "boxShadow",
  "clipPath",
  "d",
  "filter",
  "maskImage",
  "strokeDasharray",
  "strokeDashoffset",
  "strokeWidth",
  "textShadow",
  "visibility",
]

/** One element at one moment. */
export interface Reading {
  /** Left, top, right and bottom. */
  edges: number[]
  opacity: number
  /** Computed values by property. */
  paint: Record<string, string>
}

/** The largest differences that were found. */
export interface Difference {
  pixels: number
  opacity: number
  /** Of a length in the paint, such as a blur's or a shadow's, in pixels. It is 100 for values of unlike kinds. */
  paint: number
  /** Of a colour, from 0 to 255. */
  color: number
  /** The property with the largest difference in `paint`, and the one with the largest in `color`. */
  properties: { paint?: string; color?: string }
}

export const PROMISE = { pixels: 0.5, opacity: 0.005, paint: 0.5, color: 2 }

const UNLIKE = 100

const COLOR = /(?:rgba?|oklab|oklch|lab|lch|color)\([^()]*\)/g

const QUANTITY = /(-?[\d.]+(?:e-?\d+)?)(px|%|deg|)/g

/** Channels from 0 to 255, each weighted by the alpha, so that two transparent colours are equal. */
function channelsOf(color: string): number[] {
  const mixer = createMixer([color, "rgb(0, 0, 0)"], "color", readColor)
  const text = `${mixer?.format(mixer.rows[0]) ?? color}`
  const [red, green, blue, alpha = 1] = (text.match(/-?[\d.]+(?:e-?\d+)?/g) ?? []).map(Number)
  const scale = text.startsWith("rgb") ? 1 : 255
  return [red * alpha * scale, green * alpha * scale, blue * alpha * scale, alpha * 255]
}

function colorDistance(first: string, second: string): number {
  const [a, b] = [first, second].map((text) => (text.match(COLOR) ?? []).flatMap(channelsOf))
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a]
  return Math.max(0, ...longer.map((channel, index) => Math.abs(channel - (shorter[index] ?? 0))))
}

/** How many pixels a change of 1 in each unit moves the paint of an element whose longer side is `size`. */
function pixelsPerUnit(unit: string, property: string, size: number): number {
  // A dash is reckoned along a path of length 1, of which a hundredth counts as a pixel.
  if (property.startsWith("strokeDash")) return 100
  if (unit === "px" || property === "d") return 1
  return unit === "%" ? size / 100 : unit === "deg" ? (size / 2) * (Math.PI / 180) : 100
}

function lengthDistance(first: string, second: string, property: string, size: number): number {
  const texts = [first, second].map((text) => text.replace(COLOR, "transparent"))
  if (texts[0] === texts[1]) return 0
  // The mixer writes both in one shape, as `blur(0px)` for `none`.
  const mixer = createMixer(texts, property, readColor)
  if (!mixer) return UNLIKE
  const [from, to] = mixer.rows.map((row) => [
    ...`${mixer.format(row)}`.replace(COLOR, "").matchAll(QUANTITY),
  ])
  if (from.length !== to.length) return UNLIKE
  const distances = from.map(
    ([, amount, unit], index) => Math.abs(+amount - +to[index][1]) * pixelsPerUnit(unit, property, size),
  )
  return Math.max(0, ...distances)
}

function addPaint(worst: Difference, wanted: Reading, found: Reading): void {
  const [left, top, right, bottom] = wanted.edges
  const size = Math.max(right - left, bottom - top)
  for (const [property, first] of Object.entries(wanted.paint)) {
    const second = found.paint[property]
    if (first === second) continue
    const distances = {
      paint: lengthDistance(first, second, property, size),
      color: colorDistance(first, second),
    }
    for (const kind of ["paint", "color"] as const) {
      if (distances[kind] <= worst[kind]) continue
      worst[kind] = distances[kind]
      worst.properties[kind] = property
    }
  }
}

/** The largest differences between two lists of readings, each with the same elements at the same moments. */
export function differenceOf(expected: Reading[][], actual: Reading[][]): Difference {
  const worst: Difference = { pixels: 0, opacity: 0, paint: 0, color: 0, properties: {} }
  expected.forEach((elements, moment) => {
    if (elements.length !== actual[moment].length)
      throw new Error(`It has ${actual[moment].length} elements, and the stage has ${elements.length}`)
    elements.forEach((wanted, index) => {
      const found = actual[moment][index]
      worst.pixels = Math.max(
        worst.pixels,
        ...wanted.edges.map((edge, side) => Math.abs(edge - found.edges[side])),
      )
      worst.opacity = Math.max(worst.opacity, Math.abs(wanted.opacity - found.opacity))
      addPaint(worst, wanted, found)
    })
  })
  return worst
}

export function isWithinPromise(difference: Difference): boolean {
  return (["pixels", "opacity", "paint", "color"] as const).every((kind) => difference[kind] <= PROMISE[kind])
}
