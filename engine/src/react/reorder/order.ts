import { ownDisplacement } from "../../dom/geometry.ts"
import { setStyles } from "../../dom/set-styles.ts"

/** Where layout has `element` along `axis`, which no flight changes. */
function spanOf(element: HTMLElement, axis: "x" | "y"): [start: number, size: number] {
  return axis === "x" ? [element.offsetLeft, element.offsetWidth] : [element.offsetTop, element.offsetHeight]
}

/** The place of the furthest item whose middle the leading edge of the one at `index` has been dragged past. */
export function draggedIndex(elements: (HTMLElement | undefined)[], index: number, axis: "x" | "y"): number {
  const [home, size] = spanOf(elements[index]!, axis)
  const start = home + ownDisplacement(elements[index]!)[axis]
  let target = index
  elements.forEach((element, other) => {
    if (!element || Math.abs(other - index) <= Math.abs(target - index)) return
    const [otherStart, otherSize] = spanOf(element, axis)
    const middle = otherStart + otherSize / 2
    if (otherStart > home ? start + size > middle : otherStart < home && start < middle) target = other
  })
  return target
}

/** The place to which `key` sends the item at `index`, if it is a key that moves items. */
export function keyedIndex(
  key: string,
  element: Element,
  index: number,
  count: number,
  axis: "x" | "y",
): number | undefined {
  const forwards = getComputedStyle(element).direction === "rtl" ? -1 : 1
  const steps = axis === "y" ? { ArrowDown: 1, ArrowUp: -1 } : { ArrowRight: forwards, ArrowLeft: -forwards }
  const step = { ...steps, Home: -count, End: count }[key as "Home"] as number | undefined
  return step && Math.min(Math.max(index + step, 0), count - 1)
}

/** A place for messages to screen readers. It lies outside the list, which may hold only its items. */
export function createAnnouncer({ body }: Document): HTMLElement {
  const region = body.appendChild(body.ownerDocument.createElement("div"))
  region.setAttribute("aria-live", "assertive")
  setStyles(region, {
    position: "fixed",
    top: "0",
    width: "1px",
    height: "1px",
    overflow: "hidden",
    "clip-path": "inset(50%)",
  })
  return region
}
