import { physicsFromBounce, springPhysics, type SpringPhysics } from "keyspring/studio"
import { InputError } from "../document/input-error.ts"
import type { Group } from "./code-groups.ts"
import { COMPOSE_STIFFNESS, SWIFTUI_BOUNCE } from "./presets.ts"
import { LEAST_MILLISECONDS } from "./read-curve.ts"
import { springOf } from "./spring.ts"

/** The part of some pasted code that holds a spring's settings. */
export interface Settings extends Group {
  /** All of the pasted code. */
  code: string
  has(...names: string[]): boolean
  get(name: string): number | undefined
  /** The arguments that have no name. */
  positional(): number[]
}

interface Dialect {
  origin: string
  matches(settings: Settings): boolean
  read(settings: Settings): SpringPhysics & { velocity?: number }
}

const PHYSICS = ["stiffness", "damping", "mass"]

function physics({ get }: Settings, stiffness: number, damping: number): SpringPhysics {
  return {
    stiffness: get("stiffness") ?? stiffness,
    damping: get("damping") ?? damping,
    mass: get("mass") ?? 1,
  }
}

function positive(name: string, value: number): number {
  if (!(value > 0)) throw new InputError(`The ${name} must be above 0, not ${value}.`)
  return value
}

function legalBounce(bounce: number): number {
  if (!(bounce > -1 && bounce <= 1))
    throw new InputError(`The bounce must be above -1 and at most 1, not ${bounce}.`)
  return bounce
}

/** Apple's duration is one period of the undamped spring. */
function fromPeriod(seconds: number, bounce: number): SpringPhysics {
  return physicsFromBounce((2 * Math.PI) / positive("duration", seconds), legalBounce(bounce))
}

const swiftUi: Dialect = {
  origin: "SwiftUI",
  matches: ({ before, text, has }) =>
    has("response", "dampingFraction", "extraBounce", "settlingDuration") ||
    /\.(smooth|snappy|bouncy|inter\w+Spring)$/.test(before) ||
    (/(\.s|\bS)pring$/.test(before) && !/=|\(\)|^\s*[\d.]/.test(text)),
  read(settings) {
    const { before, code, has, get } = settings
    // Around a `Spring(…)`, the velocity stands outside the brackets that hold the rest.
    const [, outer] = /\),\s*initialVelocity:\s*(-?[\d.]+)/.exec(code) ?? []
    const velocity = get("initialVelocity") ?? (outer ? Number(outer) : undefined)
    if (has("settlingDuration"))
      throw new InputError(
        "SwiftUI does not say how it finds a spring from settlingDuration. Paste its stiffness and damping, or its duration and bounce.",
      )
    if (has(...PHYSICS)) {
      const given = physics(settings, 100, 10)
      const critical = 2 * Math.sqrt(given.stiffness * (given.mass ?? 1))
      const isAllowed = /allowOverDamping:\s*true/.test(code)
      return { ...given, damping: isAllowed ? given.damping : Math.min(given.damping, critical), velocity }
    }
    const interactive = before.endsWith("interactiveSpring")
    if (
      has("response", "dampingFraction", "dampingRatio") ||
      (interactive && !has("duration", "extraBounce"))
    ) {
      const response = positive("response", get("response") ?? (interactive ? 0.15 : 0.5))
      const ratio = get("dampingFraction") ?? get("dampingRatio") ?? (interactive ? 0.86 : 0.825)
      return springOf((2 * Math.PI) / response, ratio)
    }
    const named = Object.entries(SWIFTUI_BOUNCE).find(([name]) => before.endsWith(name))?.[1]
    const bounce = get("bounce") ?? (named ?? (interactive ? 0.15 : 0)) + (get("extraBounce") ?? 0)
    return { ...fromPeriod(get("duration") ?? (interactive ? 0.15 : 0.5), bounce), velocity }
  },
}

