import { ownDisplacement } from "../../dom/geometry.ts"
import { setStyles } from "../../dom/set-styles.ts"
import { clamp } from "../../math.ts"

/** Where layout has `element` along `axis`, which no flight changes. */
function spanOf(element: HTMLElement, axis: "x" | "y"): [start: number, size: number] {
  return axis === "x" ? [element.offsetLeft, element.offsetWidth] : [element.offsetTop, element.offsetHeight]
}

/** `"xy"` is for grids, and rows that wrap. */
export type ReorderAxis = "x" | "y" | "xy"

function liesIn(element: HTMLElement, axis: "x" | "y", point: number): boolean {
  const [start, size] = spanOf(element, axis)
  return point >= start && point < start + size
}

function middleOf(element: HTMLElement, axis: "x" | "y"): number {
  const [start, size] = spanOf(element, axis)
  return start + size / 2
}

/** The axes along which layout has spread `elements`. */
export function detectAxis(elements: HTMLElement[]): ReorderAxis {
  const spreads = (axis: "x" | "y"): boolean => {
    const spans = elements.map((element) => spanOf(element, axis)).filter(([, size]) => size)
    // Offsets are rounded, so neighbours may seem to overlap by a pixel.
    return (
      Math.max(...spans.map(([start]) => start)) + 1 >=
      Math.min(...spans.map(([start, size]) => start + size))
    )
  }
  return !spreads("x") ? "y" : spreads("y") ? "xy" : "x"
}

/**
 * The place of the furthest item whose middle the leading edge of the one at `index` has been dragged past.
 * In another row of a grid, it is the place of the item under its middle.
 */
export function draggedIndex(
  elements: (HTMLElement | undefined)[],
  index: number,
  axes: ReorderAxis,
): number {
  const dragged = elements[index]!
  const moved = ownDisplacement(dragged)
  const [x, y] = (["x", "y"] as const).map((axis) => middleOf(dragged, axis) + moved[axis])
  const inReach = elements.map((element) => element && (axes !== "xy" || liesIn(element, "y", y)) && element)
  if (!inReach[index]) {
    const under = inReach.findIndex((element) => element && liesIn(element, "x", x))
    return under < 0 ? index : under
  }
  const axis = axes === "y" ? "y" : "x"
  const [home, size] = spanOf(dragged, axis)
  const start = home + moved[axis]
  let target = index
  inReach.forEach((element, other) => {
    if (!element || Math.abs(other - index) <= Math.abs(target - index)) return
    const [otherStart] = spanOf(element, axis)
    const middle = middleOf(element, axis)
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
  axis: ReorderAxis,
): number | undefined {
  const forwards = getComputedStyle(element).direction === "rtl" ? -1 : 1
  const steps: Record<string, number | undefined> = {
    ...(axis !== "x" && { ArrowDown: 1, ArrowUp: -1 }),
    ...(axis !== "y" && { ArrowRight: forwards, ArrowLeft: -forwards }),
    Home: -count,
    End: count,
  }
  const step = steps[key]
  return step && clamp(index + step, 0, count - 1)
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
