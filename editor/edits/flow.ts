// A box can lay its children out in a row or a column, and then fits around them.
import type { Layer } from "keyspring"
import { isMask } from "@/formats/scene/masks.ts"
import type { Style } from "@/formats/scene/style.ts"
import { boxOf } from "../scene/layer-box.ts"
import type { Box } from "../scene/new-layers.ts"
import { setStyles } from "./layers.ts"
import { withLayers } from "./layer-tree.ts"
import { layerIndex, sequence, type Edit } from "./snapshot.ts"

export type Flow = "free" | "row" | "column"

const DIRECTIONS = { row: ["left", "width"], column: ["top", "height"] } as const

export function flowOf({ style = {} }: Layer): Flow {
  if (style.display !== "flex") return "free"
  return style.flexDirection === "column" ? "column" : "row"
}

/** The direction in which a layer's children lie further apart. */
export function likeliestFlow({ children = [] }: Layer): Flow {
  const boxes = children.map(boxOf)
  const [across, down] = [DIRECTIONS.row, DIRECTIONS.column].map(([side, size]) => {
    const middles = boxes.map((box) => box[side] + box[size] / 2)
    return Math.max(...middles) - Math.min(...middles)
  })
  return across >= down ? "row" : "column"
}

function meanGap(boxes: Box[], flow: keyof typeof DIRECTIONS): number {
  const [side, size] = DIRECTIONS[flow]
  const gaps = boxes.slice(1).map((box, index) => box[side] - boxes[index][side] - boxes[index][size])
  return Math.max(Math.round(gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length) || 0, 0)
}

/** Puts the children in the order in which they stand, with the gap and the padding that they have. */
function startFlow(layer: Layer, flow: keyof typeof DIRECTIONS): Edit {
  const [side] = DIRECTIONS[flow]
  const { children = [] } = layer
  const placed = children.filter((child) => !isMask(child)).map((child) => ({ child, box: boxOf(child) }))
  placed.sort((a, b) => a.box[side] - b.box[side])
  const boxes = placed.map(({ box }) => box)
  const padding = Math.max(Math.round(Math.min(...boxes.flatMap(({ left, top }) => [left, top]))), 0)
  const own: Style = {
    display: "flex",
    flexDirection: flow,
    alignItems: "center",
    gap: meanGap(boxes, flow),
    padding: boxes.length ? padding : 0,
    ...(boxes.length > 0 && { width: "max-content", height: "max-content" }),
  }
  const styles = new Map<string, Partial<Style>>([[layer.id, own]])
  for (const { child } of placed) styles.set(child.id, { left: undefined, top: undefined, flexShrink: 0 })
  const ordered = [...placed.map(({ child }) => child), ...children.filter(isMask)]
  const reorder: Edit = ({ document }) => ({
    document: withLayers(document, (other) =>
      other.id === layer.id && other.children ? { ...other, children: ordered } : other,
    ),
  })
  return sequence(reorder, setStyles(styles))
}

/** Leaves the box and its children where the layout has put them. */
function endFlow(layer: Layer): Edit {
  const { width, height } = boxOf(layer)
  const arranging = ["display", "flexDirection", "alignItems", "justifyContent", "gap", "padding"]
  const own = { ...Object.fromEntries(arranging.map((name) => [name, undefined])), width, height }
  const styles = new Map<string, Partial<Style>>([[layer.id, own]])
  for (const child of layer.children ?? []) {
    const { left, top } = boxOf(child)
    styles.set(child.id, { left, top, flexShrink: undefined })
  }
  return setStyles(styles)
}

export function setFlow(id: string, flow: Flow): Edit {
  return (state) => {
    const { layer } = layerIndex(state.document).get(id)!
    if (flow === "free") return endFlow(layer)(state)
    if (flowOf(layer) === "free") return startFlow(layer, flow)(state)
    return setStyles(new Map([[id, { flexDirection: flow }]]))(state)
  }
}
