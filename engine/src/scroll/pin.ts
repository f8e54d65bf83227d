// A pinned element is `position: sticky` in a wrapper that is longer than it, so the browser holds it in place.
import type { Stop } from "../dom/listen.ts"
import { setStyles } from "../dom/set-styles.ts"

export interface Pin {
  /** The wrapper, which stays where the element was laid out. */
  spacer: HTMLElement
  /** Holds the element `top` pixels below the top of the viewport, for `length` pixels of scrolling. */
  fit(top: number, length: number): void
  remove: Stop
}

/** What places an element in its parent, and must place the wrapper instead. */
const PLACEMENT = ["margin-top", "margin-bottom", "grid-area", "flex", "order", "align-self"]
const OUT_OF_FLOW = ["position", "left", "top", "width"]

export function pin(element: HTMLElement): Pin {
  const [spacer, filler] = [0, 1].map(() => element.ownerDocument.createElement("div"))
  const style = getComputedStyle(element)
  const isOutOfFlow = style.position === "absolute"
  for (const name of isOutOfFlow ? [...PLACEMENT, ...OUT_OF_FLOW] : PLACEMENT)
    spacer.style.setProperty(name, style.getPropertyValue(name))
  const held = { position: "sticky", top: "0", left: "auto", "margin-top": "0", "margin-bottom": "0" }
  const restore = setStyles(element, held)
  element.replaceWith(spacer)
  spacer.append(element, filler)
  return {
    spacer,
    fit(top, length) {
      element.style.top = `${top}px`
      filler.style.height = `${Math.max(length, 0)}px`
    },
    remove() {
      restore()
      spacer.replaceWith(element)
    },
  }
}
