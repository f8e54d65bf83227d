import { parentOf, windowOf } from "../../dom/elements.ts"
import { pageScroller } from "../../dom/page.ts"
import { clamp } from "../../math.ts"

/** How near an edge, in pixels, the pointer starts to scroll. */
const EDGE = 50

/** Pixels a second at the very edge. */
const TOP_SPEED = 1000

const NAMES = {
  x: {
    overflow: "overflowX",
    at: "scrollLeft",
    content: "scrollWidth",
    view: "clientWidth",
    start: "left",
    end: "right",
  },
  y: {
    overflow: "overflowY",
    at: "scrollTop",
    content: "scrollHeight",
    view: "clientHeight",
    start: "top",
    end: "bottom",
  },
} as const

/**
 * Prepares to scroll whatever `element` lies in, the page included, as a drag begins. The function that comes
 * back scrolls for `seconds` with the pointer at `point` of the viewport, and only towards `heading`.
 */
export function autoScroller(
  element: Element,
  axis: "x" | "y",
): (point: number, heading: number, seconds: number) => void {
  const { overflow, at, content, view, start, end } = NAMES[axis]
  const page = pageScroller(element.ownerDocument)
  const scrollers: Element[] = []
  for (let parent = parentOf(element); parent && parent !== page; parent = parentOf(parent)) {
    if (/auto|scroll/.test(getComputedStyle(parent)[overflow])) scrollers.push(parent)
  }
  scrollers.push(page)
  // The dragged element itself adds to what can be scrolled, which would go on for ever.
  const limits = scrollers.map((scroller) => scroller[content] - scroller[view])

  return (point, heading, seconds) => {
    const size = windowOf(element)[axis === "x" ? "innerWidth" : "innerHeight"]
    scrollers.some((scroller, index) => {
      const box = scroller === page ? undefined : scroller.getBoundingClientRect()
      const gap =
        heading > 0 ? Math.min(box?.[end] ?? size, size) - point : point - Math.max(box?.[start] ?? 0, 0)
      if (gap >= EDGE || !heading) return false
      const before = scroller[at]
      const step = Math.sign(heading) * Math.ceil(TOP_SPEED * seconds * Math.min(1 - gap / EDGE, 1))
      // Right-to-left content scrolls below 0.
      scroller.scrollTo({ [start]: clamp(before + step, -limits[index], limits[index]), behavior: "instant" })
      return scroller[at] !== before
    })
  }
}
