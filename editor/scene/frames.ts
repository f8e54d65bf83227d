// Where layers are on screen.
import type { Layer } from "keyspring"
import { isMask } from "@/formats/scene/masks.ts"
import { layerStyle, styleText } from "@/formats/scene/style.ts"
import { currentCamera } from "../actions/camera.ts"
import { layerIndex } from "../edits/snapshot.ts"
import { useDocument } from "../state/document-store.ts"
import { measureFrame, type Frame } from "./geometry.ts"
import { measurePseudoFrame } from "./pseudo-frame.ts"
import { findDrawn, stageElements } from "./stage-elements.ts"

const MOVED_STYLES = ["translate", "rotate", "scale", "transform"] as const

/** A mask is drawn inside an SVG `<mask>`, where nothing has a place. So its box stands in its parent for a moment. */
function measureMaskFrame(layer: Layer, shape: Element, zoom: number): Frame {
  const double = shape.ownerDocument.createElement("div")
  const computed = getComputedStyle(shape)
  double.style.cssText = `${styleText(layerStyle({ ...layer, mask: undefined }, false))}; position: absolute`
  for (const name of MOVED_STYLES) double.style[name] = computed[name]
  double.textContent = layer.type === "text" ? (layer.text ?? "") : ""
  shape.closest("svg")!.before(double)
  const frame = measureFrame(double, zoom)
  double.remove()
  return frame
}

/** The frame of the layer `id` in client pixels, if it is on the stage. */
export function frameOf(id: string): Frame | undefined {
  const drawn = findDrawn(id)
  const entry = layerIndex(useDocument.getState().document).get(id)
  if (!drawn || !entry) return
  const { zoom } = currentCamera()
  if (drawn.pseudo) return measurePseudoFrame(drawn, zoom)
  const isInMask = !entry.isPart && isMask(entry.layer) && drawn.element.closest("mask")
  return isInMask ? measureMaskFrame(entry.layer, drawn.element, zoom) : measureFrame(drawn.element, zoom)
}

/** Turns the coordinates of a path's data into client pixels. */
export function pathMatrixOf(id: string): DOMMatrix | undefined {
  const element = stageElements.get(id)
  if (layerIndex(useDocument.getState().document).get(id)?.isPart) {
    const matrix = element instanceof SVGGraphicsElement && element.getScreenCTM()
    return matrix ? DOMMatrix.fromMatrix(matrix) : undefined
  }
  const frame = frameOf(id)
  if (!frame) return
  const { center, matrix, width, height } = frame
  return new DOMMatrix()
    .translate(center.x, center.y)
    .multiply(matrix)
    .translate(-width / 2, -height / 2)
}

/** The stage's own rectangle, in client pixels. */
export function artboardBounds(): DOMRect {
  const [first] = stageElements.values()
  return (first.getRootNode() as ShadowRoot).host.getBoundingClientRect()
}
