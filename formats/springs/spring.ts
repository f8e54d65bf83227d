import type { PhysicalSpring, Spring } from "keyspring"
import { clamp, physicsFromVisualDuration, round, type SpringPhysics } from "keyspring/studio"

/** A spring with nothing left to a default. `velocity` is in travels a second. */
export interface SpringValues extends SpringPhysics {
  velocity: number
}

/** A spring as it feels. `duration` is the seconds until it seems to arrive, as Motion's `visualDuration`. */
export interface Feel {
  duration: number
  bounce: number
}

export const DEFAULT_SPRING: SpringValues = { stiffness: 260, damping: 14, mass: 1, velocity: 0 }

/** Far beyond anything that can be watched, and well within what the solver handles. */
export const SPRING_LIMITS = {
  stiffness: { min: 0.01, max: 1_000_000 },
  damping: { min: 0, max: 100_000 },
  mass: { min: 0.01, max: 1000 },
  velocity: { min: -1000, max: 1000 },
}

export const SPRING_FIELDS = ["stiffness", "damping", "mass", "velocity"] as const

/** Why `spring` is outside the limits, if it is. */
export function springProblem(spring: SpringValues): string | undefined {
  for (const name of SPRING_FIELDS) {
    const { min, max } = SPRING_LIMITS[name]
    const value = spring[name]
    if (!(value >= min && value <= max))
      return `The ${name} must be from ${min} to ${max}, not ${+value.toPrecision(6)}.`
  }
}

/** Rounds to `digits` significant figures, but never drops a figure before the point. */
export function significant(value: number, digits: number): number {
  return Math.abs(value) >= 10 ** digits ? Math.round(value) : +value.toPrecision(digits) + 0
}

/** Brings computed values within the limits, and rounds them to what a person would write. */
export function tidySpring(spring: SpringValues, digits = 5): SpringValues {
  const tidy = (name: keyof SpringValues): number =>
    clamp(significant(round(spring[name], 8), digits), SPRING_LIMITS[name].min, SPRING_LIMITS[name].max)
  return {
    stiffness: tidy("stiffness"),
    damping: tidy("damping"),
    mass: tidy("mass"),
    velocity: tidy("velocity"),
  }
}

/** ω, in radians a second. */
export function frequencyOf({ stiffness, mass }: SpringPhysics): number {
  return Math.sqrt(stiffness / mass)
}

/** ζ: below 1 the spring overshoots. */
export function dampingRatioOf({ stiffness, damping, mass }: SpringPhysics): number {
  return damping / (2 * Math.sqrt(stiffness * mass))
}

/** The spring of angular frequency ω and damping ratio ζ. */
export function springOf(frequency: number, ratio: number, mass = 1, velocity = 0): SpringValues {
  return { stiffness: frequency ** 2 * mass, damping: 2 * ratio * frequency * mass, mass, velocity }
}

export function feelOf(spring: SpringPhysics): Feel {
  const ratio = dampingRatioOf(spring)
  return {
    duration: (2 * Math.PI) / (1.2 * frequencyOf(spring)),
    bounce: ratio > 1 ? 1 / ratio - 1 : 1 - ratio,
  }
}

/** `spring` with another feel. Its mass and velocity stay. */
export function withFeel(spring: SpringValues, change: Partial<Feel>): SpringValues {
  const { duration, bounce } = { ...feelOf(spring), ...change }
  const { stiffness, damping } = physicsFromVisualDuration(duration, bounce)
  return tidySpring({ ...spring, stiffness: stiffness * spring.mass, damping: damping * spring.mass })
}

/** What a keyframe's spring comes to when the next keyframe is `gap` seconds away. */
export function springFromEase(ease: Spring, gap: number): SpringValues {
  if ("bounce" in ease) return withFeel(DEFAULT_SPRING, { duration: gap, bounce: ease.bounce })
  return {
    stiffness: ease.stiffness,
    damping: ease.damping,
    mass: ease.mass ?? 1,
    velocity: ease.velocity ?? 0,
  }
}

/** The spring as a document holds it, with defaults left out. */
export function springToEase({ stiffness, damping, mass, velocity }: SpringValues): PhysicalSpring {
  return {
    type: "spring",
    stiffness,
    damping,
    ...(mass !== 1 && { mass }),
    ...(velocity !== 0 && { velocity }),
  }
}

/** Stiffness, damping and mass in a few characters, such as `260 / 14 / 1`. */
export function summarize({ stiffness, damping, mass }: SpringPhysics): string {
  return [stiffness, damping, mass].map((value) => significant(value, 3)).join(" / ")
}
