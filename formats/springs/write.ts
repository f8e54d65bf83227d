import { createSpring } from "keyspring"
import { round, type Curve } from "keyspring/studio"
import { curveToLinear } from "./curves.ts"
import { REST_DELTA } from "./figures.ts"
import type { TimedCurve } from "./link.ts"
import { cssSnippets, gsapSnippet, objectCode, polylinePath, stopsOf, type Snippet } from "./snippet.ts"
import { dampingRatioOf, feelOf, frequencyOf, significant, tidySpring, type SpringValues } from "./spring.ts"

/** anime.js lowers any greater stiffness or damping to this, and raises any mass below 1. */
const ANIME_LIMIT = 10_000

/** react-spring integrates in steps of 1 ms, which stays within 1% of the travel up to this frequency. */
const REACT_SPRING_FREQUENCY = 17

const MOST_CORNERS = 800

/** The spring as a CSS `linear()` within `tolerance` of the travel, over a duration that is a round number. */
export function springToLinear(spring: SpringValues, tolerance: number): TimedCurve {
  const solved = createSpring({ ...spring, restDelta: Math.min(tolerance, REST_DELTA) })
  const unit = solved.duration < 0.1 ? 0.001 : 0.01
  const duration = round(Math.ceil(solved.duration / unit) * unit, 3)
  const curve: Curve = (progress) => (progress < 1 ? solved.position(progress * duration) : 1)
  // Four for each swing.
  const count = Math.min(Math.ceil((2 * duration * frequencyOf(spring)) / Math.PI), MOST_CORNERS)
  curve.corners = Array.from({ length: count }, (_, index) => index / count)
  return { easing: curveToLinear(curve, tolerance), duration }
}

function withUnitMass({ stiffness, damping, mass, velocity }: SpringValues): SpringValues {
  const scaled = { stiffness: significant(stiffness / mass, 6), damping: significant(damping / mass, 6) }
  return { ...scaled, mass: 1, velocity }
}

export function flipToolkitCode(spring: SpringValues): string {
  const { stiffness, damping } = withUnitMass(spring)
  return `spring={${objectCode({ stiffness, damping })}}`
}

function animeSnippet(spring: SpringValues): Snippet {
  const fits = ({ stiffness, damping, mass }: SpringValues): boolean =>
    mass >= 1 && Math.max(stiffness, damping) <= ANIME_LIMIT
  const written = fits(spring) ? spring : withUnitMass(spring)
  const { stiffness, damping, mass, velocity } = written
  return {
    platform: "anime.js",
    code: `ease: spring(${objectCode({ stiffness, damping, mass: mass !== 1 && mass, velocity: velocity !== 0 && velocity })})`,
    note: fits(written)
      ? undefined
      : `anime.js caps stiffness and damping at ${ANIME_LIMIT}, so it will differ.`,
  }
}

function reactSpringNote(spring: SpringValues): string | undefined {
  const frequency = frequencyOf(spring)
  if (frequency <= REACT_SPRING_FREQUENCY) return
  return `react-spring solves a spring in steps of 1 ms, so one this stiff strays by up to ${significant(frequency / 10, 2)}% of its travel.`
}

function swiftUiCode(spring: SpringValues): string {
  const { stiffness, damping, mass, velocity } = spring
  const { duration, bounce } = feelOf(spring)
  // Four decimals of bounce say too little about a spring that hardly moves or hardly stops.
  if (velocity || Math.abs(bounce) > 0.9) {
    const thrown = velocity ? `, initialVelocity: ${velocity}` : ""
    const physics = `mass: ${mass}, stiffness: ${stiffness}, damping: ${damping}`
    // Given as physics, a damping ratio above 1 is treated as 1 unless it is allowed.
    if (dampingRatioOf(spring) > 1)
      return `.interpolatingSpring(Spring(${physics}, allowOverDamping: true)${thrown})`
    return `.interpolatingSpring(${physics}${thrown})`
  }
  return `.spring(duration: ${significant(duration * 1.2, bounce > 0.7 ? 5 : 4)}, bounce: ${round(bounce, 4)})`
}

function composeCode(spring: SpringValues): string {
  const call = `spring(dampingRatio = ${significant(dampingRatioOf(spring), 4)}f, stiffness = ${withUnitMass(spring).stiffness}f)`
  return spring.velocity
    ? `animateTo(target, ${call}, initialVelocity = ${spring.velocity}f * distance)`
    : call
}

/** The spring for every platform, in physical values wherever the platform takes them. */
export function writeSpring(given: SpringValues, tolerance: number): Snippet[] {
  const spring = tidySpring(given, 8)
  const { stiffness, damping, velocity } = spring
  const mass = spring.mass !== 1 && spring.mass
  const { easing, duration } = springToLinear(spring, tolerance)
  const cutOff =
    createSpring(spring).restTime > duration
      ? "This spring outlasts the easing, which stops after 200 swings."
      : undefined
  const distanceNote = velocity ? "distance is the target minus the start." : undefined
  const physical = objectCode({
    type: '"spring"',
    stiffness,
    damping,
    mass,
    velocity: velocity !== 0 && `${velocity} * distance`,
  })

  return [
    ...cssSnippets(easing, duration, "spring", cutOff),
    {
      platform: "Keyspring",
      code: physical,
      note: velocity ? `${distanceNote} In a document, leave it out.` : undefined,
    },
    { platform: "Motion", code: physical, note: distanceNote },
    {
      platform: "react-spring",
      code: objectCode({
        tension: stiffness,
        friction: damping,
        mass,
        velocity: velocity !== 0 && `${round(velocity / 1000, 10)} * distance`,
      }),
      note: [distanceNote, reactSpringNote(spring)].filter(Boolean).join(" ") || undefined,
    },
    {
      platform: "react-flip-toolkit",
      code: flipToolkitCode(spring),
      note: velocity ? "It has no starting velocity." : undefined,
    },
    animeSnippet(spring),
    gsapSnippet(polylinePath(stopsOf(easing)), duration, "spring"),
    { platform: "SwiftUI", code: swiftUiCode(spring) },
    { platform: "Jetpack Compose", code: composeCode(spring), note: distanceNote },
  ]
}
