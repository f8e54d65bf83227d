// Figures as a tree of what Lottie has to draw, with every reference followed.
import { LimitError, LIMITS } from "../../document/limits.ts"
import { translation } from "../../figures/affine.ts"
import { BLEND_MODES } from "../../figures/blend-modes.ts"
import { figure, type Figure } from "../../figures/figure.ts"
import { kindBlackenedBy } from "../../figures/inverted-matte.ts"
import type { Rectangle } from "../../figures/outline.ts"
import { constant, derive, isConstant, samplesOf, type Varying } from "../../figures/varying.ts"
import { numbersIn } from "../../import/markup/defaults.ts"
import { attributesOf } from "../drawing/look.ts"
import { pictureSize } from "../drawing/natural-size.ts"
import { boundsOf } from "./bounds.ts"
import {
  contextOf,
  inheritedValue,
  noteOn,
  numberOf,
  ownValue,
  referred,
  trackOf,
  valueOf,
  type Context,
  type Json,
} from "./context.ts"
import { fitting, outlineOf, rectangleOf } from "./geometry.ts"
import { opacity } from "./properties.ts"
import { paintedShape } from "./shapes.ts"
import { matrixTransform, transformsOf, zoomOf } from "./transforms.ts"

export interface Matte {
  /** Lottie's number for its kind. */
  mode: number
  content: Branch[]
}

export interface Branch {
  name?: string
  /** From the outermost in. */
  transforms: Json[]
  /** Missing if it is always opaque. */
  opacity?: Json
  /** Its opacity is ever between 0 and 1. */
  isTranslucent?: boolean
  blendMode?: number
  /** They count inside its transforms. */
  mattes: Matte[]
  shapes?: Json[]
  picture?: { address: string; size: number[] }
  /** From the bottom up. */
  children: Branch[]
}

const MATTE_MODES = { alpha: { plain: 1, inverted: 2 }, luma: { plain: 3, inverted: 4 } }

const CONTAINER = /^(g|a|switch)$/

/** Properties that change how a figure looks, and that Lottie lacks. */
const LACKING = {
  filter: "its filter",
  markerStart: "its markers",
  markerMid: "its markers",
  markerEnd: "its markers",
  vectorEffect: "its non-scaling stroke",
  offsetPath: "its offset-path",
  clipPath: "its clip-path",
}

function holding(children: Branch[], fields: Partial<Branch> = {}): Branch {
  return { transforms: [], mattes: [], children, ...fields }
}

function branchesOf(figures: Figure[], context: Context): Branch[] {
  return figures.flatMap((child) => branchOf(contextOf(child, context)) ?? [])
}

/** The context for what lies inside `transforms`. */
function inside(context: Context, transforms: Json[]): Context {
  return { ...context, zoom: Math.min(context.zoom * zoomOf(transforms), 1000) }
}

function frameMatte(box: Rectangle, context: Context): Matte {
  const frame = figure("rect", { attributes: attributesOf({ ...box }) })
  return { mode: MATTE_MODES.alpha.plain, content: branchesOf([frame], { ...context, isClip: true }) }
}

function coversFile({ x, y, width, height }: Rectangle, { writer }: Context): boolean {
  return !x && !y && width === writer.width && height === writer.height
}

/** An `<svg>` or a used `<symbol>`: its content fitted into `box`, and cut off there. */
function viewportBranch(content: Figure, box: Varying<Rectangle>, context: Context): Branch {
  const [x, y, width, height] = numbersIn(content.attributes.viewBox ?? "")
  const view = width > 0 && height > 0 ? { x, y, width, height } : undefined
  const matrix = derive([box], (now) =>
    view ? fitting(view, now, content.attributes.preserveAspectRatio) : translation(now.x, now.y),
  )
  const transforms = [matrixTransform(matrix, context)]
  const size = view ?? box.at(0)
  const inner = { ...inside(context, transforms), viewport: [size.width, size.height] }
  const isOpen =
    (content.style.overflow ?? content.attributes.overflow) === "visible" || coversFile(box.at(0), context)
  return holding([holding(branchesOf(content.children, inner), { transforms })], {
    mattes: isOpen ? [] : [frameMatte(box.at(0), context)],
  })
}

function usedBranch(context: Context): Branch[] {
  const original = referred(context.figure.attributes.href, context)
  let depth = 0
  for (let outer: Context | undefined = context; outer; outer = outer.parent)
    depth += Number(outer.figure.tag === "use")
  if (!original || depth > 8) return []
  const box = rectangleOf(context, context.viewport)
  if (original.tag === "symbol") return [viewportBranch(original, box, contextOf(original, context))]
  const transforms = [
    matrixTransform(
      derive([box], ({ x, y }) => translation(x, y)),
      context,
    ),
  ]
  return [holding(branchesOf([original], context), { transforms })]
}

