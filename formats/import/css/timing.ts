import type { Stagger } from "keyspring"
import { quote } from "../../document/input-error.ts"
import { LIMITS } from "../../document/limits.ts"
import { ORDER_VARIABLES } from "../../export/conventions.ts"
import { readAmount } from "../calc.ts"
import type { Report } from "../draft.ts"
import { readCssEasing } from "../easing.ts"
import { splitValue } from "../values.ts"
import { substitute, variablesOf, type Style, type Variables } from "./cascade.ts"
import { unescapeName, type Sheet } from "./sheet.ts"

/** One entry of an `animation` or `transition` list. For a transition, `name` is the property. */
export interface Timing {
  name?: string
  duration?: number
  easing?: string
  delay?: number
  plays?: number
  direction?: string
  fill?: string
  playState?: string
  composition?: string
  timeline?: string
  range?: string
  rangeStart?: string
  rangeEnd?: string
  behavior?: string
  stagger?: Stagger
}

type Readers = { [Field in keyof Timing]: (word: string) => Timing[Field] }

const oneOf = (pattern: RegExp) => (word: string) => (pattern.test(word) ? word.toLowerCase() : undefined)

function readTime(word: string): number | undefined {
  const [amount, unit] = readAmount(word) ?? []
  return unit === "s" && Math.abs(amount!) <= LIMITS.seconds / 100 ? amount : undefined
}

function readPlays(word: string): number | undefined {
  const [amount, unit] = /^infinite$/i.test(word) ? [Infinity, ""] : (readAmount(word) ?? [])
  return unit === "" && amount! >= 0 ? amount : undefined
}

const COMMON: Readers = {
  duration: (word) => (/^auto$/i.test(word) ? 1 : readTime(word)! >= 0 ? readTime(word) : undefined),
  easing: readCssEasing,
  delay: readTime,
}

/** Each word of a shorthand goes to the first field that is still empty and accepts it. */
const SHORTHANDS: Record<"animation" | "transition", Readers> = {
  animation: {
    ...COMMON,
    plays: readPlays,
    direction: oneOf(/^(normal|reverse|alternate(-reverse)?)$/i),
    fill: oneOf(/^(none|forwards|backwards|both)$/i),
    playState: oneOf(/^(running|paused)$/i),
    name: (word) => (/^["']|^(?!-?[\d.])[^()]+$/.test(word) ? unescapeName(word) : undefined),
  },
  transition: {
    ...COMMON,
    behavior: oneOf(/^(normal|allow-discrete)$/i),
    name: (word) => (word.startsWith("--") ? word : oneOf(/^[a-z-]+$/i)(word)?.replace(/^-\w+-/, "")),
  },
}

const LONGHANDS = new Map<string, keyof Timing>([
  ["name", "name"],
  ["property", "name"],
  ["duration", "duration"],
  ["timing-function", "easing"],
  ["delay", "delay"],
  ["iteration-count", "plays"],
  ["direction", "direction"],
  ["fill-mode", "fill"],
  ["play-state", "playState"],
  ["behavior", "behavior"],
  ["composition", "composition"],
  ["timeline", "timeline"],
  ["range", "range"],
  ["range-start", "rangeStart"],
  ["range-end", "rangeEnd"],
])

/** The entries of `animation` or `transition`, from its shorthands and longhands together. */
export function readEntries(
  kind: keyof typeof SHORTHANDS,
  style: Style,
  variables: Variables,
  note: Report,
): Timing[] {
  const readers = SHORTHANDS[kind]
  const fields = Object.keys(readers) as (keyof Timing)[]
  let lists: { [Field in keyof Timing]: unknown[] } = {}

  for (const { property, value, line } of style) {
    const field = property.startsWith(`${kind}-`) && LONGHANDS.get(property.slice(kind.length + 1))
    if (property !== kind && !field) continue
    const items = splitValue(substitute(value, variables), ",")
    const skip = (word: string): void => note(line, `${quote(word)} in ${property} could not be worked out`)
    if (field) {
      const list = items.map((item) => (readers[field] ?? String)(item))
      if (list.length && !list.includes(undefined)) lists[field] = list
      else if (!/^(initial|inherit|unset|revert)$/i.test(value)) skip(value)
      continue
    }
    const entries = items.map((item) => {
      const entry: Record<string, unknown> = {}
      for (const word of splitValue(item, " ")) {
        const taker = fields.find((name) => !(name in entry) && readers[name]?.(word) !== undefined)
        if (taker) entry[taker] = readers[taker]?.(word)
        else skip(word)
      }
      return entry
    })
    lists = Object.fromEntries(fields.map((name) => [name, entries.map((entry) => entry[name])]))
  }
  // Lists that are shorter than the list of names repeat.
  return (lists.name ?? [undefined]).map((_, index) =>
    Object.fromEntries(Object.entries(lists).map(([field, list]) => [field, list[index % list.length]])),
  )
}

/** The usual names of a variable that the page sets to each item's place in its list. */
const INDEX_VARIABLE = /var\(\s*(--(?:[\w-]+-)?(?:i|n|idx|index|order))\s*[,)]/g

/** `style` with `sibling-index()`, and each index that it leaves to the page, as the index of our own export. */
function withOwnIndex(style: Style, variables: Variables, note: Report): Style {
  return style.map((declaration) => {
    if (!/^animation(-delay)?$/.test(declaration.property)) return declaration
    const value = declaration.value
      .replace(INDEX_VARIABLE, (whole, name: string) => {
        if (name === ORDER_VARIABLES.first || variables(name) !== undefined) return whole
        note(declaration.line, `${name} is taken as each item's place in its list, counted from 0`)
        return whole.replace(name, ORDER_VARIABLES.first)
      })
      .replace(/sibling-index\(\)/gi, `(var(${ORDER_VARIABLES.first}) + 1)`)
    return value === declaration.value ? declaration : { ...declaration, value }
  })
}

/**
 * The entries of an element's `animation` or `transition`, from its shorthands and longhands together.
 * Each comes with a stagger if its delay grows with an item's index.
 */
export function readTimings(
  kind: keyof typeof SHORTHANDS,
  given: Style,
  sheet: Sheet,
  note: Report,
): Timing[] {
  const variables = variablesOf(given, sheet)
  const style = kind === "animation" ? withOwnIndex(given, variables, note) : given
  const withOrder =
    (first?: string): Variables =>
    (name) =>
      Object.values<string>(ORDER_VARIABLES).includes(name) ? `${+(name === first)}` : variables(name)
  const timings = readEntries(kind, style, withOrder(), note)
  if (!style.some(({ value }) => value.includes(ORDER_VARIABLES.first))) return timings
  const probes = Object.entries(ORDER_VARIABLES).map(([from, name]) => ({
    from: from as Stagger["from"],
    later: readEntries(kind, style, withOrder(name), note),
  }))
  return timings.map((timing, index) => {
    for (const { from, later } of probes) {
      const each = +((later[index]?.delay ?? 0) - (timing.delay ?? 0)).toFixed(6)
      if (each > 0) return { ...timing, stagger: { each, ...(from !== "first" && { from }) } }
    }
    return timing
  })
}
