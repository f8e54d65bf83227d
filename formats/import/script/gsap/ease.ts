import {
  EASING_FAMILIES,
  mirrorEasing,
  parseEasing,
  reverseEasing,
  type EasingFunction,
} from "keyspring/studio"
import { reverseCssEasing } from "../../../keyframes.ts"
import { namedEasingCss } from "../../../springs/curves.ts"
import { readCssEasing, sampledEasing } from "../../easing.ts"
import { readFunctionEase } from "../function-ease.ts"
import { argumentsOf, Opaque, type Known } from "../values/known.ts"

const POWERS = ["linear", "quad", "cubic", "quart", "quint"]

/** The ease-in of a family, as GSAP draws it. */
function easeIn(family: string, direction: string, [first, second]: number[]): EasingFunction | undefined {
  if (family === "back")
    return (progress) => progress ** 2 * (((first || 1.70158) + 1) * progress - (first || 1.70158))
  if (family === "expo")
    return (progress) => progress * 2 ** (10 * progress - 10) + progress ** 6 * (1 - progress)
  if (family !== "elastic")
    return Object.hasOwn(EASING_FAMILIES, family) ? EASING_FAMILIES[family as "sine"] : undefined
  const amplitude = Math.max(first || 1, 1)
  const period = (second || (direction === "inout" && !first ? 0.45 : 0.3)) / Math.min(first || 1, 1)
  const phase = Math.asin(1 / amplitude)
  return (progress) =>
    progress &&
    -amplitude * 2 ** (10 * progress - 10) * Math.sin(((1 - progress) * 2 * Math.PI) / period - phase)
}

/** A CustomEase path from (0, 0) to (1, 1), or the four numbers of a Bézier curve. */
function readPath(path: string): string | undefined {
  const numbersIn = (text: string): number[] => (text.match(/-?\d*\.?\d+(e-?\d+)?/g) ?? []).map(Number)
  if (!/[MLC]/.test(path)) return readCssEasing(`cubic-bezier(${numbersIn(path).join(", ")})`)
  if (/[A-BD-KN-Za-df-z]/.test(path)) return
  const points: number[][] = []
  for (const [, command, text] of path.matchAll(/([MLC])([^MLC]*)/g)) {
    const numbers = numbersIn(text)
    for (let at = 0, size = command === "C" ? 6 : 2; at + size <= numbers.length; at += size) {
      const [start = [0, 0], piece] = [points.at(-1), numbers.slice(at, at + size)]
      if (command !== "C") points.push(piece)
      else if (numbersIn(path).length === 8)
        return readCssEasing(`cubic-bezier(${piece.slice(0, 4).join(", ")})`)
      else
        for (let t = 1 / 64; t <= 1; t += 1 / 64) {
          const along = (axis: number): number =>
            (1 - t) ** 3 * start[axis] +
            3 * t * (1 - t) * ((1 - t) * piece[axis] + t * piece[axis + 2]) +
            t ** 3 * piece[axis + 4]
          points.push([along(0), along(1)])
        }
    }
  }
  if (`${points[0]} ${points.at(-1)}` !== "0,0 1,1") return
  const easing = readCssEasing(
    `linear(${points.map(([x, y]) => `${+y.toFixed(6)} ${+(x * 100).toFixed(6)}%`).join(", ")})`,
  )
  return easing && path.includes("C") ? sampledEasing(parseEasing(easing)) : easing
}

/** One of GSAP's eases as CSS. `custom` holds the paths that `CustomEase.create` has named. */
export function readGsapEase(ease: Known, custom: Map<string, string>): string | undefined {
  const created =
    argumentsOf(ease, "create")?.[1] ?? (typeof ease === "string" ? custom.get(ease) : undefined)
  if (typeof created === "string") return readPath(created)
  // The older spelling is a constant, as in `Back.easeOut.config(2)`.
  const text =
    ease instanceof Opaque
      ? `${ease.path.replace(/\.config$/, "")}(${ease.args?.filter(Number.isFinite).join() ?? ""})`
      : ease
  if (typeof text !== "string") return readFunctionEase(ease)
  const [, name, direction = "out", settings = ""] =
    /^(\w+)(?:\.(?:ease)?(in|out|inout|none))?(?:\((.*)\))?$/.exec(text.trim().toLowerCase()) ?? []
  const numbers = settings.split(",").map(Number)
  if (!numbers.every((number) => number >= 0 && number <= 1000)) return
  const family = name === "strong" ? "quint" : (POWERS[+(/^power(\d)$/.exec(name)?.[1] ?? NaN)] ?? name)
  if (family === "none" || family === "linear") return "linear"
  if (family === "steps") return readCssEasing(`steps(${numbers[0] + 1}, jump-none)`)

  if (direction !== "inout" && /^(quad|cubic|back)$/.test(family)) {
    const overshoot = +((numbers[0] || 1.70158) / -3).toFixed(4)
    const forwards =
      family === "back"
        ? `cubic-bezier(0.3333, 0, 0.6667, ${overshoot})`
        : namedEasingCss(`${family as "quad"}In`)
    return direction === "in" ? forwards : reverseCssEasing(forwards)
  }
  const curve = easeIn(family, direction, numbers)
  return (
    curve &&
    sampledEasing(
      direction === "in" ? curve : direction === "out" ? reverseEasing(curve) : mirrorEasing(curve),
    )
  )
}
