// SVG takes no CSS gradient as a fill or a stroke, so a path layer's is written as the SVG gradient that looks the same.
import type { Layer, MarkupElement } from "keyspring"
import { round } from "keyspring/studio"
import { readGradient, type Gradient } from "./gradients.ts"
import { referenceId } from "./reference-id.ts"

const PAINTS = ["fill", "stroke"]

function gradientOf({ type, style = {} }: Layer, paint: string): Gradient | undefined {
  const gradient = type === "path" ? readGradient(`${style[paint]}`) : undefined
  return gradient?.kind === "conic" ? undefined : gradient
}

/** Named by what it draws, so that scenes on one page can only share a gradient that is the same. */
function paintId({ style = {} }: Layer, paint: string): string {
  return referenceId("paint", [style[paint], style.width, style.height])
}

/** As in CSS, the line is just long enough for its ends to colour the corners. */
function linearGeometry({ angle }: Gradient, width: number, height: number): Record<string, number> {
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of((angle * Math.PI) / 180))
  const half = (Math.abs(width * sin) + Math.abs(height * cos)) / 2
  return {
    x1: width / 2 - sin * half,
    y1: height / 2 + cos * half,
    x2: width / 2 + sin * half,
    y2: height / 2 - cos * half,
  }
}

/** As in CSS, it reaches the farthest corner. */
function radialTransform({ centre, isCircle }: Gradient, width: number, height: number): string {
  const reach = [Math.max(centre.x, 1 - centre.x) * width, Math.max(centre.y, 1 - centre.y) * height]
  const [radiusX, radiusY] = reach.map((length) => (isCircle ? Math.hypot(...reach) : length * Math.SQRT2))
  return `matrix(${[radiusX, 0, 0, radiusY, centre.x * width, centre.y * height].map((part) => round(part, 2)).join(" ")})`
}

function gradientElement(gradient: Gradient, id: string, { style = {} }: Layer): MarkupElement {
  const [width, height] = [style.width, style.height].map((length) => Number(length) || 1)
  const geometry =
    gradient.kind === "linear"
      ? Object.fromEntries(
          Object.entries(linearGeometry(gradient, width, height)).map(([name, value]) => [
            name,
            `${round(value, 2)}`,
          ]),
        )
      : { cx: "0", cy: "0", r: "1", gradientTransform: radialTransform(gradient, width, height) }
  return {
    tag: `${gradient.kind}Gradient`,
    attributes: { id, gradientUnits: "userSpaceOnUse", ...geometry },
    children: gradient.stops.map(({ color, position }) => ({
      tag: "stop",
      attributes: { offset: `${round(position, 3)}`, "stop-color": color },
    })),
  }
}

/** The SVG gradients that a path layer is painted with. */
export function paintElements(layer: Layer): MarkupElement[] {
  return PAINTS.flatMap((paint) => {
    const gradient = gradientOf(layer, paint)
    return gradient ? gradientElement(gradient, paintId(layer, paint), layer) : []
  })
}

/** The styles that refer to `paintElements`. */
export function paintStyle(layer: Layer): Record<string, string> {
  const painted = PAINTS.filter((paint) => gradientOf(layer, paint))
  return Object.fromEntries(painted.map((paint) => [paint, `url(#${paintId(layer, paint)})`]))
}
