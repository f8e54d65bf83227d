// The outlines that CSS gives a box: its rounded edge, and the shape of a `clip-path`.
import { figure, type Figure } from "../../figures/figure.ts"
import {
  corner,
  ellipseContour,
  readOutline,
  rectangleContour,
  writeCurves,
  writeOutlines,
  type Contour,
  type Outline,
  type Radii,
  type Rectangle,
} from "../../figures/outline.ts"
import { splitValue } from "../../import/values.ts"
import { attributesOf, lookOf, pixelsOf, positionOf, SIDES, type Look } from "./look.ts"

export interface BoxShape extends Rectangle {
  radii: Radii
}

const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"]

/** `box` with the corners of `look`. Radii that would overlap are all reduced by one factor, as in CSS. */
export function roundedBox(box: Rectangle, look: Look): BoxShape {
  const { width, height } = box
  const radii = CORNERS.map((name) => {
    const [across = "0", down = across] = splitValue(look[`border-${name}-radius`] ?? "0", " ")
    return [pixelsOf(across, width), pixelsOf(down, height)].map((radius = 0) => Math.max(radius, 0))
  })
  const fits = radii.map((radius, index) => {
    const axis = index % 2
    return (axis ? height : width) / (radius[axis] + radii[(index + 1) % 4][axis] || 1e-9)
  })
  const factor = Math.min(1, ...fits)
  return { ...box, radii: radii.map((radius) => radius.map((each) => each * factor)) }
}

/** `shape` with its sides moved inwards, clockwise from the top. A sharp corner stays sharp. */
export function inset(shape: BoxShape, [top, right, bottom, left]: number[]): BoxShape {
  const losses = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ]
  return {
    x: shape.x + left,
    y: shape.y + top,
    width: Math.max(shape.width - left - right, 0),
    height: Math.max(shape.height - top - bottom, 0),
    radii: shape.radii.map((radius, index) =>
      radius.map((each, axis) => each && Math.max(each - losses[index][axis], 0)),
    ),
  }
}

export function contourOfShape(shape: BoxShape): Contour {
  return rectangleContour(shape, shape.radii)
}

function pathFigure(outline: Outline, isStill: boolean): Figure {
  return figure("path", {
    attributes: { d: isStill ? writeOutlines([outline], 2)[0] : writeCurves(outline, 2) },
  })
}

export function shapeFigure(shape: BoxShape, isStill: boolean): Figure {
  const { x, y, width, height, radii } = shape
  if (!isStill || new Set(radii.map(String)).size > 1) return pathFigure([contourOfShape(shape)], isStill)
  const [[rx, ry]] = radii
  const rounding = rx && ry ? { rx, ...(ry !== rx && { ry }) } : {}
  return figure("rect", {
    attributes: attributesOf({ ...(x && { x }), ...(y && { y }), width, height, ...rounding }),
  })
}

function insetOutline(settings: string, box: Rectangle): Outline {
  const [sides, rounding = "0"] = settings.split(/\s+round\s+/)
  const look = lookOf({ padding: sides, borderRadius: rounding })
  const widths = SIDES.map(
    (side, index) => pixelsOf(look[`padding-${side}`], index % 2 ? box.width : box.height) ?? 0,
  )
  return [contourOfShape(roundedBox(inset(roundedBox(box, {}), widths), look))]
}

function roundOutline(settings: string, { width, height }: Rectangle, isCircle: boolean): Outline {
  const [radii, place = ""] = settings.split(/\s*\bat\s+/).map((part) => part.trim())
  const [x, y] = positionOf(splitValue(place, " "), [width, height])
  const nearest = [Math.min(x, width - x), Math.min(y, height - y)]
  const [across, down] = splitValue(radii, " ")
  // A circle's percentage is of the box's diagonal, divided by the root of 2.
  const radius = pixelsOf(across, Math.hypot(width, height) / Math.SQRT2) ?? Math.min(...nearest)
  const axes = [pixelsOf(across, width) ?? nearest[0], pixelsOf(down, height) ?? nearest[1]]
  return [
    ellipseContour(
      [x, y],
      (isCircle ? [radius, radius] : axes).map((each) => Math.max(each, 0)),
    ),
  ]
}

function polygonOutline(settings: string, { width, height }: Rectangle): Outline {
  const points = splitValue(settings, ",").filter((point) => !/^(evenodd|nonzero)$/.test(point))
  return [
    {
      vertices: points.map((point) => corner(positionOf(splitValue(point, " "), [width, height]))),
      isClosed: true,
    },
  ]
}

/** The shape of a `clip-path` on `box`, unless it is none. */
export function clipFigure(text: string, box: Rectangle, isStill: boolean): Figure | undefined {
  const [, kind, settings] = /^(\w+)\((.*)\)$/s.exec(text) ?? []
  if (kind === "inset") return pathFigure(insetOutline(settings, box), isStill)
  if (kind === "circle" || kind === "ellipse")
    return pathFigure(roundOutline(settings, box, kind === "circle"), isStill)
  if (kind === "polygon") return pathFigure(polygonOutline(settings, box), isStill)
  if (kind === "path") return pathFigure(readOutline(text), isStill)
}
