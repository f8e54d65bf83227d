import { clamp, EASING_FAMILIES, mirrorEasing, reverseEasing, type EasingFunction } from "keyspring/studio"
import { reverseCssEasing } from "../../../keyframes.ts"
import { namedEasingCss } from "../../../springs/curves.ts"
import { springOf, tidySpring, type SpringValues } from "../../../springs/spring.ts"
import { readCssEasing, sampledEasing } from "../../easing.ts"
import { readFunctionEase } from "../function-ease.ts"
import type { Options } from "../options.ts"
import { restingTime } from "../springs.ts"
import { argumentsOf, Closure, Opaque, type Known } from "../values/known.ts"
import { resultOf } from "../values/statements.ts"

export type Version = 3 | 4

/** A CSS easing, or a spring with how long anime.js lets it run, in seconds. */
export type AnimeEase = string | { spring: SpringValues; duration: number }

/** The ease-in of a family. The two versions differ in their defaults. */
function easeIn(
  family: string,
  [first, second]: (number | undefined)[],
  version: Version,
): EasingFunction | undefined {
  if (!family) return (progress) => progress ** (first ?? 1.68)
  if (family === "expo") return (progress) => progress && EASING_FAMILIES.expo(progress)
  if (family === "back") {
    const overshoot = version === 3 ? 2 : (first ?? 1.7)
    return (progress) => progress ** 2 * ((overshoot + 1) * progress - overshoot)
  }
  if (family !== "elastic")
    return Object.hasOwn(EASING_FAMILIES, family) ? EASING_FAMILIES[family as "sine"] : undefined
  const amplitude = clamp(first ?? 1, 1, 10)
  const period = clamp(second ?? (version === 3 ? 0.5 : 0.3), version === 3 ? 0.1 : 0.01, 2)
  const phase = Math.asin(1 / amplitude)
  // Version 3 counts the wave's time from the start, and version 4 from the end.
  const direction = version === 3 ? -1 : 1
  return (progress) =>
    progress % 1 === 0
      ? progress
      : -amplitude *
        2 ** (10 * progress - 10) *
        Math.sin((direction * (1 - progress) * 2 * Math.PI) / period - phase)
}

function namedEase(name: string, numbers: number[], version: Version): string | undefined {
  if (/^(linear|none)$/.test(name) && !numbers.length) return "linear"
  const [, direction, given] = /^(?:ease)?(inout|outin|in|out)([a-z]*)$/.exec(name.toLowerCase()) ?? []
  const family = given || ["", "", "quad", "cubic"][numbers[0]] || ""
  if (/^(in|out)$/.test(direction) && /^(quad|cubic)$/.test(family)) {
    const forwards = namedEasingCss(`${family as "quad"}In`)
    return direction === "in" ? forwards : reverseCssEasing(forwards)
  }
  const curve = direction && easeIn(family, numbers, version)
  if (!curve) return
  const oriented = direction.startsWith("out") ? reverseEasing(curve) : curve
  return sampledEasing(direction.length > 3 ? mirrorEasing(oriented) : oriented)
}

/** Version 3's `"spring(mass, stiffness, damping, velocity)"`, which is never more than critically damped. */
function springOfText([mass = 1, stiffness = 100, damping = 10, velocity = 0]: number[]): AnimeEase {
  const [m, k, c, v] = [mass, stiffness, damping, velocity].map((value) => clamp(value, 0.1, 100))
  const spring = tidySpring({
    mass: m,
    stiffness: k,
    damping: Math.min(c, 2 * Math.sqrt(k * m)),
    velocity: v,
  })
  // It runs for a sixth of the time that it takes to come within a rounding error of its end, and 15 steps more.
  const decay = spring.damping / (2 * m)
  return { spring, duration: (-Math.log(Number.EPSILON / 2) / decay + 2.5) / 6 }
}

/** Version 4's `spring({ … })`. */
function springOfOptions(options: Options): AnimeEase {
  options.allowOnly(/^(mass|stiffness|damping|velocity|bounce|duration)$/)
  const [bounce, duration] = [options.number("bounce", -0.99, 1), options.number("duration", 10)]
  const ratio = (bounce ?? 0.5) >= 0 ? 1 - (bounce ?? 0.5) : 1 / (1 + bounce!)
  const physics = {
    mass: Math.max(options.number("mass") ?? 1, 1),
    stiffness: options.number("stiffness", 0.01) ?? 100,
    damping: options.number("damping", 0.01) ?? 10,
    velocity: options.number("velocity", -1000) ?? 0,
  }
  const isFelt = (bounce ?? duration) !== undefined
  const spring = tidySpring(isFelt ? springOf((2000 * Math.PI) / (duration ?? 628), ratio) : physics)
  // It ends 0.2 s after it has come to rest.
  return { spring, duration: restingTime(spring, 0.0005) + 0.2 }
}

/** An ease as its name and numbers, whether it is written as text or as a call. */
function partsOf(ease: Known): [name: string, numbers: Known[]] | undefined {
  if (ease instanceof Opaque) return [ease.name, ease.args ?? []]
  const [, name, list] = (typeof ease === "string" && /^(\w+)(?:\((.*)\))?$/.exec(ease.trim())) || []
  return name ? [name, list ? list.split(",").map(Number) : []] : undefined
}

function readEase(options: Options, name: string, version: Version): AnimeEase | undefined {
  const given = options.fields[name]
  const [settings = undefined] = argumentsOf(given, "spring", "createSpring") ?? [null]
  if (settings !== null) return springOfOptions(options.within(name, settings))
  // Version 3 calls a function for each element, and that gives the easing function.
  if (given instanceof Closure) return readFunctionEase(version === 3 ? resultOf(given, []) : given)
  const [family, numbers] = partsOf(given) ?? []
  if (!family || !numbers?.every((number): number is number => Number.isFinite(number))) return
  if (family === "spring") return springOfText(numbers)
  if (family === "cubicBezier") return readCssEasing(`cubic-bezier(${numbers.join(", ")})`)
  if (family === "steps")
    return readCssEasing(`steps(${numbers[0] ?? 10}, ${version === 3 ? "start" : "end"})`)
  return namedEase(family, numbers, version)
}

/** The ease among `options`, or the version's default. */
export function readAnimeEase(options: Options, version: Version): AnimeEase {
  const name = version === 3 ? "easing" : "ease"
  const usual = version === 3 ? namedEase("outElastic", [1, 0.5], 3) : namedEase("outQuad", [], 4)
  return (
    (options.fields[name] === undefined
      ? undefined
      : (readEase(options, name, version) ?? options.skip(name))) ?? usual!
  )
}
