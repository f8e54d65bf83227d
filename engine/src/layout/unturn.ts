// Boxes are upright rectangles, which say nothing true of an element inside a turned, skewed or mirrored one.
// So such ancestors are set upright for as long as the measuring takes, and flights then run in their space.
import { parentOf } from "../dom/elements.ts"
import { canAnimate } from "../dom/support.ts"
import { holdStyles } from "../native/effect.ts"
import { withoutOverlays } from "../native/overlay.ts"

/** The styles that set `element` upright at the same place and size, if it is not. */
function uprightStyles(element: Element): Keyframe | undefined {
  const { transform, rotate = "none", scale = "none" } = getComputedStyle(element)
  const { a, b, c, d, e, f, is2D } = new DOMMatrix(transform)
  const isUpright =
    is2D && !b && !c && a >= 0 && d >= 0 && /^(none|0deg)$/.test(rotate) && !scale.includes("-")
  if (isUpright) return
  const [scaleX, scaleY] = is2D ? [Math.hypot(a, b), Math.hypot(c, d)] : [1, 1]
  return {
    rotate: "0deg",
    scale: scale.replaceAll("-", ""),
    transform: `matrix(${[scaleX, 0, 0, scaleY, e, f]})`,
  }
}

/** Runs `read` on the page as layout left it, with no flight applied and every ancestor of `elements` upright. */
export function asLaidOut<Result>(elements: Element[], read: () => Result): Result {
  const ancestors = new Set<Element>()
  for (const element of canAnimate() ? elements : []) {
    for (let parent = parentOf(element); parent && !ancestors.has(parent); parent = parentOf(parent))
      ancestors.add(parent)
  }
  return withoutOverlays(() => {
    const turned = [...ancestors].map((element) => [element, uprightStyles(element)] as const)
    const holds = turned.flatMap(([element, styles]) => (styles ? holdStyles(element, styles) : []))
    try {
      return read()
    } finally {
      for (const hold of holds) hold.cancel()
    }
  })
}
