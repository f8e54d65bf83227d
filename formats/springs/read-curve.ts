import { formatLinear, type LinearPoint } from "keyspring/studio"
import { InputError, quote } from "../document/input-error.ts"
import { NAMED_EASINGS, namedEasingCss, readEasing } from "./curves.ts"
import { DURATION_LIMITS } from "./link.ts"

export interface PastedCurve {
  easing: string
  duration?: number
}

/** Nobody animates for this many seconds, or for fewer milliseconds. */
export const LEAST_MILLISECONDS = 20

const GSAP_POWERS = ["quad", "cubic", "quart", "quint"]

/** The straight-line path of a GSAP `CustomEase`. */
function readPath(code: string): string | undefined {
  const path = /"M ?0, ?0 ?L([-\d.,\sL]+)"/.exec(code)?.[1]
  const points = path
    ?.trim()
    .split(/[\sL]+/)
    .map((pair) => pair.split(",").map(Number) as LinearPoint)
  return points?.every((point) => point.length === 2 && point.every(Number.isFinite))
    ? readEasing(formatLinear([[0, 0], ...points], 1e-6))
    : undefined
}

function readFunction(code: string): string | undefined {
  const bezier = /(?:cubic-?bezier(?:easing)?\(|timingCurve\(|ease"?: ?\[)([^()[\]]*)[)\]]/i.exec(code)
  const other = /\b(linear|steps)\([^()]*\)/i.exec(code)
  const numbers = bezier?.[1].replace(/, ?duration:.*|f/g, "")
  const css = bezier ? `cubic-bezier(${numbers})` : other?.[0].replace(/"/g, "")
  if (css === undefined) return undefined
  const easing = readEasing(css)
  if (!easing) throw new InputError(`${quote(css)} is not a valid easing.`)
  return easing
}

/** A CSS keyword, or a name in any library's order of words: `expoOut`, `easeOutExpo`, `outExpo`, `expo.out`. */
function readName(code: string): string | undefined {
  const words = code
    .replace(/power([1-4])/g, (_, power) => GSAP_POWERS[power - 1])
    .toLowerCase()
    .match(/[a-z][a-z.-]*(?![\w"]*\s?:)/g)
  for (const word of words ?? []) {
    const letters = word.replace(/^easings\.|[.-]/g, "")
    const name = NAMED_EASINGS.find((name) => {
      const [family, direction] = name.split(/(?=In|Out)(.*)/).map((part) => part.toLowerCase())
      return [family + direction, direction + family, `ease${direction}${family}`].includes(letters)
    })
    if (name) return namedEasingCss(name)
    const keyword = /^(linear|ease|easein|easeout|easeinout|stepstart|stepend)$/.exec(letters)
    if (keyword) return letters.replace(/(?<=ease|step|easein)(?=in|out|start|end)/g, "-")
  }
}

function readDuration(code: string): number | undefined {
  const [, amount, unit] =
    /(?<![\w.])(\d+\.?\d*|\.\d+) ?(ms|s)\b/i.exec(code) ??
    /(?:duration\w{0,9}"? ?[:=] ?|duration-|tween\()(\d+\.?\d*|\.\d+)/i.exec(code) ??
    []
  if (amount === undefined) return undefined
  const inMilliseconds = unit ? unit.length === 2 : +amount >= LEAST_MILLISECONDS
  const seconds = inMilliseconds ? +amount / 1000 : +amount
  const { min, max } = DURATION_LIMITS
  if (seconds < min || seconds > max)
    throw new InputError(`The duration must be from ${min} s to ${max} s, not ${seconds} s.`)
  return seconds
}

/** The first easing in `code`, as CSS, and the duration that goes with it. */
export function readCurve(code: string): PastedCurve | undefined {
  const easing = readFunction(code) ?? readPath(code) ?? readName(code) ?? readEasing(code)
  return easing === undefined ? undefined : { easing, duration: readDuration(code) }
}
