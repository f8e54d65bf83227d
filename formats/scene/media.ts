// The stage stands in for the window of a page, so media queries and viewport units are worked out against it.
import type { Stage } from "keyspring"
import { round } from "keyspring/studio"

export type Viewport = Pick<Stage, "width" | "height">

/** The stage is a light screen with a mouse, whatever the editor runs on. */
const DEVICE = new Map([
  ["hover", "hover"],
  ["any-hover", "hover"],
  ["pointer", "fine"],
  ["any-pointer", "fine"],
  ["prefers-color-scheme", "light"],
  ["prefers-reduced-motion", "no-preference"],
  ["prefers-reduced-transparency", "no-preference"],
  ["prefers-contrast", "no-preference"],
  ["forced-colors", "none"],
  ["scripting", "enabled"],
])

/** Each unit in pixels, or in device pixels for each pixel. */
const UNITS = new Map([
  ["em", 16],
  ["rem", 16],
  ["dpi", 1 / 96],
])

const COMPARISONS: Record<string, (left: number, right: number) => boolean> = {
  "<": (left, right) => left < right,
  "<=": (left, right) => left <= right,
  ">": (left, right) => left > right,
  ">=": (left, right) => left >= right,
  "=": (left, right) => left === right,
}

/** The number that a feature's name, a length or a ratio stands for. */
function measure(text: string, { width, height }: Viewport): number {
  const term = text.trim().replace(/^device-/, "")
  if (term === "width") return width
  if (term === "height") return height
  if (term === "aspect-ratio") return width / height
  if (term === "resolution" || term === "pixel-ratio") return 1
  const [, amount, unit, divisor = 1] = /^([\d.]+)([a-z]*)\s*(?:\/\s*([\d.]+))?$/.exec(term) ?? []
  return (Number(amount) * (UNITS.get(unit) ?? 1)) / Number(divisor)
}

function hasFeature(feature: string, viewport: Viewport): boolean {
  const [name, value] = feature.split(":").map((side) => side.trim().replace("-webkit-", ""))
  const orientation = viewport.width > viewport.height ? "landscape" : "portrait"
  const keyword = name === "orientation" ? orientation : DEVICE.get(name)
  if (keyword) return value ? value === keyword : !/^(none|no-preference)$/.test(keyword)

  const sign = name.startsWith("min-") ? ">=" : name.startsWith("max-") ? "<=" : "="
  const range = value ? `${name.replace(/^(min|max)-/, "")}${sign}${value}` : name
  const pieces = range.split(/([<>]=?|=)/)
  if (pieces.length === 1) return measure(name, viewport) > 0
  return pieces.every(
    (piece, index) =>
      index % 2 === 0 ||
      COMPARISONS[piece](measure(pieces[index - 1], viewport), measure(pieces[index + 1], viewport)),
  )
}

/** A condition whose brackets have all been worked out to `true` or `false`. */
function holds(condition: string): boolean {
  const words = condition.trim().split(/\s+/)
  if (words[0] === "not") return !holds(words.slice(1).join(" "))
  if (words.includes("or")) return words.includes("true")
  return words.every((word) => /^(true|and|only|all|screen|)$/.test(word))
}

const INNERMOST_BRACKETS = /\(([^()]*)\)/g

/** Whether a list of media queries holds in a window of that size. */
export function matchesMedia(queries: string, viewport: Viewport): boolean {
  const workOut = (_: string, inner: string): string =>
    ` ${/\b(true|false)\b/.test(inner) ? holds(inner) : hasFeature(inner, viewport)} `
  let text = queries.toLowerCase()
  for (let last = ""; last !== text;) [last, text] = [text, text.replace(INNERMOST_BRACKETS, workOut)]
  return text.split(",").some(holds)
}

/** Strings and addresses come first, so that a length inside one is passed over. */
const VIEWPORT_LENGTH =
  /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|url\([^)]*\)|(?<![\w.#-])(-?(?:\d+\.?\d*|\.\d+))[dsl]?v(w|h|i|b|min|max)(?![\w-])/gi

/** Declarations or a value with each `vw`, `vh` and the like in pixels. */
export function resolveViewportUnits(css: string, { width, height }: Viewport): string {
  const sides: Record<string, number> = {
    w: width,
    i: width,
    h: height,
    b: height,
    min: Math.min(width, height),
    max: Math.max(width, height),
  }
  return css.replace(VIEWPORT_LENGTH, (text, amount?: string, side = "") =>
    amount ? `${round((Number(amount) * sides[side.toLowerCase()]) / 100, 4)}px` : text,
  )
}
