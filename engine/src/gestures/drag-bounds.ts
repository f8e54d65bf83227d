import { isElement } from "../dom/elements.ts"
import { centerOf, fromCenter, layoutSize, type Point } from "../dom/geometry.ts"
import { clamp, lerp } from "../math.ts"

export type DragAxis = keyof Point

/** A number for any of four sides. */
export interface Sides {
  top?: number
  right?: number
  bottom?: number
  left?: number
}

export type DragRange = [min: number, max: number]

const SIDES = { x: ["left", "right"], y: ["top", "bottom"] } as const

const DEFAULT_ELASTIC = 0.35

/** The values that one of the element's `x` and `y` may take, given that it is `current` now. */
export function dragRange(
  element: Element,
  axis: DragAxis,
  current: number,
  constraints?: Sides | Element | null,
): DragRange {
  const [start, end] = SIDES[axis]
  if (!isElement(constraints)) return [constraints?.[start] ?? -Infinity, constraints?.[end] ?? Infinity]
  const middle = current + fromCenter(element, centerOf(constraints))[axis]
  // An element larger than its constraints, such as a carousel's strip, slides until an edge would show.
  const room = Math.abs(layoutSize(constraints)[axis] - layoutSize(element)[axis]) / 2
  return [middle - room, middle + room]
}

/** Lets only the `elastic` part of a pull beyond `range` through. */
export function resist(
  position: number,
  range: DragRange,
  axis: DragAxis,
  elastic: number | boolean | Sides = true,
): number {
  const side = SIDES[axis][position < range[0] ? 0 : 1]
  const give =
    typeof elastic === "object" ? (elastic[side] ?? 0) : elastic === true ? DEFAULT_ELASTIC : +elastic
  return lerp(clamp(position, ...range), position, give)
}
