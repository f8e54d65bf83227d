import type { Layer } from "keyspring"
import type { Box } from "./new-layers.ts"
import { stageElements } from "./stage-elements.ts"

/** Where an `<svg>` is laid out in its parent. It has no `offsetLeft`, so an element stands in its place for a moment. */
function flowCornerOf(drawing: SVGElement): { left: number; top: number } {
  const double = drawing.ownerDocument.createElement("div")
  const { display } = drawing.style
  double.style.cssText = drawing.style.cssText
  drawing.style.display = "none"
  drawing.before(double)
  const corner = { left: double.offsetLeft, top: double.offsetTop }
  double.remove()
  drawing.style.display = display
  return corner
}

function laidOut(element: HTMLElement | SVGElement | undefined): Box {
  if (!element) return { left: 0, top: 0, width: 0, height: 0 }
  if (element instanceof SVGElement)
    return { ...flowCornerOf(element), width: element.clientWidth, height: element.clientHeight }
  return {
    left: element.offsetLeft,
    top: element.offsetTop,
    width: element.offsetWidth,
    height: element.offsetHeight,
  }
}

/** A layer's box in its parent, before any transform. What its style leaves open is measured on the stage. */
export function boxOf({ id, style = {} }: Layer): Box {
  let measured: Box | undefined
  const [left, top, width, height] = (["left", "top", "width", "height"] as const).map((name) => {
    const own = style[name]
    return typeof own === "number" ? own : (measured ??= laidOut(stageElements.get(id)))[name]
  })
  return { left, top, width, height }
}

/** Whether the middle of `inner` lies on its sibling `outer`. */
export function holdsCentreOf(outer: Layer, inner: Layer): boolean {
  const [around, box] = [boxOf(outer), boxOf(inner)]
  const [x, y] = [box.left + box.width / 2 - around.left, box.top + box.height / 2 - around.top]
  return x >= 0 && x <= around.width && y >= 0 && y <= around.height
}
