import { parentOf } from "./elements.ts"
import type { Stop } from "./listen.ts"

/** Returns the function that scrolls `elements` and all around them back to where they are now. A smaller layout can clamp that. */
export function rememberScroll(elements: Iterable<Element>): Stop {
  const positions = new Map<Element, ScrollToOptions>()
  for (const element of elements) {
    for (let node: Element | null = element; node && !positions.has(node); node = parentOf(node)) {
      positions.set(node, { left: node.scrollLeft, top: node.scrollTop, behavior: "instant" })
    }
  }
  return () =>
    positions.forEach((position, node) => {
      if (node.scrollLeft !== position.left || node.scrollTop !== position.top) node.scrollTo(position)
    })
}