function pictureBranch(context: Context): Branch[] {
  const { href = "", preserveAspectRatio } = context.figure.attributes
  const size = pictureSize(href)
  if (!size) noteOn(context, "its picture is not a PNG, JPEG, GIF or WebP, and is left out")
  if (!size) return []
  const box = rectangleOf(context, size)
  const matrix = derive([box], (now) =>
    fitting({ x: 0, y: 0, width: size[0], height: size[1] }, now, preserveAspectRatio),
  )
  const { width, height } = box.at(0)
  const isCut = /slice/.test(preserveAspectRatio ?? "") && Math.abs(width * size[1] - height * size[0]) > 1e-6
  const picture = holding([], {
    transforms: [matrixTransform(matrix, context)],
    picture: { address: href, size },
  })
  return [holding([picture], { mattes: isCut ? [frameMatte(box.at(0), context)] : [] })]
}

function contentOf(context: Context): Pick<Branch, "children" | "shapes"> {
  const { figure: own } = context
  if (CONTAINER.test(own.tag)) return { children: branchesOf(own.children, context) }
  if (own.tag === "svg")
    return { children: [viewportBranch(own, rectangleOf(context, context.viewport), context)] }
  if (own.tag === "use") return { children: usedBranch(context) }
  if (own.tag === "image") return { children: pictureBranch(context) }
  const outline = outlineOf(context)
  return { children: [], shapes: outline && paintedShape(outline, context) }
}

/** The mode of the clip or mask of `context`, and the figures that make it. */
function readMatte(context: Context): { mode: number; figures: Figure[] } {
  const { children } = context.figure
  const isOnPlane = children.length === 2 && children[0].tag === "rect"
  const inverted = isOnPlane && kindBlackenedBy(referred(children[1].attributes.filter, context))
  if (inverted) return { mode: MATTE_MODES[inverted].inverted, figures: children[1].children }
  const isAlpha = context.isClip || ownValue(context, "maskType") === "alpha"
  return { mode: MATTE_MODES[isAlpha ? "alpha" : "luma"].plain, figures: children }
}

function mattesOf(context: Context): Matte[] {
  return ["clipPath", "mask"].flatMap((property): Matte[] => {
    const definition = referred(ownValue(context, property), context)
    if (!definition || context.definitions.includes(definition)) return []
    // What it holds inherits from the definition, not from the figure that uses it.
    const own: Context = {
      ...context,
      figure: definition,
      parent: undefined,
      isClip: property === "clipPath",
      definitions: [...context.definitions, definition],
    }
    const isInBox =
      (definition.attributes.clipPathUnits ?? definition.attributes.maskContentUnits) === "objectBoundingBox"
    const { x, y, width, height } = isInBox ? boundsOf(context) : { x: 0, y: 0, width: 1, height: 1 }
    const transforms = [
      ...(isInBox ? [matrixTransform(constant([width, 0, 0, height, x, y]), context)] : []),
      ...transformsOf(own),
    ]
    const { mode, figures } = readMatte(own)
    return [{ mode, content: [holding(branchesOf(figures, inside(own, transforms)), { transforms })] }]
  })
}

function opacityOf(context: Context): Varying<number> {
  const isLeaf = !CONTAINER.test(context.figure.tag)
  const visibility = isLeaf ? inheritedValue(context, "visibility") : constant(undefined)
  return derive(
    [valueOf(context, "opacity"), visibility, valueOf(context, "display")],
    (part, seen, display) => {
      const isShown = display !== "none" && (seen ?? "visible") === "visible"
      return isShown ? (context.isClip ? 1 : numberOf(part, 1)) : 0
    },
  )
}

function noteLacking(context: Context): void {
  for (const [property, what] of Object.entries(LACKING)) {
    const own = `${ownValue(context, property) ?? "none"}`
    const isHandled = property === "clipPath" && own.startsWith("url(")
    if ((own !== "none" && !isHandled) || trackOf(context, property))
      noteOn(context, `${what} cannot go into Lottie`)
  }
}

/** What the figure of `context` draws, if anything. */
export function branchOf(context: Context): Branch | undefined {
  if (++context.writer.figures > 4 * LIMITS.layers)
    throw new LimitError("The drawing has too many shapes for Lottie")
  const strength = opacityOf(context)
  if (isConstant(strength) && !strength.at(0)) return
  const transforms = transformsOf(context)
  const inner = inside(context, transforms)
  const content = contentOf(inner)
  if (!content.children.length && !content.shapes?.length) return
  noteLacking(context)
  const blendMode = BLEND_MODES.indexOf(`${ownValue(context, "mixBlendMode")}`)
  return {
    ...content,
    name: context.figure.name,
    transforms,
    mattes: mattesOf(inner),
    isTranslucent: samplesOf(strength).some((part) => part > 0 && part < 1),
    ...(blendMode > 0 && { blendMode }),
    ...(!(isConstant(strength) && strength.at(0) >= 1) && { opacity: opacity(strength, context) }),
  }
}
