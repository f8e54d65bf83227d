import { clamp } from "../math.ts"
import { holdStyles } from "../native/effect.ts"
import { boxOf, crossesView, intoSpace, spaceOf } from "./box.ts"
import { pinAll, putBack } from "./pin.ts"
import { ancestorsOf, carryOver, measure, watched, type Place } from "./snapshot.ts"
import { asLaidOut } from "./unturn.ts"
import { reachOf, sizeOf, subtract, WIDTH, type Vector } from "./vector.ts"

/** The holds that make each static parent the containing block of its leaving children. */
const positioned = /* @__PURE__ */ new WeakMap<Element, Animation[]>()

function hasAbsoluteDescendant(parent: Element): boolean {
  return [...parent.querySelectorAll<HTMLElement>("*")].some(
    (element) => !parent.contains(element.offsetParent) && getComputedStyle(element).position === "absolute",
  )
}

/**
 * Makes a static parent the containing block of a leaving child, which then scrolls and flies with it. A parent
 * is left alone if that would move other elements. Every leaver has a hold of its own, since each ends alone.
 */
function holdParent(parent: Element): Animation[] {
  const holds = positioned.get(parent)?.filter(({ playState }) => playState !== "idle") ?? []
  if (!holds.length && (getComputedStyle(parent).position !== "static" || hasAbsoluteDescendant(parent)))
    return []
  const hold = holdStyles(parent, { position: "relative", inset: "auto" })
  // The browser would otherwise drop it as soon as the next one covers it.
  hold.persist()
  positioned.set(parent, [...holds, hold])
  return [hold]
}

/** Whether taking the element out of the flow has left a scroller too short for where it was scrolled to. */
function wasClamped(from: Place, to: Place): boolean {
  const earlier = ancestorsOf(from)
  return ancestorsOf(to).some(({ element, inside }) => {
    const before = earlier.find((ancestor) => ancestor.element === element)?.inside
    const { scrollTop, scrollHeight, clientHeight, scrollLeft, scrollWidth, clientWidth } = element
    const [left, top] = (before ?? inside!).scroll.split(" ").map((position) => Math.abs(+position))
    const isClampedDown = top > Math.abs(scrollTop) && top > scrollHeight - clientHeight
    return isClampedDown || (left > Math.abs(scrollLeft) && left > scrollWidth - clientWidth)
  })
}

/** The point of a box, from 0 to 1 on each axis, that stayed put as its size changed. */
function fixedPointOf(before: Place, after: Place): Vector {
  const change = subtract(after.box, before.box)
  return sizeOf(change).map((growth, axis) =>
    Math.abs(growth) > 1 ? clamp(-change[axis] / growth, 0, 1) : 0,
  )
}

/** Ties a pinned element to a point of its parent, so that it stays put when the parent's size changes again. */
function tieTo(element: Element, point: Vector): Animation[] {
  const parent = element.parentElement!
  if (!reachOf(point) || (element as HTMLElement).offsetParent !== parent) return []
  const { left, top } = getComputedStyle(element)
  const tie = (inset: string, part: number, length: number): string =>
    `calc(${inset} + ${part * 100}% - ${part * length}px)`
  return [
    holdStyles(element, {
      left: tie(left, point[0], parent.clientWidth),
      top: tie(top, point[1], parent.clientHeight),
    }),
  ]
}

/** The measured size is the more exact, unless the element's own transform has changed it. */
function exactSizeOf({ box, look, parent }: Place): Vector {
  return look!.size.map((rounded, axis) => {
    const exact = box[WIDTH + axis] / parent!.inside!.scale[axis]
    return Math.abs(exact - rounded) < 1 ? exact : rounded
  })
}

function locate(element: Element, parent: Element): Vector {
  return intoSpace(boxOf(element), spaceOf(parent))
}

function pinInPlace(places: Place[]): Map<Element, Animation[]> {
  const parentHolds = places.map(({ parent }) => holdParent(parent!.element))
  const boxes = new Map(places.map((place) => [place.element, [0, 0, ...exactSizeOf(place)]]))
  const ties = new Map<Element, Vector>()
  // Leaving the flow may move the parent, so they leave it before their boxes are worked out.
  const pinned = pinAll(boxes, locate, () => {
    const now = measure(boxes.keys())
    for (const from of places) {
      const to = now.get(from.element)
      if (!to) continue
      const [box, frame] = wasClamped(from, to)
        ? [from.box]
        : carryOver(from, to, (element) => watched.has(element))
      boxes.set(from.element, intoSpace(box, to.parent!.inside!))
      if (!frame) ties.set(from.element, fixedPointOf(from.parent!, to.parent!))
    }
  })
  places.forEach(({ element }, index) =>
    pinned.get(element)!.push(...parentHolds[index], ...tieTo(element, ties.get(element) ?? [])),
  )
  return pinned
}

/**
 * Takes elements out of the flow and holds each where it stood at its place, until the animations that come
 * back for it are cancelled. The elements must be on the page. A flight goes on to its end.
 */
export function pinPlaces(places: Place[]): Map<Element, Animation[]> {
  if (!places.length) return new Map()
  const elements = places.map(({ element }) => element)
  return asLaidOut(elements, () => pinInPlace(places))
}

/** Puts removed elements back into their old parents, and gives the places of those that are worth showing. */
export function restoreRemoved(places: Place[]): Place[] {
  const removed = new Set(places.map(({ element }) => element))
  return places.filter((place) => {
    const { element, parent, box } = place
    // What lies inside another that leaves goes with it.
    const isOutermost = !ancestorsOf(place).some((ancestor) => removed.has(ancestor.element))
    const shows = isOutermost && parent?.element.isConnected && crossesView(element, box)
    if (shows) putBack(element, parent.element)
    return shows
  })
}
