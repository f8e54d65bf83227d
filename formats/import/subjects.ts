import type { Stagger, Trigger } from "keyspring"
import { splitItems, type ClipHeading } from "../export/conventions.ts"
import { formatSelector, nameOf, parseSelectors } from "./css/selectors.ts"
import type { Draft, Subject } from "./draft.ts"

/** How many items stand in for those of a staggered list, which code does not show. */
export const SAMPLE_ITEMS = 3

/** The element that a selector picks. */
export function subjectAt(text: string): Subject {
  const [selector, another] = parseSelectors(text)
  if (!selector) return { key: text, name: "box" }
  const tidied = another ? text : formatSelector(selector)
  return { key: tidied, name: nameOf(selector), selector: tidied }
}

/** The trigger that the heading of one of our own clips tells of. */
export function triggerOf({ trigger, holder }: ClipHeading, draft: Draft): Trigger {
  return { ...trigger, layer: holder === undefined ? undefined : draft.layerOf(subjectAt(holder)) }
}

/** The layer for a staggered track over the items in `parent`, with sample items or words to move. */
export function staggeredLayer(draft: Draft, parent: Subject, by: Stagger["by"]): string {
  if (by) return draft.layerOf({ text: "Words that move", ...parent, type: "text" })
  const id = draft.layerOf(parent)
  for (let index = 1; index <= SAMPLE_ITEMS; index++) {
    draft.layerOf({ key: `${id} item ${index}`, name: `${id}-${index}`, parent })
  }
  return id
}

/** What picks the parent of the elements that `text` picks. */
function parentSelector(text: string): string {
  const [selector = []] = parseSelectors(text)
  const last = selector.at(-1)
  if (!last || selector.length < 2) return `:has(> ${text})`
  const [before, holds] = [formatSelector(selector.slice(0, -1)), `:has(> ${last.parts.join("")})`]
  if (last.combinator === ">") return before + holds
  return last.combinator === " " ? `:is(${before}, ${before} *)${holds}` : `:has(> ${text})`
}

/** The parent of the items that `selector` picks, and whether they are its words or letters. */
export function parentOfItems(selector: string): { parent: Subject; by?: Stagger["by"] } {
  const items = splitItems(selector)
  if (items) return { parent: subjectAt(items.parent), by: items.by }
  const name = `${subjectAt(selector).name}-list`
  return { parent: { key: `around ${selector}`, name, selector: parentSelector(selector), items: selector } }
}
