// An SVG gradient as the fields of a Lottie fill or stroke.
import { clamp } from "keyspring/studio"
import { chain, degrees, transformPoint, type Affine } from "../../figures/affine.ts"
import { distance, moved, type Vector } from "../../figures/cubic.ts"
import type { Figure } from "../../figures/figure.ts"
import { constant, derive, type Varying } from "../../figures/varying.ts"
import { attributeAsCss } from "../../import/markup/defaults.ts"
import { colorOf } from "../drawing/look.ts"
import { boundsOf, flatMatrix } from "./bounds.ts"
import {
  contextOf,
  inheritedValue,
  lengthOf,
  noteOn,
  numberOf,
  referred,
  valueOf,
  type Context,
  type Json,
} from "./context.ts"
import { scalar, slackOf, TOLERANCE, vector } from "./properties.ts"

export interface Gradient {
  fields: Json
  /** Lottie's radial gradients are round. For any other, the fields count inside this transform. */
  space?: Varying<Affine>
}

const MOST_TEMPLATES = 8

/** A gradient takes what it does not say itself from the one that its `href` names. */
function withTemplate(gradient: Figure, context: Context, depth = 0): Figure {
  const named = depth < MOST_TEMPLATES && referred(gradient.attributes.href, context)
  if (!named) return gradient
  const template = withTemplate(named, context, depth + 1)
  const children = gradient.children.length ? gradient.children : template.children
  return { ...gradient, attributes: { ...template.attributes, ...gradient.attributes }, children }
}

/** All colour stops and then all alpha stops, in one list. */
function stopsOf(gradient: Context): Json {
  const stops = gradient.figure.children
    .filter(({ tag }) => tag === "stop")
    .map((stop) => {
      const own = contextOf(stop, gradient)
      const inputs = [valueOf(own, "offset"), valueOf(own, "stopColor"), valueOf(own, "stopOpacity")] as const
      return derive([...inputs, inheritedValue(own, "color")], (offset, color = "#000", opacity, current) => {
        const [red, green, blue, alpha] = colorOf(`${color}`, `${current}`) ?? [0, 0, 0, 1]
        return [numberOf(offset, 0), red, green, blue, alpha * numberOf(opacity, 1)].map((each) =>
          clamp(each, 0, 1),
        )
      })
    })
  const numbers = derive(stops, (...all) => [
    ...all.flatMap((stop) => stop.slice(0, 4)),
    ...all.flatMap((stop) => [stop[0], stop[4]]),
  ])
  const isOpaque = numbers.stretches.length === 0 && stops.every((stop) => stop.at(0)[4] === 1)
  const written = isOpaque ? constant(numbers.at(0).slice(0, 4 * stops.length)) : numbers
  return { p: stops.length, k: vector(written, TOLERANCE.level, gradient) }
}

/** The ends of a linear gradient after `matrix`. Its bands of one colour stay parallel, but may no longer be square to its line. */
function transformLine([start, end]: Vector[], matrix: Affine): Vector[] {
  const band = [start[0] - (end[1] - start[1]), start[1] + (end[0] - start[0])]
  const [from, to, side] = [start, end, band].map((point) => transformPoint(matrix, point))
  const length = distance(from, side) || 1
  const normal = [(side[1] - from[1]) / length, (from[0] - side[0]) / length]
  return [from, moved(from, normal, (to[0] - from[0]) * normal[0] + (to[1] - from[1]) * normal[1])]
}

function keepsCircles([a, b, c, d]: Affine): boolean {
  const size = Math.hypot(a, b)
  return Math.abs(size - Math.hypot(c, d)) < size / 100 && Math.abs(a * c + b * d) < size ** 2 / 100
}

function spaceOf(gradient: Context, shape: Context, isInBox: boolean): Varying<Affine> {
  const { x, y, width, height } = isInBox ? boundsOf(shape) : { x: 0, y: 0, width: 1, height: 1 }
  return derive(
    [valueOf(gradient, "transform"), valueOf(gradient, "gradientTransform")],
    (style, attribute) =>
      chain(
        [width, 0, 0, height, x, y],
        flatMatrix(style ?? attributeAsCss("transform", `${attribute ?? ""}`)),
      ),
  )
}

/** The gradient `figure` on the shape of `context`. */
export function gradientOf(figure: Figure, context: Context, allowsSpace: boolean): Gradient {
  const gradient = contextOf(withTemplate(figure, context), context)
  const { attributes } = gradient.figure
  const isInBox = attributes.gradientUnits !== "userSpaceOnUse"
  if (/reflect|repeat/.test(attributes.spreadMethod ?? "")) noteOn(context, "its gradient does not repeat")
  const whole = isInBox ? [1, 1] : context.viewport
  const length = (name: string, axis: number, fallback: string): Varying<number> =>
    derive([valueOf(gradient, name)], (value = fallback) => lengthOf(value, whole[axis]))
  const point = (names: string[], fallbacks: string[]): Varying<Vector> =>
    derive(
      names.map((name, axis) => length(name, axis, fallbacks[axis])),
      (...both) => both,
    )
  const space = spaceOf(gradient, context, isInBox)
  const write = (ends: Varying<Vector[]>, tolerance = slackOf(context)): Json => ({
    g: stopsOf(gradient),
    s: vector(
      derive([ends], ([start]) => start),
      tolerance,
      context,
    ),
    e: vector(
      derive([ends], ([, end]) => end),
      tolerance,
      context,
    ),
  })

  if (figure.tag === "linearGradient") {
    const line = derive(
      [point(["x1", "y1"], ["0", "0"]), point(["x2", "y2"], ["100%", "0"])],
      (...ends) => ends,
    )
    return { fields: { t: 1, ...write(derive([line, space], transformLine)) } }
  }
  const isRound = keepsCircles(space.at(0))
  if (!isRound && !allowsSpace) noteOn(context, "the oval gradient of its stroke is drawn round")
  const isInSpace = !isRound && allowsSpace
  // In a space of its own it is drawn larger, since players round small numbers.
  const enlarge = isInSpace ? 100 / (length("r", 0, "50%").at(0) || 1) : 1
  const inner = isInSpace ? constant<Affine>([enlarge, 0, 0, enlarge, 0, 0]) : space
  const centre = point(["cx", "cy"], ["50%", "50%"])
  const focus = point(["fx", "fy"], [attributes.cx ?? "50%", attributes.cy ?? "50%"])
  const places = derive([centre, length("r", 0, "50%"), focus, inner], (middle, radius, spot, matrix) =>
    [middle, moved(middle, [radius, 0]), spot].map((each) => transformPoint(matrix, each)),
  )
  const angleTo = (from: Vector, to: Vector): number => degrees(Math.atan2(to[1] - from[1], to[0] - from[0]))
  const highlight =
    (attributes.fx ?? attributes.fy)
      ? places
      : constant([
          [0, 0],
          [1, 0],
          [0, 0],
        ])
  const fields = {
    t: 2,
    ...write(places),
    h: scalar(
      derive(
        [highlight],
        ([start, end, spot]) => (100 * distance(start, spot)) / (distance(start, end) || 1),
      ),
      0.1,
      context,
    ),
    a: scalar(
      derive([highlight], ([start, end, spot]) => angleTo(start, spot) - angleTo(start, end)),
      0.1,
      context,
    ),
  }
  const shrink: Affine = [1 / enlarge, 0, 0, 1 / enlarge, 0, 0]
  return { fields, space: isInSpace ? derive([space], (matrix) => chain(matrix, shrink)) : undefined }
}
