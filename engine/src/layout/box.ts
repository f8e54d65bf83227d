import { add, WIDTH, type Vector } from "./vector.ts"

/** Smaller differences between two boxes are noise of measurement. */
export const LEAST_MOVE = 0.05

/** Where `element` is in its viewport. */
export function boxOf(element: Element): Vector {
  const rect = element.getBoundingClientRect()
  return [rect.x, rect.y, rect.width, rect.height]
}

/** What the children of an element are laid out in: where it starts in the viewport, and its scale on each axis. */
export interface Space {
  origin: Vector
  scale: Vector
}

/** An element without a size of its own has the scale of the space that it lies in, `outer`. */
export function spaceOf(element: Element, outer?: Space): Space {
  const box = boxOf(element)
  const { offsetWidth, offsetHeight, scrollLeft, scrollTop } = element as HTMLElement
  // Offset sizes are rounded, so a difference below a pixel is no scale.
  const scale = [offsetWidth, offsetHeight].map(
    (size, axis) =>
      (size ? (Math.abs(box[WIDTH + axis] - size) < 1 ? 1 : box[WIDTH + axis] / size) : outer?.scale[axis]) ||
      1,
  )
  // The root's box has already moved with its own scrolling.
  const scroll = element === element.ownerDocument.scrollingElement ? [0, 0] : [scrollLeft, scrollTop]
  return { origin: scroll.map((scrolled, axis) => box[axis] - scrolled * scale[axis]), scale }
}

/** A box of the viewport, measured in `space`. */
export function intoSpace(box: Vector, { origin, scale }: Space): Vector {
  return box.map((value, index) => (value - (origin[index] ?? 0)) / scale[index % 2])
}

/** A box of `space`, as it lies in the viewport. */
export function outOfSpace(box: Vector, { origin, scale }: Space): Vector {
  return box.map((value, index) => value * scale[index % 2] + (origin[index] ?? 0))
}

/** Whether any of the way from `to + offset` to `to`, in the viewport of `element`, can be seen. */
export function crossesView(element: Element, to: Vector, offset?: Vector): boolean {
  const from = add(to, offset)
  const view = element.ownerDocument.defaultView!
  return [view.innerWidth, view.innerHeight].every(
    (size, axis) =>
      Math.min(from[axis], to[axis]) < size &&
      Math.max(from[axis] + from[WIDTH + axis], to[axis] + to[WIDTH + axis]) > 0,
  )
}
