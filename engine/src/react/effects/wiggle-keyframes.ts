import { fail } from "../../errors.ts"
import { lerp, round } from "../../math.ts"

/** A number (± px or degrees), one length (± that), or two bounds such as `"-20px 30px"`. */
export type WiggleRange = number | string | readonly [number | string, number | string]

/** Places a value between its bounds, from 0 to 1, at a given progress. */
export type Interpolator = (progress: number) => number

export interface WiggleShape {
  horizontal?: WiggleRange
  vertical?: WiggleRange
  rotation?: WiggleRange
  /** Two bounds, such as `"0.9 1.1"`. */
  scale?: WiggleRange
  /** Two bounds, such as `"0.5 1"`. */
  opacity?: WiggleRange
  /** The part of the whole that lies between keyframes. Defaults to 0.2. */
  precision?: number
  /** One for all values, or one for each of horizontal, vertical, scale, rotation and opacity. Defaults to random. */
  interpolator?: Interpolator | Partial<Record<"h" | "v" | "s" | "r" | "o", Interpolator>>
}

/** A number that depends on nothing but `text` (FNV-1a). */
export function hashText(text: string): number {
  return (
    [...text].reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16777619), 2166136261) >>> 0
  )
}

/** Numbers from 0 up to 1 that are the same for the same seed (a linear congruential generator). */
function seededRandom(seed: string): () => number {
  let state = hashText(seed)
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
}

/** The CSS value at a given place between the bounds of `range`. */
function readRange(name: string, range: WiggleRange, defaultUnit: string): (place: number) => string {
  const bounds = `${range}`
    .trim()
    .split(/[\s,]+/)
    .map((word) => {
      const [, number, unit] = /^([-+]?(?:\d+\.?\d*|\.\d+))([a-z]*|%)$/i.exec(word) ?? []
      if (!number) fail(`Wiggle's ${name} cannot be "${range}"`)
      return { number: +number, unit: unit || defaultUnit }
    })
  if (bounds.length > 2 || (!defaultUnit && bounds.length < 2))
    fail(`Wiggle's ${name} needs two bounds, not "${range}"`)
  const [low, high] = bounds[1] ? bounds : [{ ...bounds[0], number: -bounds[0].number }, bounds[0]]
  const write = (number: number, unit: string): string => round(number, 4) + unit
  return (place) =>
    low.unit === high.unit
      ? write(lerp(low.number, high.number, place), low.unit)
      : `calc(${write(low.number * (1 - place), low.unit)} + ${write(high.number * place, high.unit)})`
}

/** The inside of a `@keyframes` rule. If it `loops`, random values end where they began, so that no seam shows. */
export function wiggleKeyframes(shape: WiggleShape, seed: string, loops: boolean): string {
  const { precision = 0.2, interpolator } = shape
  if (!(precision >= 0.001 && precision <= 1))
    fail(`Wiggle's precision must be from 0.001 to 1, not ${precision}`)
  const random = seededRandom(seed)
  const moments = Array.from({ length: Math.ceil(1 / precision - 1e-9) + 1 }, (_, step) =>
    Math.min(step * precision, 1),
  )

  const valuesOf = (
    name: Exclude<keyof WiggleShape, "precision" | "interpolator">,
    unit: string,
  ): string[] => {
    const range = shape[name]
    if (range === undefined) return []
    const place = typeof interpolator === "function" ? interpolator : interpolator?.[name[0] as "h"]
    const values = moments.map((moment) => (place ?? random)(moment)).map(readRange(name, range, unit))
    return loops && !place && values.length > 2 ? values.with(-1, values[0]) : values
  }
  const [x, y] = [valuesOf("horizontal", "px"), valuesOf("vertical", "px")]
  const others = {
    rotate: valuesOf("rotation", "deg"),
    scale: valuesOf("scale", ""),
    opacity: valuesOf("opacity", ""),
  }

  const keyframes = moments.map((moment, step) => {
    const declarations = Object.entries(others).map(([property, values]) =>
      values[step] ? `${property}:${values[step]};` : "",
    )
    const translate = (x[step] ?? y[step]) ? `translate:${x[step] ?? 0} ${y[step] ?? 0};` : ""
    return `${round(moment * 100, 3)}%{${translate}${declarations.join("")}}`
  })
  return keyframes.join("")
}
