import type { Vector } from "./flight.ts"

const IDENTITY = /^(none|1|0deg|0px|matrix\(1, 0, 0, 1, 0, 0\))$/

/**
 * Gives the function that draws `element`, of the given size, at an offset from its box.
 * Its own transforms stay in effect: the offset goes into a property that is free, which the compositor can
 * run, and is added to the element's own value only where there is none.
 */
export function offsetStyler(element: Element, size: Vector, resizes: boolean): (offset: Vector) => Keyframe {
  const style = getComputedStyle(element)
  const isFree = (name: "transform" | "translate" | "rotate" | "scale"): boolean => IDENTITY.test(style[name])
  const isPlain = isFree("transform") && isFree("scale") && isFree("rotate")
  const composite = isPlain || (isFree("translate") && (!resizes || isFree("scale"))) ? "replace" : "add"
  // Where in the measured box the scaling pivots: at the origin, which an own `transform` has not moved.
  const { offsetWidth = size[0], offsetHeight = size[1] } = element as HTMLElement
  const { e = 0, f = 0 } = resizes && !isPlain ? new DOMMatrix(style.transform) : {}
  const origin = resizes ? style.transformOrigin.split(" ").map(parseFloat) : [0, 0]
  const pivot = [origin[0] - e + (size[0] - offsetWidth) / 2, origin[1] - f + (size[1] - offsetHeight) / 2]

  return (offset) => {
    const growth = size.map((length, axis) => (resizes && length ? offset[axis + 2] / length : 0))
    const shift = growth.map((part, axis) => `${offset[axis] + part * pivot[axis]}px`)
    const scale = growth.map((part) => 1 + part)
    if (isPlain) return { transform: `translate(${shift})${resizes ? ` scale(${scale})` : ""}` }
    return { translate: shift.join(" "), ...(resizes && { scale: scale.join(" ") }), composite }
  }
}
