import { RADII, type Vector } from "./vector.ts"

/** What a flight changes or must correct besides the box. */
export interface Look {
  /** The opacity in percent, which makes its tolerance like a pixel's, then the four corner radii in pixels. */
  measures: Vector
  /** The radii are percentages, which scaling does not warp. */
  proportional: boolean
  /** Offset width and height, which the element's own transform does not change. */
  size: Vector
}

const SHADOW_LENGTHS = /(\S+)px (\S+)px (\S+)px (\S+)px/g

/** Stands for a shadow's lengths when deciding how closely its correction is sampled. */
const USUAL_SHADOW = 20

export function lookOf(element: Element, style: CSSStyleDeclaration, box: Vector): Look {
  const { offsetWidth = box[2], offsetHeight = box[3] } = element as HTMLElement
  const shortest = Math.min(offsetWidth, offsetHeight)
  const written = style.borderRadius
  const [a, b = a, c = a, d = b] = written
    .split(" / ")[0]
    .split(" ")
    .map((radius) => {
      const pixels = (parseFloat(radius) || 0) * (radius.endsWith("%") ? shortest / 100 : 1)
      // A pill's huge radius is drawn as half of its height.
      return pixels > shortest ? shortest / 2 : pixels
    })
  return {
    measures: [+style.opacity * 100, a, b, c, d],
    proportional: written.includes("%"),
    size: [offsetWidth, offsetHeight],
  }
}

/** Keeps corners and shadows their true shape on an element that is scaled. */
export interface Correction {
  /** Pixels to sample, from the element's scale on each axis and its offset. */
  signal(scale: Vector, offset: Vector): Vector
  toStyle(values: Vector): Keyframe
}

/** Gives nothing for an element that has neither, which then needs no main thread to fly. */
export function correctionOf(element: Element, from: Look, to: Look): Correction | undefined {
  const radii = to.measures.slice(1)
  const largest = from.proportional && to.proportional ? 0 : Math.max(...radii, ...from.measures.slice(1))
  const { boxShadow } = getComputedStyle(element)
  if (!largest && boxShadow === "none") return
  const unit = Math.max(largest, USUAL_SHADOW)
  return {
    signal: (scale, offset) => [
      ...scale.map((factor) => unit / factor),
      ...radii.map((radius, corner) => Math.max(radius + offset[RADII + corner], 0)),
    ],
    toStyle([unitX, unitY, ...corners]) {
      const [x, y] = [unitX / unit, unitY / unit]
      const style: Keyframe = {}
      if (largest)
        style.borderRadius = [x, y]
          .map((factor) => corners.map((radius) => `${radius * factor}px`).join(" "))
          .join(" / ")
      if (boxShadow !== "none") {
        // Blur and spread have no axis, so they take the mean.
        const mean = 2 / (1 / x + 1 / y)
        style.boxShadow = boxShadow.replace(
          SHADOW_LENGTHS,
          (_, left, top, blur, spread) => `${left * x}px ${top * y}px ${blur * mean}px ${spread * mean}px`,
        )
      }
      return style
    },
  }
}
