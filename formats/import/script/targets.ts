import type { Stagger, Trigger } from "keyspring"
import { staggerDelay } from "keyspring/studio"
import { splitItems } from "../../export/conventions.ts"
import type { Draft, Subject } from "../draft.ts"
import { parentOfItems, staggeredLayer, subjectAt, triggerOf } from "../subjects.ts"
import { splitValue } from "../values.ts"
import { EACH_ITEM, Opaque, type Known } from "./known.ts"
import type { Place } from "./walk.ts"

/** A layer that a call animates, and how much later than the call's own delay it starts. */
export interface Placement {
  layer: string
  delay: number
  stagger?: Stagger
}

const LOOKUPS = new Map([
  ["querySelector", ""],
  ["querySelectorAll", ""],
  ["toArray", ""],
  ["$", ""],
  ["getElementById", "#"],
  ["getElementsByClassName", "."],
])

/** The selectors, or else the names, of the elements that `value` stands for. */
function elementsOf(value: Known, depth = 0): (string | Subject)[] {
  if (typeof value === "string") return value.includes("\\") ? [value] : splitValue(value, ",")
  if (Array.isArray(value) && depth < 4)
    return value.slice(0, 100).flatMap((item) => elementsOf(item, depth + 1))
  if (!(value instanceof Opaque)) return [{ key: "", name: "box" }]
  const [first] = value.args ?? []
  if (value.path === EACH_ITEM) return elementsOf(first, depth + 1)
  if (typeof first === "string" && LOOKUPS.has(value.name)) return elementsOf(LOOKUPS.get(value.name) + first)
  if (/^(current|value|nativeElement)$/.test(value.name) && !value.args && value.origin)
    return elementsOf(value.origin, depth + 1)
  const name = value.variable ?? value.name
  return [{ key: name, name: name.replace(/(Ref|El|Element)$/, "") }]
}

/** The layers for a call's targets. With a `stagger`, one selector stands for the items of a list. */
export function placeTargets(value: Known, draft: Draft, stagger?: Stagger): Placement[] {
  return elementsOf(value).map((element, index, { length }) => {
    const isItems = typeof element === "string" && splitItems(element)
    if (!isItems && (!stagger || length > 1)) {
      const layer = draft.layerOf(typeof element === "string" ? subjectAt(element) : element)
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

const EVENT_TRIGGERS = new Map<string, Trigger["type"]>([
  ["click", "click"],
  ["mouseenter", "hover"],
  ["mouseover", "hover"],
  ["pointerenter", "hover"],
  ["mousedown", "press"],
  ["pointerdown", "press"],
  ["focus", "focus"],
  ["focusin", "focus"],
  ["hover", "hover"],
  ["press", "press"],
  ["inView", "inView"],
  ["load", "load"],
  ["DOMContentLoaded", "load"],
])

/** The name and trigger of the clip for what one function starts. */
export function describeGroup(
  { name, heading, event }: Place["group"],
  draft: Draft,
): { name: string; trigger?: Trigger } {
  if (heading) return { name: heading.name, trigger: triggerOf(heading, draft) }
  if (!event) return { name: name ?? "main" }
  const type = EVENT_TRIGGERS.get(event.type) ?? "manual"
  const layer = type === "load" || type === "manual" ? undefined : placeTargets(event.target, draft)[0]?.layer
  return {
    name: name ?? event.type,
    trigger: { type, layer, ...(type === "inView" && !event.isUndone && { once: true }) },
  }
}
