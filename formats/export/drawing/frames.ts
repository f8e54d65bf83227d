// Where each block lies. This is as much of CSS layout as the editor's own layers use: placing by the sides, blocks
// under one another, and one line of flex items. `support.ts` tells whether a block asks for more.
import { clamp, type Font } from "keyspring/studio"
import type { Rectangle } from "../../figures/outline.ts"
import type { Block } from "./blocks.ts"
import { arrangeFlex, type FlexItem } from "./flex.ts"
import { pixelsOf, SIDES, type Look } from "./look.ts"
import { naturalSize } from "./natural-size.ts"
import { lineMetrics, typeOf, typeset, type Paragraph } from "./typeset.ts"

/** A width and a height, of which either may not be known yet. */
export type Room = (number | undefined)[]

/** A block's border box, from the corner of its parent's. */
export interface Frame extends Rectangle {
  /** Where its text or picture goes, from its own corner. */
  content: Rectangle
  paragraph?: Paragraph
  children: Map<Block, Frame>
}

/** What all blocks share while one moment is laid out. */
export interface Moment {
  time: number
  fonts?: Font[]
}

const SIZES = ["width", "height"]

/** For each axis, its two sides among `SIDES`. */
const ENDS = [
  [3, 1],
  [0, 2],
]

export function bordersOf(look: Look): number[] {
  const isDrawn = (side: string): boolean => !/^(none|hidden)$/.test(look[`border-${side}-style`] ?? "none")
  return SIDES.map((side) => (isDrawn(side) ? (pixelsOf(look[`border-${side}-width`]) ?? 3) : 0))
}

function sidesOf(look: Look, prefix: string, whole?: number): (number | undefined)[] {
  return SIDES.map((side) => pixelsOf(look[prefix + side], whole, pixelsOf(look["font-size"])))
}

const isAbsolute = (look: Look): boolean => /^(absolute|fixed)$/.test(look.position ?? "")

/** The size that a look asks for, with `extras` for its borders and padding. */
function ownSize(look: Look, room: Room, extras: number[]): Room {
  return SIZES.map((name, axis) => {
    const size = pixelsOf(look[name], room[axis], pixelsOf(look["font-size"]))
    if (size === undefined) return
    return look["box-sizing"] === "border-box" ? Math.max(size, extras[axis]) : size + extras[axis]
  })
}

function withinLimits(size: number, look: Look, axis: number, room: Room): number {
  const [least = 0, most = Infinity] = ["min", "max"].map((end) =>
    pixelsOf(look[`${end}-${SIZES[axis]}`], room[axis]),
  )
  return clamp(size, least, Math.max(most, least))
}

/** Lays out the children that are in the flow. Returns the size that they take. */
function flowChildren(block: Block, frames: Frame["children"], inner: Room, moment: Moment): number[] {
  const flowing = block.children.filter((child) => {
    const look = child.look.at(moment.time)
    return !isAbsolute(look) && look.display !== "none" && !child.layer.mask
  })
  const items = flowing.map((child): FlexItem<Frame> => {
    const look = child.look.at(moment.time)
    const margins = sidesOf(look, "margin-", inner[0]).map((margin = 0) => margin)
    return { look, margins, measure: (given) => measure(child, inner, given, moment) }
  })
  const look = block.look.at(moment.time)
  const { placed, size } = arrangeFlex(items, look, inner)
  flowing.forEach((child, index) => {
    const [top, right = 0, bottom = 0, left] = sidesOf(items[index].look, "")
    const { x, y } = placed[index]
    frames.set(child, { ...placed[index], x: x + (left ?? -right), y: y + (top ?? -bottom) })
  })
  // An `<svg>` that stands in a line of text leaves room under itself for the descenders.
  if (!flowing[0]?.drawing || !/^(inline.*)?$/.test(items[0].look.display ?? "")) return size
  const { lineHeight, baseline } = lineMetrics(look, typeOf(look, moment.fonts))
  frames.get(flowing[0])!.y += Math.max(baseline - size[1], 0)
  return [size[0], Math.max(size[1], baseline) + lineHeight - baseline]
}

