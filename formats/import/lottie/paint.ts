// A fill or a stroke, and the shapes above it in its group, as figures.
import { figure, group, isBareGroup, type Figure } from "../../figures/figure.ts"
import { transformOutline, type Outline } from "../../figures/outline.ts"
import { constant, derive, greatestOf, isConstant, samplesOf, type Varying } from "../../figures/varying.ts"
import { animate, COLOR, keyframesOf, listKind, numberKind, OPACITY, outlineKind } from "./animate.ts"
import { addBlendMode } from "./blend-modes.ts"
import { listIn, numberIn, textIn, type Fields } from "./fields.ts"
import { readGradient } from "./gradient.ts"
import { readNumber, readPart, readProperty } from "./property.ts"
import type { Scope } from "./scope.ts"
import { isRigid, matrixOf, scopeInside, transformed, type Transform } from "./transform.ts"
import type { Shape, Trim } from "./trim.ts"

/** A shape as a paint sees it: through the transforms of the groups between them, from the inside out. */
export interface PlacedShape {
  shape: Shape
  transforms: Transform[]
}

export const PAINTS = new Set<unknown>(["fl", "st", "gf", "gs"])

const CAPS = [undefined, undefined, "round", "square"]
const JOINS = [undefined, undefined, "round", "bevel"]
const EVEN_ODD = 2
const SVG_MITER_LIMIT = 4

const isStroke = ({ ty }: Fields): boolean => ty === "st" || ty === "gs"
const isGradient = ({ ty }: Fields): boolean => ty === "gf" || ty === "gs"

export function readColor(holder: Fields, name: string, scope: Scope): Varying<number[]> {
  const levels = readProperty(holder, name, scope)?.value ?? constant([0, 0, 0])
  // The first versions of the format counted to 255.
  const isBytes = samplesOf(levels).some((color) => color.some((level) => level > 2))
  return derive([levels], (color) => color.slice(0, 3).map((level) => (isBytes ? level / 255 : level)))
}

function dashesOf(item: Fields): Fields[] {
  return Array.isArray(item.d) ? listIn(item, "d") : []
}

function addDashes(target: Figure, item: Fields, scope: Scope): void {
  const dashes = dashesOf(item)
  const lengths = dashes.filter(({ n }) => n !== "o").map((dash) => readNumber(dash, "v", scope))
  if (!lengths.length) return
  const pattern = derive(lengths, (...all) => all.map((length) => Math.max(length, 0)))
  const kind = listKind(scope.tolerance, (all) => all.join(" "))
  animate(target, "strokeDasharray", pattern, kind, scope)
  const offset = readNumber(dashes.find(({ n }) => n === "o") ?? {}, "v", scope)
  animate(target, "strokeDashoffset", offset, numberKind(scope.tolerance), scope)
}

function addLineStyle(target: Figure, item: Fields, scope: Scope): void {
  const width = derive([readNumber(item, "w", scope, 1)], (given) => Math.max(given, 0))
  animate(target, "strokeWidth", width, numberKind(scope.tolerance), scope)
  const [cap, join] = [CAPS[numberIn(item, "lc", 2)], JOINS[numberIn(item, "lj", 2)]]
  const limit = readNumber(item, item.ml === undefined ? "ml2" : "ml", scope, SVG_MITER_LIMIT).at(0)
  if (cap) target.style.strokeLinecap = cap
  if (join) target.style.strokeLinejoin = join
  else if (limit !== SVG_MITER_LIMIT && limit >= 1) target.style.strokeMiterlimit = limit
  addDashes(target, item, scope)
}

function addPaint(target: Figure, item: Fields, scope: Scope): void {
  const property = isStroke(item) ? "stroke" : "fill"
  const { overpaint } = scope
  if (overpaint) animate(target, property, overpaint.color, COLOR, overpaint.scope)
  else if (isGradient(item)) target.attributes[property] = readGradient(item, scope)
  else animate(target, property, readColor(item, "c", scope), COLOR, scope)
  if (isStroke(item)) addLineStyle(target, item, scope)
  else if (numberIn(item, "r", 1) === EVEN_ODD) target.style.fillRule = "evenodd"
}

