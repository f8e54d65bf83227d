// Figures as the items of a Lottie shape layer. In a list of those, the first is on top.
import { inverse } from "../../figures/affine.ts"
import { transformOutline, type Outline } from "../../figures/outline.ts"
import { derive, greatestOf, samplesOf, type Varying } from "../../figures/varying.ts"
import { colorOf } from "../drawing/look.ts"
import { inheritedValue, lengthOf, noteOn, numberOf, referred, type Context, type Json } from "./context.ts"
import { gradientOf, type Gradient } from "./gradient.ts"
import { opacity, paths, scalar, slackOf, still, TOLERANCE, vector } from "./properties.ts"
import { dashesOf, trimOf, trimShape } from "./strokes.ts"
import { matrixTransform, NEUTRAL } from "./transforms.ts"

const CAPS = ["butt", "round", "square"]
const JOINS = ["miter", "round", "bevel"]

export function shapeGroup(items: Json[], transform = NEUTRAL, name?: string): Json {
  return { ty: "gr", ...(name && { nm: name }), it: [...items, { ty: "tr", ...transform }] }
}

/** The colour or gradient of a fill or a stroke, with its opacity, unless it paints nothing. */
function paintOf(
  context: Context,
  property: "fill" | "stroke",
): (Gradient & { isGradient: boolean }) | undefined {
  const paint = derive(
    [inheritedValue(context, property)],
    (value) => `${value ?? (property === "fill" ? "#000" : "none")}`,
  )
  const strength = derive([inheritedValue(context, `${property}Opacity`)], (value) => numberOf(value, 1))
  const server = paint.at(0).startsWith("url(") ? referred(paint.at(0), context) : undefined
  if (server?.tag.endsWith("Gradient")) {
    const { fields, space } = gradientOf(server, context, property === "fill")
    return { fields: { ...fields, o: opacity(strength, context) }, space, isGradient: true }
  }
  if (server) noteOn(context, "its pattern is left out")

  const isCurrent = samplesOf(paint).some((value) => /^currentcolor$/i.test(value))
  const color = derive(
    [paint, isCurrent ? inheritedValue(context, "color") : paint],
    (value, current = "#000") => colorOf(value, `${current}`) ?? [0, 0, 0, 0],
  )
  const alpha = derive([color, strength], (levels, part) => levels[3] * part)
  if (greatestOf(alpha) <= 0) return
  const levels = derive([color], ([red, green, blue]) => [red, green, blue, 1])
  return {
    fields: { c: vector(levels, TOLERANCE.level, context), o: opacity(alpha, context) },
    isGradient: false,
  }
}

function fillRule(context: Context, property: string): number {
  return inheritedValue(context, property).at(0) === "evenodd" ? 2 : 1
}

function strokeOf(outline: Varying<Outline>, context: Context, isTrimmed: boolean): Json | undefined {
  const paint = paintOf(context, "stroke")
  const diagonal = Math.hypot(...context.viewport) / Math.SQRT2
  const width = derive([inheritedValue(context, "strokeWidth")], (value) =>
    Math.max(lengthOf(value, diagonal, 1), 0),
  )
  if (!paint || greatestOf(width) <= 0) return
  const setting = (property: string): string => `${inheritedValue(context, property).at(0)}`
  const dashes = isTrimmed ? undefined : dashesOf(outline, context)
  return {
    ty: paint.isGradient ? "gs" : "st",
    ...paint.fields,
    w: scalar(width, slackOf(context), context),
    lc: Math.max(CAPS.indexOf(setting("strokeLinecap")), 0) + 1,
    lj: Math.max(JOINS.indexOf(setting("strokeLinejoin")), 0) + 1,
    ml: Number(setting("strokeMiterlimit")) || 4,
    ...(dashes && { d: dashes }),
  }
}

/** The items that paint `outline` as the figure of `context` is painted. */
export function paintedShape(outline: Varying<Outline>, context: Context): Json[] {
  const contours = paths(outline, context)
  if (!contours.length) return []
  if (context.isClip)
    return [
      ...contours,
      { ty: "fl", c: still([1, 1, 1, 1]), o: still(100), r: fillRule(context, "clipRule") },
    ]

  const trim = trimOf(context)
  const stroke = strokeOf(outline, context, Boolean(trim))
  const paint = paintOf(context, "fill")
  const fill = paint && {
    ty: paint.isGradient ? "gf" : "fl",
    ...paint.fields,
    r: fillRule(context, "fillRule"),
  }
  const isFillOnTop = `${inheritedValue(context, "paintOrder").at(0)}`.startsWith("stroke")
  const inOrder = (items: (Json | undefined)[]): Json[] =>
    (isFillOnTop ? items.toReversed() : items).filter((item) => item !== undefined)
  if (!trim && !paint?.space) return stroke || fill ? [...contours, ...inOrder([stroke, fill])] : []

  // A trim cuts every path in its group, and a fill is not to be cut.
  const cut = contours.map((contour, place) =>
    trim ? shapeGroup([contour, trimShape(trim, outline.at(0), place, context)]) : contour,
  )
  const space = paint?.space
  const filled = space
    ? paths(
        derive([outline, space], (shape, matrix) => transformOutline(shape, inverse(matrix))),
        context,
      )
    : contours
  return inOrder([
    stroke && shapeGroup([...cut, stroke]),
    fill && shapeGroup([...filled, fill], space && matrixTransform(space, context)),
  ])
}