/** A block that its sides place inside `box`. `start` is where it goes on an axis that has neither side. */
function place(block: Block, box: Rectangle, start: number[], moment: Moment): Frame {
  const look = block.look.at(moment.time)
  const room = [box.width, box.height]
  const insets = ENDS.map((ends, axis) => ends.map((side) => sidesOf(look, "", room[axis])[side]))
  const margins = sidesOf(look, "margin-", box.width).map((margin = 0) => margin)
  const between = insets.map(([before, after], axis) =>
    before === undefined || after === undefined ? undefined : room[axis] - before - after,
  )
  const stretches = (axis: number): boolean => (look[SIZES[axis]] ?? "auto") === "auto" && !naturalSize(block)
  const given = between.map((size, axis) => (stretches(axis) ? size : undefined))
  const frame = measure(block, room, given, moment)

  const [x, y] = [frame.width, frame.height].map((size, axis) => {
    const [before, after] = insets[axis]
    const [first, last] = ENDS[axis]
    const corner = axis ? box.y : box.x
    const isCentred = between[axis] !== undefined && look[`margin-${SIDES[first]}`] === "auto"
    if (isCentred) return corner + before! + (between[axis]! - size) / 2
    if (before !== undefined) return corner + before + margins[first]
    return after === undefined
      ? start[axis] + margins[first]
      : corner + room[axis] - after - size - margins[last]
  })
  return { ...frame, x, y }
}

/** The size of what a block holds, given what is known of its content box. */
function measureContent(block: Block, frame: Frame, inner: Room, moment: Moment): number[] {
  const natural = naturalSize(block)
  if (natural) {
    const ratio = natural[0] / natural[1]
    const width = inner[0] ?? (inner[1] === undefined ? natural[0] : inner[1] * ratio)
    return [width, width / ratio]
  }
  if (block.layer.type !== "text") return flowChildren(block, frame.children, inner, moment)
  frame.paragraph = typeset(block, block.look.at(moment.time), inner[0], moment.fonts)
  const { lines, lineHeight } = frame.paragraph
  return [Math.max(...lines.map(({ width }) => width)), block.layer.text ? lines.length * lineHeight : 0]
}

/** A block's frame, still at the origin. `given` is the size that its parent imposes. */
export function measure(block: Block, room: Room, given: Room, moment: Moment): Frame {
  const look = block.look.at(moment.time)
  const borders = bordersOf(look)
  const edges = sidesOf(look, "padding-", room[0]).map((padding = 0, side) => padding + borders[side])
  const extras = ENDS.map(([first, last]) => edges[first] + edges[last])
  const known = ownSize(look, room, extras).map((own, axis) => {
    const size = given[axis] ?? own
    return size === undefined ? size : withinLimits(size, look, axis, room)
  })
  const inner = known.map((size, axis) => (size === undefined ? size : Math.max(size - extras[axis], 0)))

  const origin = { x: 0, y: 0, width: 0, height: 0 }
  const frame: Frame = { ...origin, content: origin, children: new Map() }
  const [width, height] = measureContent(block, frame, inner, moment).map(
    (size, axis) => known[axis] ?? withinLimits(size + extras[axis], look, axis, room),
  )
  // Content that was measured without a width is laid out again within the one that it got.
  if (known[0] === undefined) return measure(block, room, [width, given[1]], moment)

  const content = { x: edges[3], y: edges[0], width: width - extras[0], height: height - extras[1] }
  const [top, right, bottom, left] = borders
  const padded = { x: left, y: top, width: width - left - right, height: height - top - bottom }
  for (const child of block.children) {
    const flowed = frame.children.get(child)
    if (flowed) frame.children.set(child, { ...flowed, x: flowed.x + content.x, y: flowed.y + content.y })
    else if (child.look.at(moment.time).display !== "none")
      frame.children.set(child, place(child, padded, [content.x, content.y], moment))
  }
  return { ...frame, width, height, content }
}
