// The `@keyframes` of one clip. Layers that move alike share a rule, and those that differ only in a few values
// take these from variables.
import { parseEasing, toCssName } from "keyspring/studio"
import { groupBy } from "../../group-by.ts"
import { slug } from "../../names.ts"
import { OWN_VALUE } from "../conventions.ts"
import { changesWhenCalm, narrowed, propertiesOf, type Effect, type EffectFrame } from "../plan/effects.ts"
import type { Note, Styles } from "../plan/plan.ts"
import type { SheetPart } from "./elements.ts"
import {
  block,
  compactBlock,
  declarations,
  mainEasing,
  separateJumps,
  wrapEasing,
  type Namer,
} from "./syntax.ts"

/** From this many layers on, one rule with variables is shorter than a rule for each. */
const FEWEST_ALIKE = 3

/** More variables than these on each layer would be harder to read than its own keyframes. */
const MOST_VARIABLES = 4

/** Equal keyframes share a line, where there are few enough for anyone to read. */
const MOST_JOINED_FRAMES = 40

interface Use {
  part: SheetPart
  effect: Effect
}

export interface Keyframes {
  rules: string[]
  /** The rules that take their place when motion is reduced. */
  calmRules: string[]
  /** The name of the rule that plays each effect, and the variables that its element must declare. */
  uses: Map<Effect, { name: string; variables: Styles }>
}

function withoutOwnValues(styles: Styles): Styles {
  return Object.fromEntries(Object.entries(styles).filter(([, value]) => value !== OWN_VALUE))
}

function rowsOf(given: EffectFrame[], main: string, canBeEarly: boolean, note: Note): string[] {
  const rows: { offsets: string[]; lines: string[]; text: string }[] = []
  const frames = separateJumps(given, canBeEarly)
  // After its end an animation shows the last easing's output, so a closing jump needs one that arrives.
  const closing = frames[frames.length - 2]
  if (closing && !closing.easing && parseEasing(main)(1) !== 1) closing.easing = "linear"
  for (const { offset, styles, easing = main } of frames) {
    const isEnd = !(offset % 1)
    const label = given.length === 2 && isEnd ? ["from", "to"][offset] : `${Math.round(offset * 1e9) / 1e7}%`
    // An end that is left out takes the element's own value, and the shorthand's easing.
    const lines = declarations(isEnd && easing === main ? withoutOwnValues(styles) : styles, note)
    if (easing !== main) lines.push(`animation-timing-function: ${wrapEasing(easing)};`)
    const text = lines.join()
    const twin = given.length <= MOST_JOINED_FRAMES && rows.find((row) => row.text === text)
    if (twin) twin.offsets.push(label)
    else if (lines.length) rows.push({ offsets: [label], lines, text })
  }
  return rows.map(({ offsets, lines }) => compactBlock(offsets.join(", "), lines))
}

function calmRowsOf(effect: Effect, canBeEarly: boolean, note: Note): string[] {
  const fades = narrowed(
    effect,
    propertiesOf(effect).filter((property) => !Object.hasOwn(effect.calm, property)),
  )
  const poses = Object.values(effect.calm)
  const standing = Object.assign(
    {},
    ...poses.filter(({ length }) => length === 2).map(([{ styles }]) => styles),
  )
  const lists = [
    [0, 1].map((offset) => ({ offset, styles: standing })),
    ...poses.filter(({ length }) => length > 2),
  ]
  return [
    ...(propertiesOf(fades).length ? rowsOf(fades.frames, mainEasing(effect), canBeEarly, note) : []),
    ...lists.flatMap((frames) => rowsOf(frames, "linear", true, note)),
  ]
}

/** Every frame of an effect, the calm ones too. Effects of one shape have equally many. */
const allFrames = ({ frames, calm }: Effect): EffectFrame[] => [...frames, ...Object.values(calm).flat()]

/** All of an effect but its values. The element's own value counts as shape, since no variable can stand for it. */
function shapeOf({ effect, part }: Use): string {
  const frames = allFrames(effect).map(({ offset, easing, styles }) => {
    const properties = Object.keys(styles).map((name) => (styles[name] === OWN_VALUE ? `${name} own` : name))
    // The one easing of a single move is in the shorthand.
    return `${offset} ${effect.frames.length > 2 && easing} ${properties}`
  })
  return `${Boolean(part.target.stagger)} ${effect.frames.length} ${frames.join(";")}`
}

