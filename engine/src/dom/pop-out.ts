import { stopAll, type Stop } from "./listen.ts"
import { setStyles } from "./set-styles.ts"

function sizeOf(element: Element): Record<string, string> {
  const { width, height } = getComputedStyle(element)
  return { width, height }
}

/**
 * Measures where `element` stands. The function that comes back takes it out of the flow and pins it there,
 * and in turn returns the function that puts it back. Measure every leaving element before popping any.
 */
export function measureForPop(element: HTMLElement): () => Stop {
  const size = sizeOf(element)
  const place = (): [left: number, top: number] => {
    let [left, top] = [0, 0]
    // A table is the offset parent of its rows only while they are in the flow, so go all the way up.
    for (let node: Element | null = element; node; node = (node as HTMLElement).offsetParent) {
      left += (node as HTMLElement).offsetLeft + (node === element ? 0 : node.clientLeft)
      top += (node as HTMLElement).offsetTop + (node === element ? 0 : node.clientTop)
    }
    return [left, top]
  }
  const [left, top] = place()
  // Out of its table, a row no longer has columns to size its cells.
  const cells = [...((element as HTMLTableRowElement).cells ?? [])].map(
    (cell) => [cell, sizeOf(cell)] as const,
  )

  return () => {
    const pinned = { position: "absolute", left: "0px", top: "0px", right: "auto", bottom: "auto", ...size }
    const restore = stopAll([
      setStyles(element, pinned),
      ...cells.map(([cell, cellSize]) => setStyles(cell, cellSize)),
    ])
    // Margins, grid areas and the containing block all shift where 0 is, so it is measured and not derived.
    const [zeroLeft, zeroTop] = place()
    setStyles(element, { left: `${left - zeroLeft}px`, top: `${top - zeroTop}px` })
    return restore
  }
}