const compose: Dialect = {
  origin: "Jetpack Compose",
  matches: ({ before, text, code, has }) =>
    has("dampingRatio") ||
    /\bSpring\.(Stiffness|Damping)|\df\b/.test(text) ||
    (/\b(spring|SpringSpec)(<\w+>)?$/.test(before) &&
      (/=/.test(text) || /animationSpec|AsState|<\w+>\(/.test(code) || !text.trim())),
  read({ get, positional }) {
    const [first, second] = positional()
    const stiffness = positive("stiffness", get("stiffness") ?? second ?? COMPOSE_STIFFNESS.Medium)
    return springOf(Math.sqrt(stiffness), get("dampingRatio") ?? first ?? 1, 1, get("initialVelocity"))
  },
}

const reactSpring: Dialect = {
  origin: "react-spring",
  matches: ({ before, has }) =>
    has("tension", "friction", "frequency") ||
    (/\bconfig ?[:=] ?\{?$/.test(before) && !has("stiffness", "damping")),
  read({ has, get }) {
    const mass = get("mass") ?? 1
    const velocity = (get("velocity") ?? 0) * 1000
    // Its `frequency` is a period in seconds, and the `damping` beside that is a ratio.
    if (has("frequency"))
      return springOf(
        (2 * Math.PI) / positive("frequency", get("frequency")!),
        get("damping") ?? 1,
        mass,
        velocity,
      )
    if (has("duration")) throw new InputError("With a duration, react-spring plays a curve and not a spring.")
    return { stiffness: get("tension") ?? 170, damping: get("friction") ?? 26, mass, velocity }
  },
}

const flipToolkit: Dialect = {
  origin: "react-flip-toolkit",
  matches: ({ before, has }) =>
    /\bspring=\{$|\bspring\(\{[^]*config ?:$/.test(before) || has("overshootClamping"),
  read: (settings) => physics(settings, 200, 26),
}

const anime: Dialect = {
  origin: "anime.js",
  matches({ before, code, has, get, positional }) {
    if (/"spring$/.test(before)) return positional().length > 2
    if (has("type", "visualDuration", "keyframes") || /useSpring/.test(code)) return false
    const inMilliseconds =
      has("bounce", "duration") && !has(...PHYSICS) && (get("duration") ?? 0) >= LEAST_MILLISECONDS
    return (
      inMilliseconds ||
      /\bease ?: ?(\w+\.)?(createS|s)pring\(?$/.test(before) ||
      /(^|[^\w.]|anime\.)spring\($/.test(before)
    )
  },
  read(settings) {
    const { has, get, positional } = settings
    // Version 3 wrote "spring(mass, stiffness, damping, velocity)".
    const [mass, stiffness, damping, velocity] = /"spring$/.test(settings.before) ? positional() : []
    if (damping !== undefined) return { mass, stiffness, damping, velocity }
    if (!has("bounce", "duration")) return { ...physics(settings, 100, 10), velocity: get("velocity") }
    return fromPeriod((get("duration") ?? 628) / 1000, get("bounce") ?? 0.5)
  },
}

const motion: Dialect = {
  origin: "Motion or Keyspring",
  matches: () => true,
  read(settings) {
    const { before, has, get, positional } = settings
    if (has(...PHYSICS)) return { ...physics(settings, 100, 10), velocity: get("velocity") }
    const [first, second] = /\bspring$/.test(before) ? positional() : []
    const visualDuration = get("visualDuration") ?? first
    const bounce = get("bounce") ?? second
    let duration = get("duration")
    // Its `useSpring` and `spring()` take milliseconds.
    if (duration && duration >= LEAST_MILLISECONDS) duration /= 1000
    positive("duration", visualDuration ?? duration ?? 1)
    legalBounce(bounce ?? 0)
    const dropsVelocity = visualDuration === undefined && (duration ?? bounce) !== undefined
    return {
      ...springPhysics({ visualDuration, duration, bounce }),
      velocity: dropsVelocity ? 0 : get("velocity"),
    }
  },
}

/** The first that matches reads the settings. */
export const DIALECTS = [swiftUi, compose, reactSpring, flipToolkit, anime, motion]
