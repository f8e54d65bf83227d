import { holdStyles } from "../native/effect.ts"
import { LEFT, sizeOf, subtract, TOP, type Vector } from "./vector.ts"

function cellsOf(element: Element): HTMLElement[] {
  return [...((element as HTMLTableRowElement).cells ?? [])]
}

function holdSize(element: Element, box: Vector, styles?: Keyframe): Animation {
  const [width, height] = sizeOf(box).map((length) => `${length}px`)
  return holdStyles(element, {
    position: "relative",
    boxSizing: "border-box",
    width,
    minWidth: width,
    height,
    ...styles,
  })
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
  // Out of its table, a row no longer has columns to size its cells, so they are held too.
  const cellBoxes = new Map<Element, Vector>()
  for (const row of boxes.keys()) for (const cell of cellsOf(row)) cellBoxes.set(cell, locate(cell, row))
  const boxOfPart = (part: Element): Vector => boxes.get(part) ?? cellBoxes.get(part)!

  const holds = new Map<Element, Animation[]>()
  for (const [element, box] of boxes) {
    const lifted = holdSize(element, box, {
      position: "absolute",
      inset: "0 auto auto 0",
      pointerEvents: "none",
    })
    holds.set(element, [lifted, ...cellsOf(element).map((cell) => holdSize(cell, boxOfPart(cell)))])
  }
  onLifted?.()

  // Margins, grid areas and the containing block all shift where 0 is, so it is measured and not derived.
  // A row on its own also gets the table's spacing around its cells, which they are moved back by.
  const shifts = [...holds].flatMap(([element, animations]) =>
    [element, ...cellsOf(element)].map((part) => {
      const shift = subtract(boxOfPart(part), locate(part, part.parentElement!))
      return () => animations.push(holdStyles(part, { left: `${shift[LEFT]}px`, top: `${shift[TOP]}px` }))
    }),
  )
  for (const shift of shifts) shift()
  return holds
}

/**
 * Puts a removed element back into `parent`, to be pinned. Before the last child, no `:last-child` rule passes
 * to it. A row goes last, because even out of the flow it adds the table's spacing where it stands.
 */
export function putBack(element: Element, parent: Element): void {
  parent.insertBefore(element, cellsOf(element)[0] ? null : parent.lastElementChild)
}
