import { childrenOf, contains, lineageOf, parentOf, type Element } from "./dom.ts"
import type { Naming } from "./naming.ts"
import type { State } from "./states.ts"

/** How many places after `first` its sibling is that holds `element`, or 0 if there is no such sibling. */
function placesAfter(first: Element, element: Element): number {
  const siblings = childrenOf(parentOf(first)!)
  return Math.max(siblings.findIndex((sibling) => contains(sibling, element)) - siblings.indexOf(first), 0)
}

/** A selector that `holder` matches while another element, or it itself, is in `state`. */
export function conditionOn(holder: Element, { element, condition }: State, naming: Naming): string {
  if (holder === element) return condition
  if (contains(holder, element)) return `:has(${naming.selectorWithin(holder, element)}${condition})`
  const carrier = naming.selectorOf(element) + condition
  if (contains(element, holder)) return `${carrier} *`
  const places = placesAfter(element, holder)
  if (places)
    return `${carrier} ${places === 1 ? "+" : "~"} *${parentOf(holder) === parentOf(element) ? "" : " *"}`
  const around = lineageOf(holder).find((outer) => contains(outer, element))!
  const own = around.name === "body" ? "" : naming.selectorOf(around)
  return `${own}:has(${naming.selectorWithin(around, element)}${condition}) *`
}

/** The element whose layer carries the trigger of a clip that moves `moved` in `state`. */
export function holderOf({ type, element }: State, moved: Element[]): Element {
  const holdsAll = (outer: Element): boolean => moved.every((each) => contains(outer, each))
  if (type !== "manual" || holdsAll(element)) return element
  if (moved.every((each) => contains(element, each) || placesAfter(element, each)))
    return childrenOf(parentOf(element)!).find(holdsAll) ?? element
  const around = lineageOf(element).find(holdsAll)!
  return around.name === "body" ? element : around
}
