// A block and all that is in it, as figures.
import { round, toCssName } from "keyspring/studio"
import { figure, group, isBareGroup, type Figure } from "../../figures/figure.ts"
import { derive, greatestOf, samplesOf, type Varying } from "../../figures/varying.ts"
import { claimName, slug } from "../../names.ts"
import { layerName } from "../../scene/layers.ts"
import type { FontSubsets } from "../fonts/subset.ts"
import { animateFigures, type ClipSpan } from "./animate.ts"
import type { Block } from "./blocks.ts"
import { drawBox, readShadows, type Canvas } from "./box.ts"
import { drawContent } from "./content.ts"
import { bordersOf, type Frame } from "./frames.ts"
import type { Look } from "./look.ts"
import { groupStyle, tracksInPixels } from "./motion.ts"
import { clipFigure, inset, roundedBox, shapeFigure } from "./shapes.ts"

/** What all the blocks of one drawing share. */
export interface Drawer {
  /** Takes the letters that are written as text. Without it they are outlines. */
  subsets?: FontSubsets
  /** Shadows may have soft edges. */
  blurs: boolean
  /** Starts each id. */
  prefix: string
  ids: Set<string>
  /** The clip whose tracks reshape a block. */
  spanOf(block: Block): ClipSpan
}

/** A block as it varies, and the way to draw a part of it over time. */
interface Subject {
  block: Block
  frame: Varying<Frame>
  animate(draw: (canvas: Canvas, frame: Frame) => Figure[]): Figure[]
  idFor(name: string): string
}

const MASK_REGION = { maskUnits: "userSpaceOnUse", x: "-4000", y: "-4000", width: "8000", height: "8000" }

function subjectOf(block: Block, frame: Varying<Frame>, drawer: Drawer): Subject {
  const stem = claimName(`${drawer.prefix}-${slug(block.layer.id, "layer")}`, drawer.ids)
  const changed = block.lookTracks
    .filter(({ keyframes }) => keyframes.length > 1)
    .map(({ property }) => toCssName(property))
  const changes = (pattern: RegExp): boolean => changed.some((name) => pattern.test(name))
  const sizes = new Set(samplesOf(frame).map(({ width, height }) => `${width} ${height}`))
  const shadows = samplesOf(block.look).map(readShadows)
  const constants = {
    changes,
    idFor: (name: string): string => `${stem}-${name}`,
    isStill: sizes.size === 1 && !changes(/radius$|width$|^(border|box-shadow|clip-path)$/),
    softShadows: new Set(shadows.flatMap((list) => list.flatMap(({ blur }, index) => (blur ? index : [])))),
    reach: {
      width: greatestOf(derive([frame], ({ width }) => width)),
      height: greatestOf(derive([frame], ({ height }) => height)),
    },
  }
  const canvasOf = (look: Look, { x, y, width, height }: Frame): Canvas => {
    // A browser puts the edges of a box that stands still on whole pixels.
    const snapped = {
      width: Math.round(x + width) - Math.round(x),
      height: Math.round(y + height) - Math.round(y),
    }
    const size = sizes.size === 1 && !frame.stretches.length ? snapped : { width, height }
    return { ...constants, look, shape: roundedBox({ x: 0, y: 0, ...size }, look) }
  }
  const animate: Subject["animate"] = (draw) =>
    animateFigures(
      derive([block.look, frame], (look, now) => draw(canvasOf(look, now), now)),
      drawer.spanOf(block),
    )
  return { block, frame, animate, idFor: constants.idFor }
}

/** `children` inside the shape that `draw` gives, if it gives one. */
function within(
  children: Figure[],
  name: string,
  subject: Subject,
  draw: (canvas: Canvas) => Figure | undefined,
): Figure[] {
  const outline = subject.animate((canvas) => [draw(canvas) ?? []].flat())
  if (!outline.length || !children.length) return children
  const id = subject.idFor(name)
  return [
    figure("clipPath", { attributes: { id }, children: outline }),
    group(children, { attributes: { "clip-path": `url(#${id})` } }),
  ]
}

function overflowShape({ look, shape, isStill }: Canvas): Figure | undefined {
  if ((look.overflow ?? "visible") !== "visible") return shapeFigure(inset(shape, bordersOf(look)), isStill)
}

/** The blocks in `frame` that are shown, from the bottom up. */
export function stackOf(blocks: Block[], frame: Varying<Frame>): { block: Block; frame: Varying<Frame> }[] {
  const levelOf = ({ look }: Block): number => Number(look.at(0)["z-index"]) || 0
  const first = frame.at(0).children
  return blocks
    .filter((block) => first.has(block))
    .sort((a, b) => levelOf(a) - levelOf(b))
    .map((block) => ({
      block,
      frame: derive([frame], ({ children }) => children.get(block) ?? first.get(block)!),
    }))
}

function masked(content: Figure[], subject: Subject, drawer: Drawer): Figure[] {
  const mask = stackOf(subject.block.children, subject.frame).find(({ block }) => block.layer.mask)
  if (!mask) return content
  const id = subject.idFor("mask")
  const attributes = { id, "mask-type": mask.block.layer.mask!, ...MASK_REGION }
  return [
    figure("mask", { attributes, children: [drawBlock(mask.block, mask.frame, drawer)] }),
    group(content, { attributes: { mask: `url(#${id})` } }),
  ]
}

/** All that a block draws, from its own corner and before its own transforms. */
function drawInside(subject: Subject, drawer: Drawer): Figure[] {
  const { block, frame, animate } = subject
  const box = animate((canvas) => drawBox(canvas, drawer.blurs))
  const own = animate((canvas, now) => drawContent(block, now, canvas, drawer.subsets))
  if (block.drawing) own[0].children = block.drawing.children
  const children = stackOf(block.children, frame)
    .filter((child) => !child.block.layer.mask)
    .map((child) => drawBlock(child.block, child.frame, drawer))
  const inside = block.drawing ? own : within([...own, ...children], "overflow", subject, overflowShape)
  const shaped = within([...box, ...inside], "clip", subject, ({ look, shape, isStill }) =>
    clipFigure(look["clip-path"] ?? "none", shape, isStill),
  )
  return masked(shaped, subject, drawer)
}

/** The group that a block's own transforms and tracks move, with all that it draws. */
export function drawMoving(block: Block, frame: Varying<Frame>, drawer: Drawer): Figure {
  const subject = subjectOf(block, frame, drawer)
  const { width, height } = frame.at(0)
  const [moving] = subject.animate(({ look }, now) => [
    group([], { style: groupStyle(look, block.groupTracks, [now.width, now.height]) }),
  ])
  const tracks = [...tracksInPixels(block.groupTracks, [width, height]), ...moving.tracks]
  return { ...moving, name: layerName(block.layer), tracks, children: drawInside(subject, drawer) }
}

export function drawBlock(block: Block, frame: Varying<Frame>, drawer: Drawer): Figure {
  const moving = drawMoving(block, frame, drawer)
  const snap = (length: number): number => round(length, frame.stretches.length ? 2 : 0)
  const place = derive([frame], ({ x, y }) => [
    group([], { style: { transform: `translate(${snap(x)}px, ${snap(y)}px)` } }),
  ])
  const [placed] = animateFigures(place, drawer.spanOf(block))
  if (isBareGroup(placed)) return moving
  return { ...placed, name: moving.name, children: isBareGroup(moving) ? moving.children : [moving] }
}
