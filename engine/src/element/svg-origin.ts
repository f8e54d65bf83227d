// An SVG shape turns and scales about its own centre, as HTML does, unless its author has placed it otherwise.
import type { Point } from "../dom/geometry.ts"
import { canAnimate } from "../dom/support.ts"
import { createBatch } from "../frame/batch.ts"
import { stateOf, type StyledElement } from "./state.ts"

/** Whether the value `name` depends on the transform's origin. */
export function usesOrigin(name: string): boolean {
  return /^(rotate|scale|skew|origin)/.test(name)
}

/** An origin in pixels is meant in the drawing's coordinates. One that changes with the box is meant in the shape. */
function isInDrawing(inShape: string, inDrawing: string): boolean {
  return inShape === inDrawing && !inShape.includes("%") && inShape !== "0px 0px"
}

/** Takes our inline `transform-box` off the shapes whose style sheet has a say in it. All share two style passes. */
const deferToSheetSoon = /* @__PURE__ */ createBatch<StyledElement>((elements) => {
  const styles = elements.map((element) => getComputedStyle(element))
  const origins = styles.map(({ transformOrigin }) => transformOrigin)
  for (const { style } of elements) style.transformBox = ""
  const unplaced = elements.filter((_, index) => {
    const { transformBox, transformOrigin } = styles[index]
    return transformBox === "view-box" && !isInDrawing(origins[index], transformOrigin)
  })
  for (const { style } of unplaced) style.transformBox = "fill-box"
})

const placed = /* @__PURE__ */ new WeakSet<Element>()

/** An origin would also change what the `transform` attribute means, so the channels get a pivot of their own. */
function findPivot(element: SVGGraphicsElement): Point | undefined {
  if (!element.getBBox || getComputedStyle(element).transformOrigin !== "0px 0px") return
  const { x, y, width, height } = element.getBBox()
  return { x: x + width / 2, y: y + height / 2 }
}

/** Gives `element` its origin, if it is inside an SVG and the value `name` needs one. */
export function centerSvgOrigin(element: Element, name: string): void {
  if (!(element as SVGElement).ownerSVGElement || !usesOrigin(name) || placed.has(element)) return
  placed.add(element)
  const state = stateOf(element)
  if (element.hasAttribute("transform") && !state.model.replacesOwn) {
    state.pivot = findPivot(element as SVGGraphicsElement)
  } else if (!state.element.style.transformBox) {
    // Any rule of a style sheet outranks an attribute.
    if (!element.hasAttribute("transform-origin")) element.setAttribute("transform-origin", "center")
    state.element.style.transformBox = "fill-box"
    if (canAnimate()) deferToSheetSoon(state.element)
  }
}
