// What the stage's handles do to a layer. While recording they key its channels; otherwise they change the layer
// itself, which carries its whole animation along.
import { round } from "keyspring/studio"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import type { Style } from "@/formats/scene/style.ts"
import { editableValue } from "../tracks/values.ts"
import { setKey } from "./keys.ts"
import { setStyles } from "./layers.ts"
import { clipOf, sequence, type Edit } from "./snapshot.ts"
import { makeTransformable } from "./transformable.ts"

/** The playhead's time while auto-key is on. */
export type RecordAt = number | undefined

/** Keys a channel at `time`, with a value made from the one that it has there. */
export function changeChannel(
  { layer }: LayerEntry,
  property: string,
  time: number,
  change: (value: number) => number,
): Edit {
  return (state) => {
    const name = { layer: layer.id, property }
    const former = editableValue(clipOf(state), layer, name, time)
    // A value in other units, such as a percentage, is left to the inspector.
    if (typeof former !== "number" || change(former) === former) return {}
    return setKey(name, time, round(change(former), 3), former)(state)
  }
}

function restyle({ layer }: LayerEntry, style: Partial<Style>): Edit {
  return sequence(makeTransformable([layer.id]), setStyles(new Map([[layer.id, style]])))
}

function numbersOf(value: string | number | undefined): number[] {
  return `${value ?? ""}`.split(" ").map(parseFloat)
}

/** Moves by a distance in the layer's parent. */
export function moveBy(entry: LayerEntry, dx: number, dy: number, recordAt: RecordAt): Edit {
  if (recordAt !== undefined) {
    return sequence(
      changeChannel(entry, "x", recordAt, (x) => x + dx),
      changeChannel(entry, "y", recordAt, (y) => y + dy),
    )
  }
  const { left, top, translate } = entry.layer.style ?? {}
  if (typeof left === "number" && typeof top === "number")
    return restyle(entry, { left: round(left + dx, 2), top: round(top + dy, 2) })
  const [x, y] = numbersOf(translate)
  return restyle(entry, { translate: `${round((x || 0) + dx, 2)}px ${round((y || 0) + dy, 2)}px` })
}

export function rotateBy(entry: LayerEntry, degrees: number, recordAt: RecordAt, step: number): Edit {
  const turn = (from: number): number => Math.round((from + degrees) / step) * step
  if (recordAt !== undefined) return changeChannel(entry, "rotate", recordAt, turn)
  return restyle(entry, { rotate: turn(numbersOf(entry.layer.style?.rotate)[0] || 0) || undefined })
}

export function scaleBy(
  entry: LayerEntry,
  property: "scale" | "scaleX" | "scaleY",
  factor: number,
  recordAt: RecordAt,
): Edit {
  const scale = (from: number): number => round(from * factor, 2)
  if (recordAt !== undefined) return changeChannel(entry, property, recordAt, scale)
  const [first, second] = numbersOf(entry.layer.style?.scale)
  const [x, y] = [first || 1, second || first || 1].map((from, axis) =>
    property === ["scaleY", "scaleX"][axis] ? from : scale(from),
  )
  return restyle(entry, { scale: x === y ? x : `${x} ${y}` })
}

/** Whether its handles change its size, and not its scale. */
export function isResizable({ layer, isPart }: LayerEntry): boolean {
  const { left, top } = layer.style ?? {}
  return (
    !isPart &&
    (layer.type === "box" || layer.type === "image") &&
    typeof left === "number" &&
    typeof top === "number"
  )
}
