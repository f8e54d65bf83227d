// What CSS paints of a box, as shapes: its shadows, its background and its border.
import type { MarkupElement } from "keyspring"
import { figure, group, type Figure } from "../../figures/figure.ts"
import { corner, writeCurves, writeOutlines, type Rectangle } from "../../figures/outline.ts"
import { splitValue } from "../../import/values.ts"
import { paintElements } from "../../scene/paints.ts"
import { bordersOf } from "./frames.ts"
import { attributesOf, colorOf, paintOf, pixelsOf, SIDES, type Look } from "./look.ts"
import { contourOfShape, inset, shapeFigure, type BoxShape } from "./shapes.ts"

/** A block at one moment, as its painters see it. */
export interface Canvas {
  look: Look
  /** Its border box. */
  shape: BoxShape
  /** The most that it ever measures. */
  reach: Pick<Rectangle, "width" | "height">
  /** Whether a property that `pattern` matches is animated. Its figures must then be there at every moment. */
  changes(pattern: RegExp): boolean
  /** Its shapes never change, so they can be written in their shortest form. */
  isStill: boolean
  /** The places in its list of the shadows that are ever blurred. */
  softShadows: ReadonlySet<number>
  /** An id that nothing else in the drawing has. */
  idFor(name: string): string
}

const reference = (id: string): string => `url(#${id})`

/** CSS fades a colour into `transparent` without passing through grey, and SVG does only if both have one hue. */
function stopFigures(stops: MarkupElement[], current?: string): Figure[] {
  const colors = stops.map(
    ({ attributes = {} }) => colorOf(attributes["stop-color"], current) ?? [0, 0, 0, 0],
  )
  return stops.flatMap(({ attributes = {} }, index) => {
    const neighbours = [colors[index - 1], colors[index + 1]].filter(Boolean)
    const shades = colors[index][3] ? [colors[index]] : neighbours.map((color) => color.with(3, 0))
    return shades.map((shade) =>
      figure("stop", { attributes: { offset: attributes.offset }, style: paintOf("stop", shade) }),
    )
  })
}

/** The SVG gradient that looks like the CSS gradient `text` on this box, unless `text` is none. */
export function gradientFigure(text: string, id: string, { shape, look }: Canvas): Figure | undefined {
  const style = { fill: text, width: shape.width, height: shape.height }
  const [element] = paintElements({ id, type: "path", style })
  if (!element) return
  const children = stopFigures(element.children as MarkupElement[], look.color)
  return figure(element.tag, { attributes: { ...element.attributes, id }, children })
}

function ringFigure(outer: BoxShape, inner: BoxShape, { isStill }: Canvas): Figure {
  const outline = [outer, inner].map(contourOfShape)
  const d = isStill ? writeOutlines([outline], 2)[0] : writeCurves(outline, 2)
  return figure("path", { attributes: { d }, style: { fillRule: "evenodd", clipRule: "evenodd" } })
}

/** `children` inside `outline`, with the definition that they refer to. */
export function clipped(children: Figure[], outline: Figure, id: string): Figure[] {
  const clip = figure("clipPath", { attributes: { id }, children: [outline] })
  return [clip, group(children, { attributes: { "clip-path": reference(id) } })]
}

interface Shadow {
  isInset: boolean
  color: number[]
  x: number
  y: number
  blur: number
  spread: number
}

export function readShadows(look: Look): Shadow[] {
  const texts = splitValue(look["box-shadow"] ?? "none", ",").filter((text) => text !== "none")
  return texts.map((text) => {
    const words = splitValue(text, " ")
    const [x = 0, y = 0, blur = 0, spread = 0] = words.flatMap((word) => pixelsOf(word) ?? [])
    const color = [...words, "currentcolor"].map((word) => colorOf(word, look.color)).find(Boolean) ?? [
      0, 0, 0, 1,
    ]
    return { isInset: words.includes("inset"), color, x, y, blur: Math.max(blur, 0), spread }
  })
}

/** A blurred edge has faded out at this many times its blur radius. */
const BLUR_REACH = 1.5

/** The room left for a shadow that changes, whose filter cannot change its size with it. */
const CHANGING_SHADOW_REACH = 200

function blurFigure(shadow: Shadow, id: string, { reach, changes }: Canvas): Figure {
  const { x, y, blur, spread } = shadow
  const own = Math.ceil(blur * BLUR_REACH + Math.abs(spread) + Math.max(Math.abs(x), Math.abs(y)))
  const margin = changes(/^box-shadow$/) ? CHANGING_SHADOW_REACH : own
  const region = {
    x: -margin,
    y: -margin,
    width: reach.width + 2 * margin,
    height: reach.height + 2 * margin,
  }
  return figure("filter", {
    attributes: { id, filterUnits: "userSpaceOnUse", ...attributesOf(region) },
    children: [figure("feGaussianBlur", { attributes: attributesOf({ stdDeviation: blur / 2 }) })],
  })
}

const grown = (shape: BoxShape, by: number): BoxShape => inset(shape, [-by, -by, -by, -by])