/** The effect that all of `uses` play, with variables where their values differ, and each one's variables. */
function generalise(uses: Use[], claim: Namer): { effect: Effect; variables: Styles[] } | undefined {
  const tables = uses.map(({ effect }) => allFrames(effect))
  const names = new Map<string, string>()
  const variables = uses.map((): Styles => ({}))
  const { effect } = uses[0]
  const frames = tables[0].map((frame, row) => {
    const cells = Object.entries(frame.styles).map(([property, value]) => {
      const column = tables.map((table) => table[row].styles[property])
      if (column.every((other) => other === value)) return [property, value]
      const key = JSON.stringify([property, column])
      const place = frame.offset % 1 ? "via" : ["from", "to"][frame.offset]
      const name = names.get(key) ?? claim(`--${slug(toCssName(property), "value")}-${place}`)
      names.set(key, name)
      column.forEach((text, index) => (variables[index][name] = text))
      return [property, `var(${name})`]
    })
    return { ...frame, styles: Object.fromEntries(cells) }
  })
  if (names.size > MOST_VARIABLES) return
  const own = frames.splice(0, effect.frames.length)
  const calm = Object.entries(effect.calm).map(([property, { length }]) => [
    property,
    frames.splice(0, length),
  ])
  return { effect: { ...effect, frames: own, calm: Object.fromEntries(calm) }, variables }
}

/** Sorts effects of one shape into sets that can play one rule. */
function share(uses: Use[], claim: Namer): { uses: Use[]; effect: Effect; variables?: Styles[] }[] {
  if (uses.length === 1) return [{ uses, effect: uses[0].effect }]
  const equal = [
    ...groupBy(uses, ({ effect }) => JSON.stringify(allFrames(effect).map(({ styles }) => styles))).values(),
  ]
  const canVary = equal.length >= FEWEST_ALIKE && !uses.some(({ effect }) => effect.adds)
  const general = canVary ? generalise(uses, claim) : undefined
  return general ? [{ uses, ...general }] : equal.map((same) => ({ uses: same, effect: same[0].effect }))
}

/** Whether a declaration gives one layer its own value in keyframes that it shares. */
export function isKeyframeVariable(declaration: string): boolean {
  return /^--[\w-]+-(from|via|to)(-\d+)?:/.test(declaration)
}

/** `spark-1` and `spark-2` give `spark`. */
export function commonStem(names: string[]): string {
  const [first, ...others] = names.map((name) => name.split("-"))
  return first.filter((word) => others.every((words) => words.includes(word))).join("-")
}

function wantedName(uses: Use[], scope: string): string {
  const [{ part, effect }] = uses
  const stem = commonStem(uses.map((use) => use.part.target.name))
  const isAlone = stem && part.effects.length === 1
  const words = [scope, stem, slug(part.clip.name, "clip"), isAlone ? "" : effect.label].join("-").split("-")
  return [...new Set(words.filter(Boolean))].join("-")
}

/** `scope` starts every name, and `claim` makes it unique. */
export function writeKeyframes(parts: SheetPart[], scope: string, claim: Namer, note: Note): Keyframes {
  const result: Keyframes = { rules: [], calmRules: [], uses: new Map() }
  const all = parts.flatMap((part) => part.effects.map((effect): Use => ({ part, effect })))
  const shapes = all.length > 1 ? [...groupBy(all, shapeOf).values()] : all.map((use) => [use])
  for (const { uses, effect, variables } of shapes.flatMap((alike) => share(alike, claim))) {
    const [{ part }] = uses
    const name = claim(wantedName(uses, scope))
    const canBeEarly = Boolean(part.target.stagger)
    result.rules.push(
      block(`@keyframes ${name}`, rowsOf(effect.frames, mainEasing(effect), canBeEarly, note)),
    )
    if (changesWhenCalm(effect) && part.clip.trigger.type !== "scroll")
      result.calmRules.push(block(`@keyframes ${name}`, calmRowsOf(effect, canBeEarly, note)))
    uses.forEach((use, index) => result.uses.set(use.effect, { name, variables: variables?.[index] ?? {} }))
  }
  return result
}
