import { parentOf } from "../dom/elements.ts"
import { canAnimate } from "../dom/support.ts"
import { boxOf, intoSpace, LEAST_MOVE, outOfSpace, spaceOf, type Space } from "./box.ts"
import { lookOf, type Look } from "./look.ts"
import { asLaidOut } from "./unturn.ts"
import { reachOf, subtract, type Vector } from "./vector.ts"

/** Where layout had an element at one moment, with no flight applied, and likewise each of its ancestors. */
export interface Place {
  element: Element
  /** In the viewport. */
  box: Vector
  parent?: Place

  /** It is sticky or fixed, so scrolling does not carry it as it carries its parent. */
  floats: boolean
  /** Only for what was asked for, and not for its ancestors. */
  look?: Look
  /** Only for an ancestor. */
  inside?: Inside
}

/** What an ancestor is to the elements inside it. */
interface Inside extends Space {
  /** Its scroll position and its size, as text to compare. */
  scroll: string
  size: string
  transformed: boolean
  /** Itself and its own ancestors, nearest first. */
  lineage: Place[]
}

/** The places of those elements that were drawn. */
export type Snapshot = Map<Element, Place>

/** Every element that some scope animates. Its descendants leave its movement to that scope. */
export const watched = /* @__PURE__ */ new WeakSet<Element>()

/** Measures `elements` in one batch. It must run inside `asLaidOut`. */
export function measure(elements: Iterable<Element>): Snapshot {
  const places: Snapshot = new Map()

  function placeOf(element: Element, style: CSSStyleDeclaration): Place {
    let place = places.get(element)
    if (!place) {
      const floats = /fixed|sticky/.test(style.position)
      place = { element, box: boxOf(element), parent: ancestorOf(element), floats }
      places.set(element, place)
    }
    return place
  }

  function ancestorOf(child: Element): Place | undefined {
    const element = parentOf(child)
    if (!element || places.get(element)?.inside) return places.get(element!)
    const style = getComputedStyle(element)
    const place = placeOf(element, style)
    place.inside = {
      ...spaceOf(element, place.parent?.inside),
      lineage: [place, ...ancestorsOf(place)],
      scroll: `${element.scrollLeft} ${element.scrollTop}`,
      size: `${element.clientWidth} ${element.clientHeight}`,
      transformed: style.transform + style.translate + style.scale !== "nonenonenone",
    }
    return place
  }

  const snapshot: Snapshot = new Map()
  for (const element of elements) {
    watched.add(element)
    const style = getComputedStyle(element)
    const place = placeOf(element, style)
    place.look = lookOf(element, style, place.box)
    if (place.look.size.some(Boolean)) snapshot.set(element, place)
  }
  return snapshot
}

/** Where `elements` are now. Where nothing is drawn, as in jsdom, none has a place. */
export function takeSnapshot(elements: Iterable<Element>): Snapshot {
  const list = canAnimate() ? [...elements] : []
  return asLaidOut(list, () => measure(list))
}

/** The ancestors of `place`, nearest first, up to but not including `frame`. */
export function ancestorsOf(place: Place, frame?: Element): Place[] {
  const all = place.parent?.inside!.lineage ?? []
  return frame
    ? all.slice(
        0,
        all.findIndex(({ element }) => element === frame),
      )
    : all
}

/**
 * The box of `from`, brought into the present viewport of `to` so that the two can be compared.
 * They are compared inside a frame: the nearest ancestor of both that has scrolled, floats, is transformed,
 * or for which `isFrame` holds. Whatever happened to the frame, or outside it, is not their movement.
 */
export function carryOver(
  from: Place,
  to: Place,
  isFrame: (element: Element) => boolean,
): [box: Vector, frame?: Element] {
  const sharedAncestors = (place: Place): Place[] => {
    const ancestors = place.floats ? [] : ancestorsOf(place)
    return ancestors.slice(0, ancestors.findIndex(({ floats }) => floats) + 1 || undefined)
  }
  const earlier = sharedAncestors(from)
  for (const { element, floats, inside } of sharedAncestors(to)) {
    const before = earlier.find((ancestor) => ancestor.element === element)?.inside
    if (!before) continue
    // One that is held by its foot or its middle moves its corner as it grows, and that carries nothing along.
    const keptSize = before.size === inside!.size || reachOf(subtract(before.scale, inside!.scale)) > 0.01
    const carries = isFrame(element) || (keptSize && (floats || before.transformed || inside!.transformed))
    const scrolled = before.scroll !== inside!.scroll
    if (!carries && !scrolled) continue
    // Two elements that share an id, as on two routes, meet on screen. And where the browser has scrolled
    // so as to keep an element still, it is still.
    if (!carries && (from.element !== to.element || reachOf(subtract(from.box, to.box)) < LEAST_MOVE)) break
    return [outOfSpace(intoSpace(from.box, before), inside!), element]
  }
  return [from.box]
}
