import type { Ease } from "keyspring"
import { clamp, round } from "keyspring/studio"
import { easingNameOf, readEasing } from "./curves.ts"
import { SPRING_PRESETS } from "./presets.ts"
import {
  DEFAULT_SPRING,
  SPRING_FIELDS,
  springFromEase,
  springProblem,
  tidySpring,
  type SpringValues,
} from "./spring.ts"

export const MOST_COMPARED = 4
export const DURATION_LIMITS = { min: 0.01, max: 60 }
export const TOLERANCE_LIMITS = { min: 0.0001, max: 0.02 }

const CHOICES = {
  tab: ["springs", "curves"],
  plot: ["position", "velocity", "phase"],
  preview: ["move", "scale", "toggle", "sheet", "list", "fling"],
} as const

type Choice<Name extends keyof typeof CHOICES> = (typeof CHOICES)[Name][number]

export interface Compared<Value> {
  value: Value
  /** The preset that it came from, until it is changed. */
  name?: string
}

/** A CSS easing, and the seconds over which it plays. */
export interface TimedCurve {
  easing: string
  duration: number
}

/** Everything that a link to the spring explorer carries. */
export interface ExplorerState {
  tab: Choice<"tab">
  springs: Compared<SpringValues>[]
  curves: Compared<TimedCurve>[]
  /** Which of the tab's springs or curves is being tuned. */
  active: number
  plot: Choice<"plot">
  preview: Choice<"preview">
  /** How far a copied `linear()` may stray, as a part of the travel. */
  tolerance: number
}

export const DEFAULT_EXPLORER: ExplorerState = {
  tab: "springs",
  springs: [
    { value: DEFAULT_SPRING },
    ...SPRING_PRESETS["react-spring"].slice(1, 3).map(({ name, spring }) => ({ name, value: spring })),
  ],
  curves: [
    { value: { easing: "cubic-bezier(0.3, 0, 0.1, 1)", duration: 0.5 } },
    { name: "ease-in-out", value: { easing: "ease-in-out", duration: 0.5 } },
  ],
  active: 0,
  plot: "position",
  preview: "move",
  tolerance: 0.002,
}

function writeLists({ springs, curves }: ExplorerState): Record<"spring" | "curve", string[]> {
  const entry = (parts: unknown[], name?: string): string =>
    encodeURIComponent([...parts, ...(name ? [name.replace(/\p{Surrogate}/gu, "")] : [])].join("_")).replace(
      /%2C/g,
      ",",
    )
  return {
    spring: springs.map(({ value, name }) =>
      entry(
        SPRING_FIELDS.map((field) => value[field]),
        name,
      ),
    ),
    curve: curves.map(({ value, name }) =>
      entry([value.duration, easingNameOf(value.easing) ?? value.easing], name),
    ),
  }
}

/** The fragment of the address, without its `#`, such as `spring=260_14_1_0&plot=phase`. */
export function writeExplorerLink(change: Partial<ExplorerState>): string {
  const state = { ...DEFAULT_EXPLORER, ...change }
  const defaults = writeLists(DEFAULT_EXPLORER)
  const lists = Object.entries(writeLists(state)).flatMap(([key, entries]) => {
    // The list in view is always written, so that a link does not depend on today's defaults.
    const needed = `${key}s` === state.tab || entries.join() !== defaults[key as "spring" | "curve"].join()
    return needed ? entries.map((entry) => `${key}=${entry}`) : []
  })
  const settings = (["tab", "active", "plot", "preview", "tolerance"] as const)
    .filter((key) => state[key] !== DEFAULT_EXPLORER[key])
    .map((key) => `${key}=${state[key]}`)
  return [...lists, ...settings].join("&")
}

/** The fragment that opens a segment's easing, when the next keyframe is `gap` seconds away. */
export function linkToEase(ease: Ease, gap: number): string {
  if (typeof ease !== "string")
    return writeExplorerLink({ springs: [{ value: tidySpring(springFromEase(ease, gap), 8) }] })
  const duration = clamp(round(gap, 4), DURATION_LIMITS.min, DURATION_LIMITS.max)
  return writeExplorerLink({ tab: "curves", curves: [{ value: { easing: ease, duration } }] })
}

function within(value: number, { min, max }: { min: number; max: number }): boolean {
  return value >= min && value <= max
}

function readSpringEntry(entry: string): Compared<SpringValues> | undefined {
  const parts = entry.split("_")
  const [stiffness, damping, mass = 1, velocity = 0] = parts.slice(0, 4).map((part) => (part ? +part : NaN))
  const value = { stiffness, damping: damping ?? NaN, mass, velocity }
  const name = parts.slice(4).join("_")
  if (!springProblem(value)) return { value, ...(name && { name }) }
}

function readCurveEntry(entry: string): Compared<TimedCurve> | undefined {
  const [duration, text = "", ...rest] = entry.split("_")
  const easing = readEasing(text)
  const name = rest.join("_")
  if (easing && within(+duration, DURATION_LIMITS))
    return { value: { easing, duration: +duration }, ...(name && { name }) }
}

/** Reads what it can of a fragment. `damaged` says that a spring or a curve in it had to be left out. */
export function readExplorerLink(fragment: string): { state: ExplorerState; damaged: boolean } {
  const params = new URLSearchParams(fragment.replace(/^#/, ""))
  let damaged = false
  function list<Entry>(key: string, read: (entry: string) => Entry | undefined, fallback: Entry[]): Entry[] {
    const written = params.getAll(key)
    const entries = written.slice(0, MOST_COMPARED).flatMap((entry) => read(entry) ?? [])
    damaged ||= entries.length < written.length
    return entries.length ? entries : fallback
  }
  const choice = <Name extends keyof typeof CHOICES>(name: Name): Choice<Name> =>
    CHOICES[name].find((option) => option === params.get(name)) ?? CHOICES[name][0]

  const lists = {
    springs: list("spring", readSpringEntry, DEFAULT_EXPLORER.springs),
    curves: list("curve", readCurveEntry, DEFAULT_EXPLORER.curves),
  }
  const tab = choice("tab")
  const active = Number(params.get("active"))
  const tolerance = Number(params.get("tolerance"))
  const state = {
    ...lists,
    tab,
    active: active in lists[tab] ? active : 0,
    plot: choice("plot"),
    preview: choice("preview"),
    tolerance: within(tolerance, TOLERANCE_LIMITS) ? tolerance : DEFAULT_EXPLORER.tolerance,
  }
  return { state, damaged }
}
