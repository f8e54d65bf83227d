// An entrance may start where no scrolling would ever show it: beside the viewport, or under its parent's edge.
// An observer sees only where an element is drawn, so for such a one the place that layout gave it is watched too.
import { parentOf, windowOf } from "../dom/elements.ts"
import { centerOf, layoutSize, ownDisplacement } from "../dom/geometry.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { canAnimate } from "../dom/support.ts"
import {
  inView,
  observeIntersection,
  thresholdOf,
  type InViewHandler,
  type InViewOptions,
} from "./in-view.ts"

type Edges = Pick<DOMRect, "left" | "top" | "right" | "bottom">

function overlap(a: Edges, b: Edges): Edges {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  }
}

function areaOf({ left, top, right, bottom }: Edges): number {
  return Math.max(right - left, 0) * Math.max(bottom - top, 0)
}

function shows(box: Edges, view: Edges, threshold: number): boolean {
  const part = areaOf(overlap(box, view)) / areaOf(box)
  return part > 0 && part >= threshold
}

/** Where the element would be on screen without its transforms. */
function placeOf(element: Element): Edges {
  const [center, moved, size] = [centerOf(element), ownDisplacement(element), layoutSize(element)]
  const [left, top] = [center.x - moved.x - size.x / 2, center.y - moved.y - size.y / 2]
  return { left, top, right: left + size.x, bottom: top + size.y }
}

/** What a little more scrolling could show around `place`: the viewport's width, less what ancestors cut off. */
function reachAround(element: Element, place: Edges): Edges {
  const { innerWidth, innerHeight, document } = windowOf(element)
  let reach = {
    left: 0,
    top: place.top - innerHeight / 2,
    right: innerWidth,
    bottom: place.bottom + innerHeight / 2,
  }
  for (let parent = parentOf(element); parent && parent !== document.body; parent = parentOf(parent)) {
    if (/hidden|clip/.test(getComputedStyle(parent).overflow))
      reach = overlap(reach, parent.getBoundingClientRect())
  }
  return reach
}

/** The nearest ancestor that has a box to observe. */
function boxedParentOf(element: Element): Element | null {
  const parent = parentOf(element)
  return parent && getComputedStyle(parent).display === "contents" ? boxedParentOf(parent) : parent
}

/** Reports whether the place of `element` is in view, from the moment at which the element is out of reach there. */
function watchPlace(
  element: Element,
  options: InViewOptions,
  onChange: (isIn: boolean, entry: IntersectionObserverEntry) => void,
): Stop {
  const threshold = thresholdOf(options)
  const parent = boxedParentOf(element) ?? element
  let isIn = false
  let isParentSeen = false
  const onEntry = (entry: IntersectionObserverEntry): void => {
    isParentSeen = entry.isIntersecting
    const place = isParentSeen && placeOf(element)
    const isPlaceSeen = place && shows(place, entry.intersectionRect, threshold)
    if (isPlaceSeen === isIn) return
    if (isPlaceSeen && shows(element.getBoundingClientRect(), reachAround(element, place), threshold)) return
    onChange((isIn = isPlaceSeen), entry)
  }
  let stopObserving = observeIntersection(parent, options, 0, onEntry)
  // The parent crosses no threshold as the place scrolls into view, so it is asked anew.
  const lookAgain = (): void => {
    if (!isParentSeen) return
    isParentSeen = false
    stopObserving()
    stopObserving = observeIntersection(parent, options, 0, onEntry)
  }
  const view = windowOf(element)
  return stopAll([
    listen(view, "scroll", lookAgain, true),
    listen(view, "resize", lookAgain),
    () => stopObserving(),
  ])
}

/** Reports when `element` comes into view and leaves it. One that `isDisplaced` is also in view while its place is. */
export function watchInView(
  element: Element,
  options: InViewOptions,
  isDisplaced: boolean,
  onChange: (isIn: boolean, entry: IntersectionObserverEntry) => void,
): Stop {
  const seen = { itself: false, place: false }
  const note = (what: keyof typeof seen, isIn: boolean, entry: IntersectionObserverEntry): void => {
    const wasIn = seen.itself || seen.place
    seen[what] = isIn
    if (wasIn !== (seen.itself || seen.place)) onChange(!wasIn, entry)
  }
  const onEnter: InViewHandler = (_, entry) => {
    note("itself", true, entry)
    return (last) => note("itself", false, last)
  }
  const stops = [inView(element, onEnter, options)]
  if (isDisplaced && canAnimate())
    stops.push(watchPlace(element, options, (isIn, entry) => note("place", isIn, entry)))
  return stopAll(stops)
}