function baked(outline: Varying<Outline>, transforms: Transform[]): Varying<Outline> {
  return transforms.reduce(
    (inner, transform) => derive([inner, matrixOf(transform)], transformOutline),
    outline,
  )
}

function pathOf(name: string, outline: Varying<Outline>, scope: Scope): Figure {
  scope.file.spend("layers", 1)
  const path = figure("path", { name })
  animate(path, "d", outline, outlineKind(scope), scope)
  return path
}

function addTrim(path: Figure, trim: Trim, scope: Scope): void {
  const wholePath = { trimStart: 0, trimEnd: 1, trimOffset: 0 }
  for (const property of ["trimStart", "trimEnd", "trimOffset"] as const) {
    const keyframes = keyframesOf(trim[property], numberKind(0.0005), scope)
    const isNeeded = keyframes.length > 1 || keyframes[0].value !== wholePath[property]
    if (isNeeded) path.tracks.push({ property, keyframes })
  }
}

/**
 * How many of a shape's transforms its points must take in. The others become groups around it, and so keep their
 * keyframes. A gradient and the width of a stroke belong to the paint, and must not be transformed with the shape.
 */
function countBaked({ transforms }: PlacedShape, item: Fields): number {
  if (isGradient(item)) return transforms.length
  const moving = transforms.findIndex((transform) => !isConstant(matrixOf(transform)))
  const resizing = isStroke(item) ? transforms.findLastIndex((transform) => !isRigid(transform)) : -1
  return moving < 0 ? transforms.length : Math.max(moving, resizing + 1)
}

function drawAlone(placed: PlacedShape, item: Fields, scope: Scope): Figure {
  const { shape, transforms } = placed
  const trim = isStroke(item) && !dashesOf(item).length ? shape.whole : undefined
  const count = countBaked(placed, item)
  const around = transforms.slice(count)
  const inner = around.reduce((outer, transform) => scopeInside(transform, outer), scope)
  const path = pathOf(shape.name, baked((trim ?? shape).outline, transforms.slice(0, count)), inner)
  if (trim) addTrim(path, trim, scope)
  return around.reduce((content, transform) => {
    const moved = transformed([content], transform, scope)
    return isBareGroup(moved) ? content : { ...moved, name: shape.name }
  }, path)
}

/** The shapes of a fill are one path, so that they can be holes in one another. Those of a stroke need not be. */
function drawShapes(shapes: PlacedShape[], item: Fields, scope: Scope): Figure {
  if (shapes.length === 1) return drawAlone(shapes[0], item, scope)
  const name = textIn(item, "nm") || (isStroke(item) ? "Stroke" : "Fill")
  const outlines = shapes.map(({ shape, transforms }) => baked(shape.outline, transforms))
  if (isStroke(item) && !outlines.every(isConstant)) {
    const paths = shapes.map((placed) => drawAlone(placed, item, scope))
    return group(paths, { name })
  }
  const joined = derive(outlines, (...all) => all.flat())
  return pathOf(name, joined, scope)
}

/** What the fill or stroke `item` draws, unless that can never be seen. */
export function paintShapes(item: Fields, shapes: PlacedShape[], scope: Scope): Figure | undefined {
  const opacity = readPart(item, "o", scope, 1)
  const hasWidth = !isStroke(item) || greatestOf(readNumber(item, "w", scope, 1)) > 0
  if (!shapes.length || !hasWidth || greatestOf(opacity) <= 0) return
  const painted = drawShapes(shapes, item, scope)
  addPaint(painted, item, scope)
  animate(painted, "opacity", opacity, OPACITY, scope)
  addBlendMode(painted, item, scope)
  return painted
}
