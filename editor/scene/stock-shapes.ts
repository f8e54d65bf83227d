import { measurePath } from "keyspring/studio"
import { ellipsePath } from "@/formats/scene/shape-paths.ts"
import { readContours, transformContours, writeContours } from "./contours.ts"
import type { Box } from "./new-layers.ts"

/** Corners evenly around a circle, starting at its top. They take their distances from `radii` in turn. */
function polygon(corners: number, ...radii: number[]): string {
  const points = Array.from({ length: corners }, (_, index) => {
    const [angle, radius] = [(2 * Math.PI * index) / corners, radii[index % radii.length]]
    return `${radius * Math.sin(angle)} ${-radius * Math.cos(angle)}`
  })
  return `M${points.join(" L")} Z`
}

/** Outlines to morph into, by name. */
export const STOCK_SHAPES: Record<string, string> = {
  Circle: ellipsePath(0, 0, 50, 50),
  Square: "M0 0 H100 V100 H0 Z",
  Triangle: polygon(3, 50),
  Hexagon: polygon(6, 50),
  Star: polygon(10, 50, 21),
  Heart: "M50 20 C62 -4 100 0 100 32 C100 58 68 78 50 92 C32 78 0 58 0 32 C0 0 38 -4 50 20 Z",
}

const BOUND_STEPS = 400

function boundsOf(data: string): Box {
  const { pointAt, ends, length } = measurePath(data)
  const steps = Array.from({ length: BOUND_STEPS + 1 }, (_, step) => step / BOUND_STEPS)
  const points = [...steps, ...ends.map((end) => end / (length || 1))].map(pointAt)
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)]
  const [left, top] = [Math.min(...xs), Math.min(...ys)]
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top }
}

/** The outline `data`, in the middle of the outline `place` and as large as it. */
export function fittedTo(data: string, place: string): string {
  const [from, to] = [boundsOf(data), boundsOf(place)]
  const scale = Math.max(to.width, to.height) / (Math.max(from.width, from.height) || 1)
  const e = to.left + to.width / 2 - (from.left + from.width / 2) * scale
  const f = to.top + to.height / 2 - (from.top + from.height / 2) * scale
  return writeContours(transformContours(readContours(data), { a: scale, b: 0, c: 0, d: scale, e, f }))
}
