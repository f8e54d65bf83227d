import type { Stagger } from "keyspring"
import { staggerDelay } from "keyspring/studio"
import { splitItems } from "../../export/conventions.ts"
import type { Draft, Subject } from "../draft.ts"
import { parentOfItems, SAMPLE_ITEMS, staggeredLayer, subjectAt } from "../subjects.ts"
import { splitValue } from "../values.ts"
import { EACH_ITEM, initialOf, Opaque, type Known } from "./values/known.ts"

/** A draft, and what the script's own markup says about its elements. */
export interface ScriptDraft extends Draft {
  /** For the variable of each `ref`, the selectors of the elements that it is given. */
  references: Map<string, string[]>
}

/** A layer that a call animates, and how much later than the call's own delay it starts. */
export interface Placement {
  layer: string
  delay: number
  stagger?: Stagger
}

export interface PlacementOptions {
  stagger?: Stagger
  /** Such as `::before`. */
  pseudo?: string
  /** The call's line, for notes. */
  line?: number
}

/** A selector, or else a stand-in that is named after a variable. `by` picks its words or letters. */
interface Target {
  element: string | Subject
  by?: Stagger["by"] | "lines"
}

/** Functions that find elements by a text, and what makes a selector of that text. */
const LOOKUPS = new Map([
  ["querySelector", ""],
  ["querySelectorAll", ""],
  ["toArray", ""],
  ["selector", ""],
  ["createDrawable", ""],
  ["$", ""],
  ["jQuery", ""],
  ["getElementsByTagName", ""],
  ["getElementById", "#"],
  ["getElementsByClassName", "."],
])

const SPLITTERS = /\b(SplitText|SplitType|splitText|text\.split)\b/
const PIECES = new Map<string, Target["by"]>([
  ["chars", "letters"],
  ["words", "words"],
  ["lines", "lines"],
])

const MOST_TARGETS = 100
const DEEPEST = 8

/** The selector of what a lookup is made in, such as `card` in `card.querySelector(".title")`. */
function selectorAround({ origin }: Opaque, draft: ScriptDraft, depth: number): string {
  const outer = origin?.origin
  const [first, another] = outer && outer.path !== "document" ? targetsOf(outer, draft, depth + 1) : []
  return typeof first?.element === "string" && !another ? `${first.element} ` : ""
}

function targetsOfUnknown(value: Opaque, draft: ScriptDraft, depth: number): Target[] {
  const inner = (part: Known): Target[] => targetsOf(part, draft, depth + 1)
  const { name, args, origin } = value
  const [first] = args ?? []
  if (value.path === EACH_ITEM) return inner(first)
  if (args && LOOKUPS.has(name)) {
    const around = selectorAround(value, draft, depth)
    if (typeof first !== "string") return inner(first)
    return inner(LOOKUPS.get(name) + first).map(({ element }) => ({ element: around + (element as string) }))
  }
  if (!args && origin?.args && PIECES.has(name) && SPLITTERS.test(origin.path))
    return inner(origin.args[0]).map((target) => ({ ...target, by: PIECES.get(name) }))
  if (!args && origin && /^(current|value|nativeElement)$/.test(name)) return inner(origin)
  if (!args && origin && name === "children")
    return inner(origin).map(({ element }) => ({
      element: typeof element === "string" ? `${element} > *` : element,
    }))
  const variable = value.variable ?? name
  const selectors = draft.references.get(variable)
  if (selectors) return selectors.map((element) => ({ element }))
  return [{ element: { key: variable, name: variable.replace(/(Ref|El|Element)$/, "") } }]
}

function targetsOf(value: Known, draft: ScriptDraft, depth = 0): Target[] {
  if (typeof value === "string")
    return (value.includes("\\") ? [value] : splitValue(value, ",")).map((element) => ({ element }))
  if (depth < DEEPEST && Array.isArray(value))
    return value.slice(0, MOST_TARGETS).flatMap((item) => targetsOf(item, draft, depth + 1))
  if (depth < DEEPEST && value instanceof Opaque) {
    const first = initialOf(value)
    return typeof first === "string"
      ? targetsOf(first, draft, depth + 1)
      : targetsOfUnknown(value, draft, depth)
  }
  return [{ element: { key: "", name: "box" } }]
}

/** How many elements `value` stands for. Without markup to count them in, a list has the sample number. */
export function countTargets(value: Known, draft: ScriptDraft): number {
  const targets = targetsOf(value, draft)
  const found = targets.flatMap(({ element, by }) =>
    typeof element === "string" && !by ? (draft.scene?.select(element) ?? []) : [],
  )
  return found.length || (targets.length > 1 ? targets.length : SAMPLE_ITEMS)
}

/** The one selector for all the items that a stagger runs over, if the targets are not simply listed one by one. */
function jointSelector(value: Known, targets: Target[], draft: ScriptDraft): string | undefined {
  const selectors = targets.map(({ element }) => element)
  if (targets.length < 2 || !selectors.every((element) => typeof element === "string")) return
  const picksSeveral = (selector: string): boolean =>
    draft.scene ? draft.scene.select(selector).length > 1 : /(^|[\s>])([a-z]\w*|\*)$/i.test(selector)
  return !Array.isArray(value) && selectors.some(picksSeveral) ? `:is(${selectors.join(", ")})` : undefined
}

function placeSplitText(
  { element, by }: Target,
  draft: ScriptDraft,
  { stagger, line }: PlacementOptions,
): Placement {
  if (by === "lines") draft.note(line, "A clip cannot split a text into lines, so its words move one by one")
  const pieces = by === "letters" ? by : "words"
  const layer = staggeredLayer(draft, typeof element === "string" ? subjectAt(element) : element, pieces)
  return { layer, delay: 0, stagger: { each: 0, ...stagger, by: pieces } }
}

/** The layers for a call's targets. With a `stagger`, one selector stands for the items of a list. */
export function placeTargets(value: Known, draft: ScriptDraft, options: PlacementOptions = {}): Placement[] {
  const { stagger, pseudo = "", line } = options
  const listed = targetsOf(value, draft)
  if (!listed.length) draft.note(line, "The elements that this animates are computed, so it is left out")
  const joint = stagger && jointSelector(value, listed, draft)
  const targets: Target[] = joint ? [{ element: joint }] : listed
  return targets.map((target, index, { length }) => {
    if (target.by) return placeSplitText(target, draft, options)
    const { element } = target
    const isItems = typeof element === "string" && splitItems(element)
    if (!isItems && (!stagger || length > 1)) {
      const layer = draft.layerOf(typeof element === "string" ? subjectAt(element + pseudo) : element)
      return { layer, delay: stagger ? staggerDelay(stagger, index, length) : 0 }
    }
    const { parent, by } =
      typeof element === "string" ? parentOfItems(element) : { parent: element, by: undefined }
    return {
      layer: staggeredLayer(draft, parent, by),
      delay: 0,
      stagger: { each: 0, ...stagger, ...(by && { by }) },
    }
  })
}
