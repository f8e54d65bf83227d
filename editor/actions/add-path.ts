import { edit } from "../state/document-store.ts"
import { drawLayer } from "../edits/draw-in-state.ts"
import { newLayer } from "../scene/new-layers.ts"
import { transformContours, writeContours, type Contour } from "../scene/contours.ts"

/** Adds a path that was drawn in the stage's coordinates, within `bounds`. */
export function addPath(contour: Contour, bounds: DOMRect): void {
  const [left, top] = [Math.floor(bounds.x), Math.floor(bounds.y)]
  const [width, height] = [bounds.x + bounds.width - left, bounds.y + bounds.height - top].map(
    (length) => Math.ceil(length) || 1,
  )
  const d = writeContours(transformContours([contour], new DOMMatrix().translate(-left, -top)))
  edit("Add path", drawLayer({ ...newLayer("path", { left, top, width, height }), d }))
}
