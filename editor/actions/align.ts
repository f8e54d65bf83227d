// Layers are aligned as they show on the stage, and each moves with its whole animation.
import { round } from "keyspring/studio"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { sequence, type Edit } from "../edits/snapshot.ts"
import { placeBy } from "../edits/transform.ts"
import { artboardBounds, frameOf } from "../scene/frames.ts"
import { boundsOf, untransformed, type Frame } from "../scene/geometry.ts"
import { edit } from "../state/document-store.ts"
import { movableLayers } from "./selection.ts"

type Axis = "x" | "y"

/** Each alignment's direction, and the part of a layer's size at which its line lies. */
const ALIGNMENTS = {
  left: ["x", 0],
  centre: ["x", 0.5],
  right: ["x", 1],
  top: ["y", 0],
  middle: ["y", 0.5],
  bottom: ["y", 1],
} as const

export type Alignment = keyof typeof ALIGNMENTS

/** A stretch of the screen in one direction. */
interface Span {
  start: number
  size: number
}

interface Placed extends Span {
  entry: LayerEntry
  frame: Frame
}

function spanOf(bounds: DOMRect, axis: Axis): Span {
  return { start: bounds[axis], size: axis === "x" ? bounds.width : bounds.height }
}

function selection(axis: Axis): Placed[] {
  return movableLayers().flatMap((entry) => {
    const frame = frameOf(entry.layer.id)
    return frame ? { entry, frame, ...spanOf(boundsOf([frame]), axis) } : []
  })
}

function moveTo({ entry, frame, start }: Placed, axis: Axis, target: number): Edit {
  const { x, y } = untransformed(frame.parentMatrix, { x: 0, y: 0, [axis]: target - start })
  return placeBy(entry.layer.id, { x: round(x, 1), y: round(y, 1) })
}

/** What layers are aligned within: their own bounds, or for one layer its parent's or the stage's. */
function roomOf(layers: Placed[]): DOMRect {
  if (layers.length > 1) return boundsOf(layers.map(({ frame }) => frame))
  const { parent } = layers[0].entry
  const frame = parent && frameOf(parent.layer.id)
  return frame ? boundsOf([frame]) : artboardBounds()
}

export function alignLayers(alignment: Alignment): void {
  const [axis, part] = ALIGNMENTS[alignment]
  const layers = selection(axis)
  if (!layers.length) return
  const { start, size } = spanOf(roomOf(layers), axis)
  edit(
    "Align layers",
    sequence(...layers.map((layer) => moveTo(layer, axis, start + (size - layer.size) * part))),
  )
}

/** Makes the gaps between the selected layers equal. */
export function distributeLayers(axis: Axis): void {
  const layers = selection(axis).sort((a, b) => a.start + a.size / 2 - (b.start + b.size / 2))
  if (layers.length < 3) return
  const { start, size } = spanOf(roomOf(layers), axis)
  const gap = (size - layers.reduce((sum, layer) => sum + layer.size, 0)) / (layers.length - 1)
  let next = start
  const moves = layers.map((layer) => {
    const move = moveTo(layer, axis, next)
    next += layer.size + gap
    return move
  })
  edit("Distribute layers", sequence(...moves))
}
