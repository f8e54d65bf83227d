// A scene's controls are the constants at its top level that have a one-line doc comment. They are read from the
// code and written back into it, so the code is the only state, and a constant that the user adds gets a control too.
import type { PhysicalSpring } from "keyspring"
import { isEasing } from "@/formats/springs/curves.ts"
import { DEFAULT_SPRING, springProblem, springToEase } from "@/formats/springs/spring.ts"

export interface Tween {
  duration: number
  ease: string
}

export type ControlValue = number | boolean | string | PhysicalSpring | Tween

type Kind =
  | { kind: "number"; value: number; min: number; max: number; unit?: string }
  | { kind: "switch"; value: boolean }
  | { kind: "choice"; value: string; options: string[] }
  | { kind: "transition"; value: PhysicalSpring | Tween; springOnly: boolean }

export type Control = Kind & {
  /** The constant's name. */
  name: string
  label: string
  /** Where its value stands in the code. */
  span: [start: number, end: number]
}

export const LONGEST_TWEEN = 10

const CONSTANT =
  /^\/\*\* ([^:\n]+?)(?:: (.+?))? \*\/\nconst (\w+)(?:: \w+)? = (\{[^{}]*\}|"[^"\n]*"|[-\w.]+(?=\s*$))/gm

/** JSON, or nothing if `text` is not. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A spring or a tween rebuilt from the fields that one may have, so that nothing else gets through. */
function readTransition(value: unknown): PhysicalSpring | Tween | undefined {
  const { type, duration, ease, ...physics } = { ...(value as Record<string, unknown>) }
  if (type !== "spring") {
    const isTimed = typeof duration === "number" && duration > 0 && duration <= LONGEST_TWEEN
    return isTimed && typeof ease === "string" && isEasing(ease) ? { duration, ease } : undefined
  }
  const { stiffness, damping, mass = 1 } = physics
  if (typeof stiffness !== "number" || typeof damping !== "number" || typeof mass !== "number") return
  const spring = { ...DEFAULT_SPRING, stiffness, damping, mass }
  return springProblem(spring) ? undefined : springToEase(spring)
}

function readKind(value: unknown, note = ""): Kind | undefined {
  const range = /^(-?[\d.]+) to (-?[\d.]+)(?: (.+))?$/.exec(note)
  if (typeof value === "boolean") return { kind: "switch", value }
  if (typeof value === "string")
    return note.includes("|") ? { kind: "choice", value, options: note.split(/ *\| */) } : undefined
  if (typeof value === "number") {
    return range && +range[1] < +range[2]
      ? { kind: "number", value, min: +range[1], max: +range[2], unit: range[3] }
      : undefined
  }
  const transition = readTransition(value)
  return transition && { kind: "transition", value: transition, springOnly: note === "spring" }
}

export function readControls(code: string): Control[] {
  return [...code.matchAll(CONSTANT)].flatMap(
    ({ 0: whole, 1: label, 2: note, 3: name, 4: literal, index }) => {
      const kind = readKind(
        parseJson(literal.replace(/([{,]\s*)(\w+):/g, '$1"$2":').replace(/,\s*\}/, "}")),
        note,
      )
      const end = index + whole.length
      return kind ? { ...kind, name, label, span: [end - literal.length, end] as Control["span"] } : []
    },
  )
}

/** `value`, if it is one that `control` could have been set to. */
export function acceptValue(control: Control, value: unknown): ControlValue | undefined {
  if (control.kind === "switch") return typeof value === "boolean" ? value : undefined
  if (control.kind === "choice") return control.options.find((option) => option === value)
  if (control.kind === "number")
    return typeof value === "number" && value >= control.min && value <= control.max ? value : undefined
  const transition = readTransition(value)
  return control.springOnly && transition && "ease" in transition ? undefined : transition
}

function toLiteral(value: ControlValue): string {
  if (typeof value !== "object") return JSON.stringify(value)
  return `{ ${Object.entries(value)
    .map(([name, field]) => `${name}: ${JSON.stringify(field)}`)
    .join(", ")} }`
}

/** `code` with other values for some of its controls. */
export function writeControls(code: string, values: Record<string, ControlValue | undefined>): string {
  return readControls(code).reduceRight((text, { name, span: [start, end] }) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined
    return value === undefined ? text : text.slice(0, start) + toLiteral(value) + text.slice(end)
  }, code)
}

/** The code without its controls' values. While this stays the same, a scene can keep its state. */
export function outlineOf(code: string): string {
  return writeControls(code, Object.fromEntries(readControls(code).map(({ name }) => [name, 0])))
}
