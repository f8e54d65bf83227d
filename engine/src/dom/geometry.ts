import { partsOfValue } from "./css-text.ts"
import { parentOf } from "./elements.ts"
import { canAnimate } from "./support.ts"

/** A place or a distance, in pixels. */
export interface Point {
  x: number
  y: number
}

/** The size that layout gave `element`, which no transform changes. */
export function layoutSize(element: Element): Point {
  const box = (element as SVGGraphicsElement).ownerSVGElement && (element as SVGGraphicsElement).getBBox()
  if (box) return { x: box.width, y: box.height }
  const { offsetWidth = element.clientWidth, offsetHeight = element.clientHeight } = element as HTMLElement
  return { x: offsetWidth, y: offsetHeight }
}

/** The element's `translate`, `rotate`, `scale` and `transform` as they stand, animations included. */
function ownMatrix(element: Element): DOMMatrix {
  const { translate, rotate, scale, transform } = getComputedStyle(element)
  const matrix = new DOMMatrix()
  const apply = (value: string, toFunction: (parts: string[]) => string): void => {
    if (value && value !== "none") matrix.multiplySelf(new DOMMatrix(toFunction(partsOfValue(value))))
  }
  const toPixels = (length: string, axis: keyof Point): string =>
    length.replace(/([\d.e-]+)%/g, (_, percent) => `${(percent * layoutSize(element)[axis]) / 100}px`)
  apply(translate, ([x, y = "0px"]) => `translate(${toPixels(x, "x")}, ${toPixels(y, "y")})`)
  apply(rotate, (parts) =>
    parts[2] ? `rotate3d(${parts})` : `rotate${parts[1] ? parts.shift() : ""}(${parts})`,
  )
  apply(scale, ([x, y = x]) => `scale(${x}, ${y})`)
  apply(transform, () => transform)
  return matrix
}

/** Turns a distance in the space where `element` is laid out into the distance that shows on screen. */
function parentMatrix(element: Element): DOMMatrix {
  let matrix = new DOMMatrix()
  if ((element as SVGElement).ownerSVGElement) {
    matrix = DOMMatrix.fromMatrix((parentOf(element) as SVGGraphicsElement).getScreenCTM?.() ?? matrix)
  } else {
    for (let parent = parentOf(element); parent; parent = parentOf(parent))
      matrix.preMultiplySelf(ownMatrix(parent))
  }
  const zoom = element.currentCSSZoom ?? 1
  return new DOMMatrix([matrix.a, matrix.b, matrix.c, matrix.d, 0, 0]).scaleSelf(zoom)
}

/** A distance on screen, in the space where `element` is laid out. */
export function intoParentSpace(element: Element, onScreen: Point): Point {
  return canAnimate() ? parentMatrix(element).invertSelf().transformPoint(onScreen) : onScreen
}

/** The centre of `element` on screen. */
export function centerOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect()
  return { x: x + width / 2, y: y + height / 2 }
}

/** How far the element's own transforms have carried its centre from where layout put it, in its parent's space. */
export function ownDisplacement(element: Element): Point {
  if (!canAnimate()) return { x: 0, y: 0 }
  const size = layoutSize(element)
  const [originX, originY] = getComputedStyle(element).transformOrigin.split(" ").map(parseFloat)
  const center = { x: size.x / 2 - originX, y: size.y / 2 - originY }
  const moved = ownMatrix(element).transformPoint(center)
  return { x: moved.x - center.x, y: moved.y - center.y }
}

/** Where the point `onScreen` lies from the centre of `element`, measured in the space of the element's parent. */
export function fromCenter(element: Element, onScreen: Point): Point {
  const center = centerOf(element)
  return intoParentSpace(element, { x: onScreen.x - center.x, y: onScreen.y - center.y })
}
