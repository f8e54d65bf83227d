import { InputError } from "../document/input-error.ts"
import { evaluate, plainCode, splitGroups, type Group } from "./code-groups.ts"
import { DIALECTS, type Settings } from "./dialects.ts"
import { fitSpring } from "./fit.ts"
import { COMPOSE_DAMPING_RATIO, COMPOSE_STIFFNESS, SPRING_PRESETS } from "./presets.ts"
import { readCurve, type PastedCurve } from "./read-curve.ts"
import { springProblem, tidySpring, type SpringValues } from "./spring.ts"

export interface PastedSpring {
  spring: SpringValues
  /** The library whose dialect it was read in. */
  origin: string
  /** The preset that the code named. */
  name?: string
  /** If it was fitted to a curve: the largest difference, as a part of the travel. */
  error?: number
}

const LONGEST_TEXT = 200_000

/** Settings that only a spring has. */
const SPRING_KEYS =
  /^(stiffness|damping(Ratio|Fraction)?|mass|tension|friction|frequency|(extraB|b)ounce|visualDuration|response)$/
const SPRING_CALL = /(\bspring|Spring|SpringSpec|\.smooth|\.snappy|\.bouncy)(<\w+>)?$/

const CONSTANTS = new Map<string, number>([
  ...Object.entries(COMPOSE_STIFFNESS).map(([name, value]) => [`Stiffness${name}`, value] as const),
  ...Object.entries(COMPOSE_DAMPING_RATIO).map(([name, value]) => [`DampingRatio${name}`, value] as const),
])

function settingsOf(group: Group, groups: Group[], code: string): Settings {
  const constant = (word: string): number | undefined => {
    // Exported code scales its velocity by `distance`, which makes the number travels a second.
    if (word === "distance") return 1
    if (!/^[\w.]+$/.test(word)) return undefined
    const name = word.split(".").at(-1)!
    const definition = new RegExp(`\\b${name} ?(?:: ?\\w+ ?)?= ?(-?[\\d.]+)f?\\s*(?:[;,\\n]|$)`).exec(code)
    return CONSTANTS.get(name) ?? (definition ? +definition[1] : undefined)
  }
  const parts = group.text.split(",").map((part) => part.trim())
  const textOf = (name: string): string | undefined => {
    // Compose passes the velocity beside the spring, and not inside it.
    const holder = name === "initialVelocity" ? groups.find(({ values }) => values.has(name)) : group
    return holder?.values.get(name) ?? parts.find((part) => part === name)
  }
  return {
    ...group,
    code,
    has: (...names) => names.some((name) => textOf(name) !== undefined),
    get(name) {
      const text = textOf(name)
      return text === undefined ? undefined : evaluate(name, text, constant)
    },
    positional: () =>
      parts.filter((part) => part && !/[:=(]/.test(part)).map((part) => evaluate("argument", part, constant)),
  }
}

function readPreset(code: string): PastedSpring | undefined {
  const bare = /^"?(\w+)"?$/.exec(code)?.[1]
  const mentions: [origin: keyof typeof SPRING_PRESETS, name: string | undefined][] = [
    ["react-spring", /\bconfig\.(\w+)/.exec(code)?.[1] ?? bare],
    ["react-flip-toolkit", /\b(?:spring|config) ?[:=] ?"(\w+)"/.exec(code)?.[1] ?? bare],
    ["SwiftUI", /\.(smooth|snappy|bouncy)\b(?!\()/.exec(code)?.[1] ?? bare],
    ["SwiftUI", /(?<!\w)\.spring\b(?!\()/.test(code) ? "smooth" : undefined],
    ["Jetpack Compose", /^(?:Spring\.)?(?:Stiffness|DampingRatio)(\w+)$/.exec(code)?.[1]],
  ]
  for (const [origin, mentioned] of mentions) {
    const preset = SPRING_PRESETS[origin].find(({ name }) => name === mentioned)
    if (preset) return { ...preset, origin }
  }
}

function readSettings(settings: Settings): PastedSpring {
  const { origin, read } = DIALECTS.find((dialect) => dialect.matches(settings))!
  // `{ ...config.wobbly, mass: 2 }` changes a preset.
  const base = /\.\.\.config\./.test(settings.text) && readPreset(settings.text)?.spring
  const inherited: Record<string, number> = base ? { tension: base.stiffness, friction: base.damping } : {}
  const { velocity = 0, ...physics } = read({
    ...settings,
    get: (name) => settings.get(name) ?? inherited[name],
  })
  const spring = { ...physics, velocity }
  const problem = springProblem(spring)
  if (problem) throw new InputError(problem)
  return { spring: tidySpring(spring, 6), origin }
}

/** `260 / 14 / 1` is how the app itself lists a spring. */
function spellOutSummary(code: string): string {
  const [, stiffness, damping, mass = 1] = /^([\d.]+) ?\/ ?([\d.]+)(?: ?\/ ?([\d.]+))?$/.exec(code) ?? []
  return damping ? `stiffness: ${stiffness}, damping: ${damping}, mass: ${mass}` : code
}

/** The first spring or curve in a piece of code. It is parsed and never run. Throws an `InputError`. */
export function readPasted(text: string): PastedSpring | PastedCurve {
  if (text.length > LONGEST_TEXT)
    throw new InputError("This is too long to be a spring. Paste only its settings.")
  const code = spellOutSummary(plainCode(text))
  const groups = splitGroups(code)
  const read = (group?: Group): PastedSpring | undefined =>
    group && readSettings(settingsOf(group, groups, code))

  // The whole text comes last, since it holds the constants that a group may use.
  const ordered = [...groups.slice(1), groups[0]]
  const keysOf = ({ values, text }: Group): string[] => [
    ...values.keys(),
    ...text.split(",").map((part) => part.trim()),
  ]
  const isCall = ({ before, text }: Group): boolean =>
    (SPRING_CALL.test(before) && !text.includes("()") && !/useSpring$/.test(before)) ||
    /(\bs|createS)pring\($/.test(before)
  const found =
    read(ordered.find((group) => keysOf(group).some((key) => SPRING_KEYS.test(key)))) ??
    read(ordered.find(({ values }) => values.get("type") === '"spring"')) ??
    readPreset(code) ??
    read(ordered.find(isCall)) ??
    readCurve(code)
  if (found) return found
  throw new InputError(
    "No spring was found in this text. Try { stiffness: 260, damping: 14 }, .bouncy, or a linear() with its duration.",
  )
}

/** As `readPasted`, but a curve gives the spring that is nearest to it. */
export function readSpring(text: string): PastedSpring {
  const pasted = readPasted(text)
  if ("spring" in pasted) return pasted
  if (!pasted.duration)
    throw new InputError("A curve needs a duration to become a spring. Add one, such as 400ms.")
  return { ...fitSpring(pasted.easing, pasted.duration), origin: "a curve" }
}
