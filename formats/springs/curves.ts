import {
  EASING_FAMILIES,
  fitPolyline,
  formatLinear,
  namedEasing,
  parseEasing,
  round,
  splitEasing,
  type Curve,
  type NamedEasing,
  type StepPosition,
} from "keyspring/studio"

export type Bezier = [x1: number, y1: number, x2: number, y2: number]

export interface Steps {
  count: number
  position: StepPosition
}

export const CSS_KEYWORDS = ["linear", "ease", "ease-in", "ease-out", "ease-in-out"]

export const NAMED_EASINGS = Object.keys(EASING_FAMILIES).flatMap((family) =>
  ["In", "Out", "InOut"].map((direction) => (family + direction) as NamedEasing),
)

/** The named easings that are cubic curves. A polynomial is one whose x handles lie at the thirds. */
const NAMED_BEZIERS: Partial<Record<NamedEasing, Bezier>> = {
  quadIn: [1 / 3, 0, 2 / 3, 1 / 3],
  quadOut: [1 / 3, 2 / 3, 2 / 3, 1],
  cubicIn: [1 / 3, 0, 2 / 3, 0],
  cubicOut: [1 / 3, 1, 2 / 3, 1],
  backIn: [0.31, 0.01, 0.67, -0.53],
  backOut: [0.33, 1.53, 0.69, 0.99],
}

export function isEasing(text: string): boolean {
  try {
    return Boolean(parseEasing(text))
  } catch {
    return false
  }
}

export function formatBezier(bezier: Bezier): string {
  return `cubic-bezier(${bezier.map((value) => round(value, 3)).join(", ")})`
}

export function formatSteps({ count, position }: Steps): string {
  return /end$/.test(position) ? `steps(${count})` : `steps(${count}, ${position})`
}

/** The handles of a CSS easing, if it has any. */
export function bezierOf(easing: string): Bezier | undefined {
  if (easing.trim().toLowerCase() === "linear") return [0.25, 0.25, 0.75, 0.75]
  const [name, args] = splitEasing(easing)
  return name === "cubic-bezier" ? (args.map(Number) as Bezier) : undefined
}

export function stepsOf(easing: string): Steps | undefined {
  const [name, [count, position = "end"]] = splitEasing(easing)
  if (name === "steps")
    return { count: +count, position: position.replace(/^(jump-)?/, "jump-") as StepPosition }
}

/** Places from 0 to 1 between which `curve` can neither swing nor jump unseen. */
export function cornersOf(curve: Curve): number[] {
  const own = curve.corners?.filter((corner) => corner > 0 && corner < 1) ?? []
  return [...Array.from({ length: 33 }, (_, index) => index / 32), ...own]
}

/** Any easing function as a CSS `linear()` that stays within `tolerance` of it. */
export function curveToLinear(curve: Curve, tolerance = 0.001): string {
  const points = fitPolyline((progress) => [curve(progress)], cornersOf(curve), tolerance * 0.85)
  return formatLinear(
    points.map(({ time, values }) => [time, values[0]]),
    tolerance * 0.15,
  )
}

const namedCss = new Map<NamedEasing, string>()

/** A named easing in CSS: a `cubic-bezier()` where it is one, and otherwise a `linear()`. */
export function namedEasingCss(name: NamedEasing): string {
  const bezier = NAMED_BEZIERS[name]
  if (!namedCss.has(name))
    namedCss.set(name, bezier ? formatBezier(bezier) : curveToLinear(namedEasing(name)))
  return namedCss.get(name)!
}

/** The name of the easing that `namedEasingCss` writes as `css`. */
export function easingNameOf(css: string): NamedEasing | undefined {
  const candidates = NAMED_EASINGS.filter((name) => css.startsWith(NAMED_BEZIERS[name] ? "cubic" : "linear("))
  return candidates.find((name) => namedEasingCss(name) === css)
}

/** Reads a CSS easing, an easing's name or four numbers as CSS, or gives `undefined`. */
export function readEasing(text: string): string | undefined {
  const trimmed = text.trim().replace(/;$/, "").replace(/−/g, "-").replace(/\s+/g, " ")
  const named = NAMED_EASINGS.find((name) => name.toLowerCase() === trimmed.toLowerCase())
  if (named) return namedEasingCss(named)
  const numbers = /^\[?([-\d.,\s]+)\]?$/
    .exec(trimmed)?.[1]
    .trim()
    .split(/[\s,]+/)
  const css = numbers ? `cubic-bezier(${numbers.join(", ")})` : trimmed.toLowerCase()
  return isEasing(css) ? css : undefined
}
