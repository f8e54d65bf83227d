import { round } from "keyspring/studio"

/** A CSS gradient, taken apart as far as the editor and SVG need. */
export interface Gradient {
  kind: "linear" | "radial" | "conic"
  /** In degrees clockwise from the top: the direction of a linear one, or where a conic one starts. */
  angle: number
  /** The centre of a radial or conic one, as parts of the layer's size. */
  centre: { x: number; y: number }
  /** A radial one is round, and not stretched to the layer's shape. */
  isCircle?: boolean
  stops: GradientStop[]
}

export interface GradientStop {
  color: string
  /** From 0 to 1. */
  position: number
}

const NUMBER = String.raw`(-?[\d.]+)`
const CENTRE = `(?: ?at ${NUMBER}% ${NUMBER}%| ?at center)?`

/** What may stand before the stops. Each gives the angle, whether it is a circle, and the centre. */
const OPENINGS = {
  linear: new RegExp(`^${NUMBER}deg()$`),
  radial: new RegExp(`^()(?:(circle)|ellipse)?${CENTRE}$`),
  conic: new RegExp(`^(?:from ${NUMBER}deg)?()${CENTRE}$`),
}

const SIDES: Record<string, string | undefined> = {
  "to top": "0deg",
  "to right": "90deg",
  "to bottom": "180deg",
  "to left": "270deg",
}

const STOP = /^(#[\da-f]+|[a-z]+|[a-z-]+\(.*\))(?: (-?[\d.]+)%| (0))?$/i

/** The arguments of a function, split at the commas that are not inside another. */
function splitArguments(text: string): string[] {
  const parts = [""]
  let depth = 0
  for (const character of text) {
    depth += Number(character === "(") - Number(character === ")")
    if (depth < 0) return []
    if (character === "," && !depth) parts.push("")
    else parts[parts.length - 1] += character
  }
  return parts.map((part) => part.trim().replace(/\s+/g, " "))
}

/** Stops without a position are spread evenly between those that have one. */
function spread(given: (number | undefined)[]): number[] {
  const positions = given.with(0, given[0] ?? 0).with(-1, given.at(-1) ?? 1)
  return positions.map((position, index) => {
    if (position !== undefined) return position
    const before = positions.findLastIndex((other, place) => place < index && other !== undefined)
    const after = positions.findIndex((other, place) => place > index && other !== undefined)
    return (
      positions[before]! + ((positions[after]! - positions[before]!) * (index - before)) / (after - before)
    )
  })
}

/** Reads one gradient. Anything that it could not write back the same, such as stops in pixels, is not read. */
export function readGradient(text: string): Gradient | undefined {
  const [, name, inner] = /^(linear|radial|conic)-gradient\((.*)\)$/s.exec(text.trim()) ?? []
  const kind = name as Gradient["kind"] | undefined
  const [first, ...rest] = kind ? splitArguments(inner) : []
  if (!kind || !first) return
  const opening = OPENINGS[kind].exec(SIDES[first] ?? first)
  const stops = (opening ? rest : [first, ...rest]).map((stop) => STOP.exec(stop))
  if (stops.length < 2 || !stops.every((stop) => stop !== null)) return

  const [, angle, circle, x = "50", y = "50"] = opening ?? []
  const positions = spread(
    stops.map(([, , percent, zero]) => ((percent ?? zero) ? Number(percent ?? zero) / 100 : undefined)),
  )
  return {
    kind,
    angle: angle ? Number(angle) : kind === "linear" ? 180 : 0,
    centre: { x: Number(x) / 100, y: Number(y) / 100 },
    isCircle: Boolean(circle),
    stops: stops.map(([, color], index) => ({ color, position: positions[index] })),
  }
}

const percent = (part: number): string => `${round(part * 100, 1)}%`

export function writeGradient({ kind, angle, centre, isCircle, stops }: Gradient): string {
  const at = `at ${percent(centre.x)} ${percent(centre.y)}`
  const openings = {
    linear: `${angle}deg`,
    radial: `${isCircle ? "circle" : "ellipse"} ${at}`,
    conic: `from ${angle}deg ${at}`,
  }
  const sorted = stops.toSorted((a, b) => a.position - b.position)
  const written = sorted.map(({ color, position }) => `${color} ${percent(position)}`)
  return `${kind}-gradient(${[openings[kind], ...written].join(", ")})`
}
