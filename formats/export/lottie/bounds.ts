import { transformMatrix } from "keyspring/studio"
import { UNMOVED, type Affine } from "../../figures/affine.ts"
import { pointOn } from "../../figures/cubic.ts"
import { curvesOf, transformOutline, type Outline, type Rectangle } from "../../figures/outline.ts"
import { contextOf, ownValue, type Context } from "./context.ts"
import { outlineOf } from "./geometry.ts"

/** A CSS transform as a flat one. What it does in depth is dropped. */
export function flatMatrix(text: string | number | undefined): Affine {
  const matrix = transformMatrix(`${text ?? "none"}`)
  return matrix ? [matrix[0], matrix[1], matrix[4], matrix[5], matrix[12], matrix[13]] : UNMOVED
}

function restingOutline(context: Context): Outline {
  const inner = context.figure.children.flatMap((child) => {
    const own = contextOf(child, context)
    return transformOutline(restingOutline(own), flatMatrix(ownValue(own, "transform")))
  })
  return outlineOf(context)?.at(0) ?? inner
}

const STEPS = Array.from({ length: 17 }, (_, step) => step / 16)

/** The box around a figure's shapes as the clip starts, which SVG calls its bounding box. */
export function boundsOf(context: Context): Rectangle {
  const curves = restingOutline(context).flatMap(curvesOf)
  const points = curves.flatMap((curve) => STEPS.map((t) => pointOn(curve, t)))
  const [[x, right], [y, bottom]] = [0, 1].map((axis) => {
    const sorted = points.map((point) => point[axis]).sort((a, b) => a - b)
    return [sorted[0] ?? 0, sorted.at(-1) ?? 0]
  })
  return { x, y, width: right - x, height: bottom - y }
}
