// The outline of a shape, as it varies.
import { cubicBezier, type Value } from "keyspring"
import { countBefore } from "keyspring/studio"
import { chain, scaling, translation, type Affine } from "../../figures/affine.ts"
import { LINEAR } from "../../figures/bezier.ts"
import { measureCubic } from "../../figures/cubic.ts"
import type { Key } from "../../figures/fit.ts"
import {
  curvesOf,
  ellipseContour,
  mixOutlines,
  readMixableOutline,
  readOutline,
  rectangleContour,
  type Contour,
  type Outline,
  type Rectangle,
} from "../../figures/outline.ts"
import { cubicKeysOf, playTrack } from "../../figures/tracks.ts"
import { constant, derive, greatestOf, type Varying } from "../../figures/varying.ts"
import { pathDataOf } from "../../scene/shape-paths.ts"
import { inFile, lengthOf, trackOf, valueOf, type Context } from "./context.ts"
import { textOutline } from "./text.ts"

/** Mixing the keys' outlines is far quicker than reading the text that the engine would mix for each moment. */
function mixKeys(keys: Key<Value>[]): (time: number) => Outline {
  const outlines = keys.map(({ value }) => readMixableOutline(`${value}`))
  return (time) => {
    const index = Math.max(countBefore(keys, (key) => key.time > time) - 1, 0)
    const [{ time: start, ease = LINEAR }, next] = [keys[index], keys[index + 1]]
    if (!next || ease === "hold") return outlines[index]
    return mixOutlines(
      outlines[index],
      outlines[index + 1],
      cubicBezier(...ease)((time - start) / (next.time - start)),
    )
  }
}

function pathOutline(context: Context): Varying<Outline> {
  const own = context.figure.attributes.d ?? ""
  const track = trackOf(context, "d")
  if (!track) return constant(readOutline(own))
  const played = derive([playTrack(track, own)], (data) => readMixableOutline(`${data}`))
  const keys = cubicKeysOf(track, own)
  return inFile(keys ? { ...played, at: mixKeys(keys) } : played, track, context)
}

/** A length of the figure, along the viewport's width or height. */
export function lengthAlong(context: Context, property: string, axis: number, fallback = 0): Varying<number> {
  return derive([valueOf(context, property)], (value) => lengthOf(value, context.viewport[axis], fallback))
}

/** The `x`, `y`, `width` and `height` of the figure. `size` is its size if it gives none. */
export function rectangleOf(context: Context, size = [0, 0]): Varying<Rectangle> {
  const corner = ["x", "y"].map((name, axis) => lengthAlong(context, name, axis))
  const sides = ["width", "height"].map((name, axis) => lengthAlong(context, name, axis, size[axis]))
  // On a figure, a track of `x` or `y` is a channel unless it says otherwise.
  const placed = corner.map((value, axis) => {
    const name = "xy"[axis]
    const own = lengthOf(context.figure.attributes[name], context.viewport[axis])
    return trackOf(context, name)?.isAttribute ? value : constant(own)
  })
  return derive([...placed, ...sides], (x, y, width, height) => ({ x, y, width, height }))
}

/** A radius that is not given is the same as the other. */
function radiiOf(context: Context): Varying<number[]> {
  const radii = ["rx", "ry"].map((name, axis) => lengthAlong(context, name, axis, NaN))
  return derive(radii, (across, down) =>
    [across, down].map((own, axis) => (Number.isNaN(own) ? [down, across][axis] || 0 : own)),
  )
}

function rectOutline(context: Context): Varying<Outline> {
  const radii = radiiOf(context)
  const isRounded = greatestOf(derive([radii], (both) => Math.min(...both))) > 0
  return derive([rectangleOf(context), radii], (box, [across, down]) => {
    const radius = [Math.min(across, box.width / 2), Math.min(down, box.height / 2)]
    return [rectangleContour(box, isRounded ? [radius, radius, radius, radius] : undefined)]
  })
}

function ellipseOutline(context: Context): Varying<Outline> {
  const [x, y] = ["cx", "cy"].map((name, axis) => lengthAlong(context, name, axis))
  const diagonal = Math.hypot(...context.viewport) / Math.SQRT2
  const radius = derive([valueOf(context, "r")], (value) => Array<number>(2).fill(lengthOf(value, diagonal)))
  const radii = context.figure.tag === "circle" ? radius : radiiOf(context)
  return derive([x, y, radii], (left, top, both) => [
    ellipseContour(
      [left, top],
      both.map((each) => Math.max(each, 0)),
    ),
  ])
}

/** The outline of a figure that is a shape or a text. */
export function outlineOf(context: Context): Varying<Outline> | undefined {
  const { tag, attributes } = context.figure
  if (tag === "path") return pathOutline(context)
  if (tag === "rect") return rectOutline(context)
  if (tag === "circle" || tag === "ellipse") return ellipseOutline(context)
  if (tag === "text") return constant(textOutline(context))
  const data = pathDataOf({ tag, attributes })
  return data === undefined ? undefined : constant(readOutline(data))
}

export function contourLength(contour: Contour): number {
  return curvesOf(contour).reduce((sum, curve) => sum + measureCubic(curve).length, 0)
}

/** The transform that fits `content` into `box`, as the attribute `preserveAspectRatio` says. */
export function fitting(content: Rectangle, box: Rectangle, aspect = "xMidYMid meet"): Affine {
  const factors = [box.width / content.width, box.height / content.height]
  const even = /slice/.test(aspect) ? Math.max(...factors) : Math.min(...factors)
  const [across, down] = /none/.test(aspect) ? factors : [even, even]
  const [left, top] = ["x", "Y"].map((axis) =>
    aspect.includes(`${axis}Min`) ? 0 : aspect.includes(`${axis}Max`) ? 1 : 0.5,
  )
  return chain(
    translation(
      box.x + (box.width - content.width * across) * left,
      box.y + (box.height - content.height * down) * top,
    ),
    scaling(across, down),
    translation(-content.x, -content.y),
  )
}
