import { boxOf, crossesView, intoSpace, spaceOf } from "./box.ts"
import type { Vector } from "./flight.ts"
import { withoutOverlays } from "../native/overlay.ts"
import { pinAll, putBack } from "./pin.ts"
import { ancestorsOf, carryOver, measure, watched, type Place } from "./snapshot.ts"

/**
 * Takes elements out of the flow and holds each where it stood at its place, until the animations that come
 * back for it are cancelled. The elements must be on the page. A flight goes on to its end.
 */
export function pinPlaces(places: Place[]): Map<Element, Animation[]> {
  const locate = (element: Element, parent: Element): Vector => intoSpace(boxOf(element), spaceOf(parent))
  return withoutOverlays(() => {
    // Leaving the flow may move the parent, so they leave it before their boxes are worked out.
    const sized = new Map(
      places.map(({ element, box, look, parent }) => {
        // The measured size is the more exact, unless the element's own transform has changed it.
        const size = look!.size.map((rounded, axis) => {
          const exact = box[axis + 2] / parent!.inside!.scale[axis]
          return Math.abs(exact - rounded) < 1 ? exact : rounded
        })
        return [element, [0, 0, ...size]]
      }),
    )
    return pinAll(sized, locate, () => {
      const now = measure(sized.keys())
      for (const from of places) {
        const to = now.get(from.element)
        if (!to) continue
        const [box] = carryOver(from, to, (element) => watched.has(element))
        sized.set(from.element, intoSpace(box, to.parent!.inside!))
      }
    })
  })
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
