import { holdStyles } from "../native/effect.ts"
import { add, type Vector } from "./flight.ts"

function cellsOf(element: Element): HTMLElement[] {
  return [...((element as HTMLTableRowElement).cells ?? [])]
}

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
  const hold = (element: Element, [, , width, height]: Vector, styles?: Keyframe): Animation =>
    holdStyles(element, {
      position: "relative",
      boxSizing: "border-box",
      width: `${width}px`,
      minWidth: `${width}px`,
      height: `${height}px`,
      ...styles,
    })

  // Out of its table, a row no longer has columns to size its cells.
  const parts = [...boxes.keys()].map(
    (element) => [element, cellsOf(element).map((cell) => locate(cell, element))] as const,
  )
  const holds = new Map(
    parts.map(([element, cells]) => [
      element,
      [
        hold(element, boxes.get(element)!, {
          position: "absolute",
          inset: "0 auto auto 0",
          pointerEvents: "none",
        }),
        ...cellsOf(element).map((cell, column) => hold(cell, cells[column])),
      ],
    ]),
  )
  onLifted?.()

  // Margins, grid areas and the containing block all shift where 0 is, so it is measured and not derived.
  // A row on its own also gets the table's spacing around its cells, which they are moved back by.
  const shifts = parts.flatMap(([element, cells]) =>
    [element, ...cellsOf(element)].map(
      (part, index) =>
        [
          element,
          part,
          add(cells[index - 1] ?? boxes.get(element), locate(part, part.parentElement!), -1),
        ] as const,
    ),
  )
  for (const [element, part, [left, top]] of shifts) {
    holds.get(element)!.push(
      holdStyles(part, {
        left: `${left}px`,
        top: `${top}px`,
      }),
    )
  }
  return holds
}

/**
 * Puts a removed element back into `parent`, to be pinned. Before the last child, no `:last-child` rule passes
 * to it. A row goes last, because even out of the flow it adds the table's spacing where it stands.
 */
export function putBack(element: Element, parent: Element): void {
  parent.insertBefore(element, cellsOf(element)[0] ? null : parent.lastElementChild)
}
