import type { KeyspringDocument } from "keyspring"
import { cssPropertyOf } from "keyspring/studio"
import { pastedLayerOf } from "@/formats/scene/layers.ts"
import type { Style } from "@/formats/scene/style.ts"
import { computedStyleOf, findDrawn, type Drawn } from "../scene/stage-elements.ts"
import { setStyles } from "./layers.ts"
import { layerIndex, type Edit } from "./snapshot.ts"

const TRANSFORMING = /^(translate|rotate|scale|transform(Origin)?|offsetPath|along)$/

export function isTransforming(property: string): boolean {
  return TRANSFORMING.test(cssPropertyOf(property))
}

function neededStyle(drawn: Drawn): Style | undefined {
  const { element } = drawn
  const { display, transform, transformBox, transformOrigin } = computedStyleOf(drawn)
  if (!(element instanceof SVGElement))
    return display === "inline" && (drawn.pseudo || element.localName !== "img")
      ? { display: "inline-block" }
      : undefined
  // Moving the origin would move a shape that its author has turned or scaled.
  const isFree = new DOMMatrix(transform).toString().startsWith("matrix(1, 0, 0, 1,")
  const turnsAboutCorner =
    element.ownerSVGElement && transformBox === "view-box" && transformOrigin === "0px 0px"
  return turnsAboutCorner && isFree ? { transformBox: "fill-box", transformOrigin: "50% 50%" } : undefined
}

function isTransformed({ clips }: KeyspringDocument, id: string): boolean {
  return clips.some(({ tracks }) =>
    tracks.some(({ layer, property }) => layer === id && isTransforming(property)),
  )
}

/**
 * Readies parts of pasted markup for their first transform. An inline element would ignore it, and a shape would
 * turn about the corner of its drawing. Until then a part keeps its author's style untouched.
 */
export function makeTransformable(ids: Iterable<string>): Edit {
  return (state) => {
    const changes = new Map<string, Style>()
    for (const id of ids) {
      const entry = layerIndex(state.document).get(id)
      const drawn =
        entry?.isPart && pastedLayerOf(entry) && !isTransformed(state.document, id) && findDrawn(id)
      const style = drawn && neededStyle(drawn)
      if (style) changes.set(id, style)
    }
    return changes.size ? setStyles(changes)(state) : {}
  }
}
