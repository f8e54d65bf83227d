import { add, positionOf, subtract, WIDTH, type Vector } from "./vector.ts"

/**
 * Gives the function that draws `element`, of the given size, at an offset from its box.
 * Its own transforms stay in effect: the offset goes into a property that is free, which the compositor can
 * run, and is added to the element's own value only where there is none.
 */
export function offsetStyler(element: Element, size: Vector, resizes: boolean): (offset: Vector) => Keyframe {
  const style = getComputedStyle(element)
  const isFree = (name: "transform" | "translate" | "rotate" | "scale"): boolean => style[name] === "none"
  const isPlain = isFree("transform") && isFree("scale") && isFree("rotate")
  const composite = isPlain || (isFree("translate") && (!resizes || isFree("scale"))) ? "replace" : "add"
  const place = (shift: Vector, scale?: Vector): Keyframe => {
    const lengths = shift.map((length) => `${length}px`)
    if (isPlain) return { transform: `translate(${lengths})${scale ? ` scale(${scale})` : ""}` }
    return { translate: lengths.join(" "), ...(scale && { scale: scale.join(" ") }), composite }
  }
  if (!resizes) return (offset) => place(positionOf(offset))

  // Where in the measured box the scaling pivots: at the origin, which an own `transform` has not moved.
  const { offsetWidth = size[0], offsetHeight = size[1] } = element as HTMLElement
  const { e, f } = new DOMMatrix(style.transform)
  const origin = style.transformOrigin.split(" ").map(parseFloat)
  const pivot = add(subtract(origin, [e, f]), subtract(size, [offsetWidth, offsetHeight]), 0.5)
  return (offset) => {
    const growth = size.map((length, axis) => length && offset[WIDTH + axis] / length)
    return place(
      growth.map((part, axis) => offset[axis] + part * pivot[axis]),
      add([1, 1], growth),
    )
  }
}
