import type { Point } from "./point.ts"

/** Where a layer is on screen, with every transform on and above it. */
export interface Frame {
  /** In client pixels. */
  center: Point
  /** Its size before any transform. */
  width: number
  height: number
  /** Turns a distance in the layer into one on screen. */
  matrix: DOMMatrix
  /** The same for a distance in its parent, which is what `x`, `y`, `left` and `top` are. */
  parentMatrix: DOMMatrix
  /** Its transform origin, as parts of its size. */
  origin: Point
}

/** Keeps the part of a matrix that turns and stretches things on a flat screen. */
function flatten({ a, b, c, d }: DOMMatrix): DOMMatrix {
  return new DOMMatrix([a, b, c, d, 0, 0])
}

function ownMatrix(element: Element): DOMMatrix {
  const { rotate, scale, transform } = getComputedStyle(element)
  const [x = 1, y = x] = scale === "none" ? [] : scale.split(" ").map(Number)
  const { a, b, c, d } = element instanceof SVGSVGElement ? viewBoxMatrix(element) : new DOMMatrix()
  return new DOMMatrix()
    .rotate(parseFloat(rotate) || 0)
    .scale(x, y)
    .multiply(flatten(new DOMMatrix(transform)))
    .multiply(new DOMMatrix([a, b, c, d, 0, 0]))
}

function viewBoxMatrix({ viewBox, clientWidth, clientHeight }: SVGSVGElement): DOMMatrix {
  const { width = 0, height = 0 } = viewBox.baseVal ?? {}
  return new DOMMatrix().scale(
    width && height && clientWidth ? Math.min(clientWidth / width, clientHeight / height) : 1,
  )
}

/** The transforms of `element` and of its ancestors in the scene. */
function matrixOf(element: Element | null, zoom: number): DOMMatrix {
  return element
    ? matrixOf(element.parentElement, zoom).multiply(ownMatrix(element))
    : new DOMMatrix().scale(zoom)
}

function sizeOf(element: Element): { width: number; height: number } {
  if (element instanceof HTMLElement) return { width: element.offsetWidth, height: element.offsetHeight }
  if (element instanceof SVGGraphicsElement && element.ownerSVGElement) return element.getBBox()
  return { width: element.clientWidth, height: element.clientHeight }
}

/** The transform origin, from the element's own corner. A shape's may be counted from the corner of its drawing. */
function originOf(element: Element): Point {
  const { transformOrigin, transformBox } = getComputedStyle(element)
  const [x, y] = transformOrigin.split(" ").map(parseFloat)
  const isInDrawing =
    element instanceof SVGGraphicsElement && element.ownerSVGElement && transformBox === "view-box"
  const corner = isInDrawing ? element.getBBox() : { x: 0, y: 0 }
  return { x: x - corner.x, y: y - corner.y }
}

export function measureFrame(element: Element, zoom: number): Frame {
  // A flat transform keeps a box's centre in the middle of its bounds, wherever its origin is.
  const bounds = element.getBoundingClientRect()
  const { width, height } = sizeOf(element)
  const parentMatrix = matrixOf(element.parentElement, zoom)
  const matrix = parentMatrix.multiply(ownMatrix(element))
  const { x, y } = originOf(element)
  return {
    center: { x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 },
    width,
    height,
    matrix: element instanceof SVGSVGElement ? matrix.multiply(viewBoxMatrix(element).inverse()) : matrix,
    parentMatrix,
    origin: { x: width ? x / width : 0.5, y: height ? y / height : 0.5 },
  }
}

export function transformed(matrix: DOMMatrix, { x, y }: Point): Point {
  return { x: matrix.a * x + matrix.c * y, y: matrix.b * x + matrix.d * y }
}

/** The distance that `matrix` turns into `distance`. Nothing, where a scale of 0 has left no way back. */
export function untransformed(matrix: DOMMatrix, distance: Point): Point {
  const { x, y } = transformed(matrix.inverse(), distance)
  return { x: x || 0, y: y || 0 }
}

/** The point of a layer at parts of its size, in client pixels. */
export function pointOf({ center, matrix, width, height }: Frame, { x, y }: Point): Point {
  const offset = transformed(matrix, { x: (x - 0.5) * width, y: (y - 0.5) * height })
  return { x: center.x + offset.x, y: center.y + offset.y }
}

export const CORNERS: Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
]

/** The upright rectangle around `frames`, in client pixels. */
export function boundsOf(frames: Frame[]): DOMRect {
  const corners = frames.flatMap((frame) => CORNERS.map((corner) => pointOf(frame, corner)))
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)]
  const [left, top] = [Math.min(...xs), Math.min(...ys)]
  return new DOMRect(left, top, Math.max(...xs) - left, Math.max(...ys) - top)
}

/** One upright frame around `frames`, if there are any. */
export function frameAround(frames: Frame[]): Frame | undefined {
  if (!frames.length) return
  const { x, y, width, height } = boundsOf(frames)
  const [matrix, origin] = [new DOMMatrix(), { x: 0.5, y: 0.5 }]
  return {
    center: { x: x + width / 2, y: y + height / 2 },
    width,
    height,
    matrix,
    parentMatrix: matrix,
    origin,
  }
}

/** Whether the point `at` on screen is inside the frame. */
export function frameHolds({ center, matrix, width, height }: Frame, at: Point): boolean {
  const { x, y } = untransformed(matrix, { x: at.x - center.x, y: at.y - center.y })
  return Math.abs(x) < width / 2 && Math.abs(y) < height / 2
}
