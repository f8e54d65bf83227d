// A layer that shapes cannot show is kept as HTML, in a `<foreignObject>` that covers the stage.
import { FONT_FILES } from "#stage-fonts"
import { toBase64 } from "../../base64.ts"
import { quote } from "../../document/input-error.ts"
import { figure, type Figure } from "../../figures/figure.ts"
import { isConstant, type Varying } from "../../figures/varying.ts"
import { layerName, stageOf } from "../../scene/layers.ts"
import { STAGE_TYPE } from "../../scene/html.ts"
import { allBlocks, type Block } from "../drawing/blocks.ts"
import { drawBlock, drawMoving } from "../drawing/draw-block.ts"
import type { Frame } from "../drawing/frames.ts"
import { attributesOf } from "../drawing/look.ts"
import type { Scene } from "../drawing/scene.ts"
import { limitsOf, movesInDepth } from "../drawing/support.ts"
import { missingFrom } from "../fonts/glyphs.ts"
import { findTypeface } from "../fonts/faces.ts"
import type { Note } from "../plan/plan.ts"

/** On the element that stands for a layer's HTML, this holds the layer's id. */
export const PLACEHOLDER = "data-embeds"

const IN_SAFARI = "Safari places HTML rightly only when the picture is shown at its own size"

/** What keeps the text in `frame` and inside it from being set here. */
function textLimits(block: Block, frame: Frame, note: Note): string[] {
  const inner = [...frame.children].flatMap(([child, own]) => textLimits(child, own, note))
  if (!frame.paragraph) return inner
  const { type, isWrapped } = frame.paragraph
  if (!type.foreign)
    return missingFrom(block.layer.text ?? "", type).length
      ? ["letters that its font lacks", ...inner]
      : inner
  note(
    `The font ${quote(type.foreign.family)} is not in the document, so the viewer's is used. Add its file to embed it.`,
  )
  const needsWidths = isWrapped || block.textTracks.length > 0 || !block.layer.style?.width
  return needsWidths && !type.foreign.isMonospace ? ["text in a font that is not at hand", ...inner] : inner
}

function inForeignObject(content: Figure, { document }: Scene): Figure {
  const { width, height } = stageOf(document)
  const stage = figure("div", {
    style: { position: "relative", width, height, ...STAGE_TYPE },
    children: [content],
  })
  return figure("foreignObject", { attributes: attributesOf({ width, height }), children: [stage] })
}

/** SVG has no depth, so the layer's shapes are put in an element of HTML, which takes its transforms. */
function drawInDepth(block: Block, frame: Varying<Frame>, scene: Scene): Figure {
  const { children, ...moving } = drawMoving(block, frame, scene.drawer)
  const { x, y, width, height } = frame.at(0)
  const picture = figure("svg", {
    attributes: attributesOf({ width, height }),
    style: { position: "absolute", overflow: "visible" },
    children,
  })
  const style = {
    position: "absolute",
    left: Math.round(x),
    top: Math.round(y),
    width,
    height,
    ...moving.style,
  }
  return inForeignObject({ ...moving, tag: "div", style, children: [picture] }, scene)
}

/** The figures of a scene, and the layers that are kept as HTML, for which it has placeholders. */
export function drawOrEmbed(scene: Scene, note: Note): { figures: Figure[]; embedded: Block[] } {
  const embedded: Block[] = []
  const figures = scene.stack.map(({ block, frame }) => {
    const [, ...inner] = allBlocks([block])
    const hasInnerDepth = inner.some(movesInDepth) || (movesInDepth(block) && !isConstant(frame))
    const limits = [
      ...[block, ...inner].flatMap(limitsOf),
      ...textLimits(block, frame.at(0), note),
      ...(hasInnerDepth ? ["depth"] : []),
    ]
    const name = quote(layerName(block.layer))
    if (limits.length) {
      note(
        `${name} is kept as HTML, since it has ${new Intl.ListFormat("en-GB").format(new Set(limits))}. ${IN_SAFARI}.`,
      )
      embedded.push(block)
      return inForeignObject(figure("div", { attributes: { [PLACEHOLDER]: block.layer.id } }), scene)
    }
    if (!movesInDepth(block)) return drawBlock(block, frame, scene.drawer)
    note(`${name} moves in depth, which only HTML can. ${IN_SAFARI}, and without perspective.`)
    return drawInDepth(block, frame, scene)
  })
  return { figures, embedded }
}

/** A `@font-face` for each whole file of the stage's font that `text` needs. HTML is set by the browser, which needs the kerning. */
export function stageFontRules(text: string): string[] {
  const { faces } = findTypeface({ families: "Inter", weight: 400, isItalic: false })
  const points = [...new Set(text.replace(/\s/g, ""))].map((character) => character.codePointAt(0)!)
  const needed = new Set(points.map((point) => faces.findIndex((face) => face.hasGlyphForCodePoint(point))))
  return FONT_FILES.sans
    .filter((_, index) => needed.has(index))
    .map(
      (bytes) =>
        `@font-face { font-family: "Inter Variable"; font-weight: 100 900; src: url(data:font/woff2;base64,${toBase64(bytes)}) }`,
    )
}
