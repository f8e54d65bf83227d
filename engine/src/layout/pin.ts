import type { Vector } from "./flight.ts"
import { holdStyles } from "./overlay.ts"

/**
 * Takes each element out of the flow and holds it at its box, as `locate` measures boxes, until the animations
 * that come back for it are cancelled. All are pinned at once, so that the page is laid out only twice more.
 * `onLifted` may still change where in `boxes` they go.
 */
export function pinAll(
  boxes: Map<Element, Vector>,
  locate: (element: Element, parent: Element) => Vector,
  onLifted?: () => void,
): Map<Element, Animation[]> {
  const elements = [...boxes.keys()]
  // Out of its table, a row no longer has columns to size its cells.
  const widths = elements.map((element) =>
    [...((element as HTMLTableRowElement).cells ?? [])].map(
      (cell) => [cell, `${cell.offsetWidth}px`] as const,
    ),
  )
  const holds = elements.map((element, index) => {
    const [, , width, height] = boxes.get(element)!
    const cells = widths[index].map(([cell, width]) =>
      holdStyles(cell, { width, height: `${height}px`, boxSizing: "border-box" }),
    )
    const size = cells[0] ? { width: "max-content" } : { width: `${width}px`, height: `${height}px` }
    const pinned = {
      position: "absolute",
      inset: "0 auto auto 0",
      boxSizing: "border-box",
      maxWidth: "none",
      pointerEvents: "none",
    }
    return [holdStyles(element, { ...pinned, ...size }), ...cells]
  })
  onLifted?.()
  // Margins, grid areas and the containing block all shift where 0 is, so it is measured and not derived.
  const zeros = elements.map((element, index) =>
    locate(widths[index][0]?.[0] ?? element, element.parentElement!),
  )
  return new Map(
    elements.map((element, index) => {
      const [left, top] = zeros[index].map((zero, axis) => `${boxes.get(element)![axis] - zero}px`)
      return [element, [...holds[index], holdStyles(element, { left, top })]]
    }),
  )
}
