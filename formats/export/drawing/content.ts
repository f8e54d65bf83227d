// What a block shows inside its box, apart from its children.
import { figure, group, type Figure } from "../../figures/figure.ts"
import { camelCase } from "../../names.ts"
import type { FontSubsets } from "../fonts/subset.ts"
import type { Block } from "./blocks.ts"
import { clipped, gradientFigure, type Canvas } from "./box.ts"
import type { Frame } from "./frames.ts"
import { attributesOf, colorOf, paintOf } from "./look.ts"
import { shapeFigure } from "./shapes.ts"
import { drawText } from "./text.ts"

const FITS: Record<string, string | undefined> = {
  cover: "xMidYMid slice",
  contain: "xMidYMid meet",
  fill: "none",
}

function drawImage({ layer }: Block, { content }: Frame, canvas: Canvas): Figure[] {
  const { x, y, width, height } = content
  const fit = FITS[canvas.look["object-fit"] ?? "fill"] ?? "none"
  const image = figure("image", {
    attributes: { ...attributesOf({ x, y, width, height }), preserveAspectRatio: fit, href: layer.src ?? "" },
  })
  const isRounded = canvas.shape.radii.flat().some(Boolean) || canvas.changes(/radius$/)
  return isRounded
    ? clipped([image], shapeFigure(canvas.shape, canvas.isStill), canvas.idFor("picture"))
    : [image]
}

function drawPath({ layer, pathTracks }: Block, canvas: Canvas): Figure[] {
  const { look } = canvas
  const path = figure("path", { attributes: { d: layer.d ?? "" }, tracks: pathTracks })
  // The stage measures the dashes of every path layer in parts of its length.
  if (look["stroke-dasharray"]) path.attributes.pathLength = "1"
  const gradients: Figure[] = []
  for (const [name, value = ""] of Object.entries(look).filter(([each]) =>
    /^(fill|stroke|paint-order)/.test(each),
  )) {
    const isPaint = name === "fill" || name === "stroke"
    const gradient = isPaint ? gradientFigure(value, canvas.idFor(name), canvas) : undefined
    if (gradient) {
      gradients.push(gradient)
      path.attributes[name] = `url(#${gradient.attributes.id})`
    } else path.style[camelCase(name)] = /^currentcolor$/i.test(value) ? look.color! : value
  }
  return [...gradients, path]
}

function drawDrawing(drawing: Figure, { content }: Frame, { look }: Canvas): Figure[] {
  const { x, y, width, height } = content
  const attributes = {
    ...drawing.attributes,
    ...attributesOf({ ...(x && { x }), ...(y && { y }), width, height }),
  }
  const paints = Object.entries(look).filter(([name]) => /^(fill|stroke|color$)/.test(name))
  const style = Object.fromEntries(paints.map(([name, value = ""]) => [camelCase(name), value]))
  return [figure("svg", { attributes, style: { ...drawing.style, ...style } })]
}

/** The figures of one moment. A drawing's own content does not depend on the moment, and is left to the caller. */
export function drawContent(block: Block, frame: Frame, canvas: Canvas, subsets?: FontSubsets): Figure[] {
  if (block.drawing) return drawDrawing(block.drawing, frame, canvas)
  if (block.layer.type === "image") return drawImage(block, frame, canvas)
  if (block.layer.type === "path") return drawPath(block, canvas)
  const text = drawText(block, frame, canvas.look, subsets)
  return text.length
    ? [group(text, { style: paintOf("fill", colorOf(canvas.look.color) ?? [0, 0, 0, 1]) })]
    : []
}
