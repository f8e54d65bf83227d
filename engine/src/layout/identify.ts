import { canAnimate } from "../dom/support.ts"
import { warnInDevelopment } from "../errors.ts"
import type { Place, Snapshot } from "./snapshot.ts"

export function warnOfRepeatedId(id: string): void {
  warnInDevelopment(`more than one element has the layout id "${id}"`)
}

/** The element of `elements` that has each id. Of several that are drawn, the last counts. */
export function byId(
  elements: Iterable<Element>,
  idOf: (element: Element) => string | null,
): Map<string, Element> {
  const found = new Map<string, Element>()
  for (const element of elements) {
    const id = idOf(element)
    if (id === null || (canAnimate() && !element.getClientRects().length)) continue
    if (found.has(id)) warnOfRepeatedId(id)
    found.set(id, element)
  }
  return found
}

/** Gives each element's earlier place: that of the element which had its id, or else its own. */
export function matchPlaces(
  snapshot: Snapshot,
  before: Map<string, Element>,
  idOf: (element: Element) => string | null,
): (element: Element) => Place | undefined {
  return (element) => {
    const id = idOf(element)
    return snapshot.get(id === null ? element : before.get(id)!)
  }
}

export function flipIdOf(element: Element): string | null {
  return element.getAttribute("data-flip-id")
}
