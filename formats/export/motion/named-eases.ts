// A named ease is a constant above the component. Transitions are planned with its settings, and written with its name.
import { physicsOf, type Segment } from "keyspring/studio"
import { bezierOf } from "../../springs/curves.ts"
import { significant } from "../../springs/spring.ts"
import type { Props } from "../jsx/syntax.ts"
import { easeNameOf } from "../plan/named-eases.ts"
import { allTargets, type Plan } from "../plan/plan.ts"
import { code, createNamer, literal, SPREAD } from "../script/syntax.ts"

const KEYWORDS: Record<string, string | undefined> = {
  linear: "linear",
  "ease-in": "easeIn",
  "ease-out": "easeOut",
  "ease-in-out": "easeInOut",
}

/** Names that the component's own code has, whatever else it plays. */
const TAKEN = "animate clip motion scope stagger styles".split(" ")

/** A CSS easing as Motion takes it, if it can. */
export const motionEase = (easing: string): unknown => KEYWORDS[easing] ?? bezierOf(easing)

/** The constant for the named ease of `segment`, if it has one. */
export function constantOf(segment: Segment | undefined): string | undefined {
  const name = easeNameOf(segment)
  return name && createNamer(...TAKEN)(name)
}

/** What tells one of Motion's springs from another. */
export function springSettings({ ease, gap }: Segment): Props | undefined {
  if (typeof ease !== "object") return
  const { stiffness, damping, mass } = physicsOf(ease, gap)
  const settings = { stiffness: significant(stiffness, 6), damping: significant(damping, 6) }
  return { type: "spring", ...settings, mass: mass === 1 ? undefined : mass }
}

/** The declaration of each constant, by its name. */
export function easeConstants(plan: Plan): Map<string, string> {
  const segments = allTargets(plan).flatMap(({ tracks }) => tracks.flatMap((track) => track.segments))
  const named = new Map(segments.map((segment) => [constantOf(segment), segment]))
  const declarations = [...named].flatMap(([name, segment]): [string, string][] => {
    const value = name && (springSettings(segment) ?? motionEase(`${segment.ease}`))
    return name && value ? [[name, `const ${name} = ${literal(value)} as const`]] : []
  })
  return new Map(declarations)
}

/** `transition` as it is written: with its `constant` in the place of the settings that this holds. */
export function withConstant({ constant, ...transition }: Props): Props {
  if (typeof constant !== "string") return transition
  const { type, stiffness: _stiffness, damping: _damping, mass: _mass, ...rest } = transition
  return type === "spring" ? { [SPREAD]: code(constant), ...rest } : { ...transition, ease: code(constant) }
}
