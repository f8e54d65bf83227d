// One line of flex items. Blocks in normal flow are laid out as a column whose items keep their heights.
import { pixelsOf, type Look } from "./look.ts"

interface Sized {
  width: number
  height: number
}

export interface FlexItem<Box extends Sized> {
  look: Look
  /** Clockwise from the top. */
  margins: number[]
  /** The item at a width and a height, either of which it may choose itself. */
  measure(given: (number | undefined)[]): Box
}

const SIZES = ["width", "height"] as const

const marginsOn = ({ margins }: FlexItem<Sized>, axis: number): number[] =>
  axis ? [margins[0], margins[2]] : [margins[3], margins[1]]

const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0)

/** How much of the spare room lies before what an alignment places. */
function leadOf(alignment: string): number {
  return alignment === "center" ? 0.5 : /end$|^right$/.test(alignment) ? 1 : 0
}

/** The room before the first item, and that added between any two. */
function spread(alignment: string, spare: number, count: number): [lead: number, between: number] {
  const shared = Math.max(spare, 0)
  if (alignment === "space-between") return [0, shared / (count - 1 || 1)]
  if (alignment === "space-around") return [shared / count / 2, shared / count]
  if (alignment === "space-evenly") return [shared / (count + 1), shared / (count + 1)]
  return [spare * leadOf(alignment), 0]
}

/** Items grow into spare room, and those that have a size of their own give way when there is too little. */
function flexLengths(items: FlexItem<Sized>[], bases: number[], spare: number, axis: number): number[] {
  const weights = items.map(({ look }, index) => {
    if (spare >= 0) return Number(look["flex-grow"] ?? 0)
    return look[SIZES[axis]] === undefined ? 0 : Number(look["flex-shrink"] ?? 1) * bases[index]
  })
  const total = Math.max(sum(weights), 1)
  return bases.map((base, index) => Math.max(base + (spare * weights[index]) / total, 0))
}

/** Places `items` in a content box of the size `inner`. Returns them with their corners, and the size that they take. */
export function arrangeFlex<Box extends Sized>(
  items: FlexItem<Box>[],
  look: Look,
  inner: (number | undefined)[],
): { placed: (Box & { x: number; y: number })[]; size: number[] } {
  const isFlex = /flex$/.test(look.display ?? "")
  const main = isFlex && look["flex-direction"] !== "column" ? 0 : 1
  const cross = 1 - main
  const inAxes = <Each>(along: Each, across: Each): Each[] => (main ? [across, along] : [along, across])
  const gap = (isFlex && pixelsOf(look[main ? "row-gap" : "column-gap"], inner[main])) || 0
  const alignOf = (item: FlexItem<Box>): string =>
    (isFlex && (item.look["align-self"] ?? look["align-items"])) || "stretch"
  const stretched = (item: FlexItem<Box>, room: number | undefined): number | undefined => {
    const isFree = /^(stretch|normal)$/.test(alignOf(item)) && (item.look[SIZES[cross]] ?? "auto") === "auto"
    return isFree && room !== undefined ? room - sum(marginsOn(item, cross)) : undefined
  }

  const bases = items.map(
    (item) =>
      (isFlex ? pixelsOf(item.look["flex-basis"], inner[main]) : undefined) ??
      item.measure(inAxes(undefined, stretched(item, inner[cross])))[SIZES[main]],
  )
  const fixed = sum(items.flatMap((item) => marginsOn(item, main))) + gap * Math.max(items.length - 1, 0)
  const spare = isFlex && inner[main] !== undefined ? inner[main] - fixed - sum(bases) : 0
  const lengths = flexLengths(items, bases, spare, main)
  const breadthOf = (item: FlexItem<Box>, index: number): number =>
    item.measure(inAxes(lengths[index], undefined))[SIZES[cross]] + sum(marginsOn(item, cross))
  const breadth = inner[cross] ?? Math.max(0, ...items.map(breadthOf))

  const taken = fixed + sum(lengths)
  const justify = (isFlex && look["justify-content"]) || "start"
  const [lead, between] = spread(justify, (inner[main] ?? taken) - taken, items.length)
  let pen = lead
  const placed = items.map((item, index) => {
    const box = item.measure(inAxes(lengths[index], stretched(item, breadth)))
    const [[before, after], sides] = [marginsOn(item, main), marginsOn(item, cross)]
    const across = sides[0] + (breadth - sum(sides) - box[SIZES[cross]]) * leadOf(alignOf(item))
    const [x, y] = inAxes(pen + before, across)
    pen += before + box[SIZES[main]] + after + gap + between
    return { ...box, x, y }
  })
  return { placed, size: inAxes(taken, breadth) }
}