function drawShadow(shadow: Shadow, index: number, canvas: Canvas): Figure[] {
  const { isInset, color, x, y, spread } = shadow
  const box = isInset ? inset(canvas.shape, bordersOf(canvas.look)) : canvas.shape
  const edge = grown({ ...box, x: box.x + x, y: box.y + y }, isInset ? -spread : spread)
  const surround = grown(box, CHANGING_SHADOW_REACH)
  const cast = isInset ? ringFigure(surround, edge, canvas) : shapeFigure(edge, canvas.isStill)
  Object.assign(cast.style, paintOf("fill", color))
  const id = canvas.idFor(`shadow-${index + 1}`)
  const isBlurred = canvas.softShadows.has(index)
  if (isBlurred) cast.attributes.filter = reference(id)
  const figures = [...(isBlurred ? [blurFigure(shadow, id, canvas)] : []), cast]

  // A shadow is not drawn under its box, which matters only if the box can be seen through.
  const isCovered = colorOf(canvas.look["background-color"])?.[3] === 1 && !canvas.changes(/^background/)
  if (!isInset && isCovered) return figures
  const allowed = isInset ? shapeFigure(box, canvas.isStill) : ringFigure(surround, box, canvas)
  return clipped(figures, allowed, `${id}-clip`)
}

function drawBackground(canvas: Canvas): Figure[] {
  const { look, shape, isStill } = canvas
  const color = colorOf(look["background-color"], look.color) ?? [0, 0, 0, 0]
  const hasColor = color[3] > 0 || canvas.changes(/^background(-color)?$/)
  const layers = splitValue(look["background-image"] ?? "none", ",").flatMap((text, index) => {
    const id = canvas.idFor(`gradient-${index + 1}`)
    const gradient = gradientFigure(text, id, canvas)
    const painted = shapeFigure(shape, isStill)
    painted.attributes.fill = reference(id)
    return gradient ? [painted, gradient] : []
  })
  const base = { ...shapeFigure(shape, isStill), style: paintOf("fill", color) }
  return [...(hasColor ? [base] : []), ...layers.reverse()]
}

/** The part of a box that belongs to one side's border: up to the lines through its inner corners. */
function wedgeFigure({ shape }: Canvas, widths: number[], side: number): Figure {
  const { width, height } = shape
  const [top, right, bottom, left] = widths
  const depth = Math.min(width / (left + right || 1), height / (top + bottom || 1))
  const outer = [
    [0, 0],
    [width, 0],
    [width, height],
    [0, height],
  ]
  const inner = outer.map(([x, y]) => [
    x ? width - right * depth : left * depth,
    y ? height - bottom * depth : top * depth,
  ])
  const next = (side + 1) % SIDES.length
  const vertices = [outer[side], outer[next], inner[next], inner[side]].map(corner)
  return figure("path", { attributes: { d: writeOutlines([[{ vertices, isClosed: true }]], 2)[0] } })
}

function drawBorder(canvas: Canvas): Figure[] {
  const { look, shape } = canvas
  const widths = bordersOf(look)
  if (!widths.some(Boolean) && !canvas.changes(/^border(-\w+)?(-width)?$/)) return []
  const colors = SIDES.map(
    (side) => colorOf(look[`border-${side}-color`] ?? "currentcolor", look.color) ?? [0, 0, 0, 1],
  )
  const ring = (color: number[]): Figure => {
    const drawn = ringFigure(shape, inset(shape, widths), canvas)
    return { ...drawn, style: { fillRule: "evenodd", ...paintOf("fill", color) } }
  }
  const isEven =
    new Set(colors.map(String)).size === 1 && !canvas.changes(/^border-(top|right|bottom|left)(-color)?$/)
  if (isEven) return [ring(colors[0])]

  // Sides that meet would leave a hairline between them, so the commonest colour goes all round, under the others.
  const share = (color: number[]): number => colors.filter((other) => `${other}` === `${color}`).length
  const [commonest] = colors.toSorted((a, b) => share(b) - share(a))
  const hasBase = colors.every((color) => color[3] === 1) && !canvas.changes(/^border.*color$/)
  const sides = colors.flatMap((color, side) =>
    hasBase && `${color}` === `${commonest}`
      ? []
      : clipped([ring(color)], wedgeFigure(canvas, widths, side), canvas.idFor(SIDES[side])),
  )
  return [...(hasBase ? [ring(commonest)] : []), ...sides]
}

/** From the bottom up. Without `blurs`, a shadow with a soft edge is left out. */
export function drawBox(canvas: Canvas, blurs: boolean): Figure[] {
  const shadows = readShadows(canvas.look)
  const cast = (isInset: boolean): Figure[] =>
    shadows
      .map((shadow, index) => (shadow.isInset === isInset ? drawShadow(shadow, index, canvas) : []))
      .filter((_, index) => blurs || !canvas.softShadows.has(index))
      .reverse()
      .flat()
  return [...cast(false), ...drawBackground(canvas), ...cast(true), ...drawBorder(canvas)]
}
