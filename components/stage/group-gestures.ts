// The handles of several layers at once. Each layer turns or scales about its own origin, and that origin moves as
// the whole selection does.
import { round } from "keyspring/studio"
import type { PointerEvent } from "react"
import { recording } from "@/editor/actions/recording.ts"
import { movableLayers } from "@/editor/actions/selection.ts"
import { sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { moveBy, rotateBy, scaleBy } from "@/editor/edits/transform.ts"
import { shifted } from "@/editor/scene/contours.ts"
import { frameOf } from "@/editor/scene/frames.ts"
import { frameAround, pointOf, untransformed, type Frame } from "@/editor/scene/geometry.ts"
import type { Point } from "@/editor/scene/point.ts"
import { pause } from "@/editor/time/transport.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { dragEdit } from "../editor/drag-edit.ts"
import type { Drag } from "../ui/track-drag.ts"
import { createTurnMeter, resize, resizes, scaleChannelOf } from "./handle-gestures.ts"

interface Member {
  entry: LayerEntry
  frame: Frame
}

function dragGroup(
  press: PointerEvent,
  label: string,
  editsOf: (whole: Frame, drag: Drag) => (member: Member) => Edit,
): void {
  pause()
  const members = movableLayers().flatMap((entry) => {
    const frame = frameOf(entry.layer.id)
    return frame ? { entry, frame } : []
  })
  const whole = frameAround(members.map(({ frame }) => frame))
  if (whole) dragEdit(press, { label, edit: (drag) => sequence(...members.map(editsOf(whole, drag))) })
}

/** Moves a member's origin to where `matrix` takes it on screen. */
function carry({ entry, frame }: Member, matrix: DOMMatrix): Edit {
  const origin = pointOf(frame, frame.origin)
  const { x, y } = untransformed(frame.parentMatrix, shifted(matrix.transformPoint(origin), origin, -1))
  return moveBy(entry.layer.id, { x: round(x, 1), y: round(y, 1) }, recording())
}

/** Stretches the selection by `handle`, away from the handle opposite. A corner keeps its proportions. */
export function dragGroupSize(press: PointerEvent, handle: Point): void {
  const channel = scaleChannelOf(handle)
  // A first key would make a layer scale instead, from the middle of the drag on.
  const resized = new Set(
    movableLayers()
      .filter(resizes)
      .map(({ layer }) => layer.id),
  )
  dragGroup(press, "Resize layers", (whole, { dx, dy }) => {
    const fixed = pointOf(whole, { x: 1 - handle.x, y: 1 - handle.y })
    const arm = shifted(pointOf(whole, handle), fixed, -1)
    const factor = Math.max(1 + (dx * arm.x + dy * arm.y) / (arm.x ** 2 + arm.y ** 2 || Infinity), 0.01)
    const [wide, tall] = [channel === "scaleY" ? 1 : factor, channel === "scaleX" ? 1 : factor]
    const matrix = new DOMMatrix().scale(wide, tall, 1, fixed.x, fixed.y)
    return (member) => {
      const { entry, frame } = member
      const size = { width: frame.width * wide, height: frame.height * tall }
      const grow = resized.has(entry.layer.id)
        ? resize(entry, frame, size, frame.origin)
        : scaleBy(entry.layer.id, channel, factor, recording())
      return sequence(grow, carry(member, matrix))
    }
  })
}

export function dragGroupRotation(press: PointerEvent): void {
  const turnedAbout = createTurnMeter(press)
  dragGroup(press, "Rotate layers", ({ center }, drag) => {
    const step = drag.event.shiftKey ? 15 : 1
    const degrees = Math.round(turnedAbout(center, drag) / step) * step
    const matrix = new DOMMatrix()
      .translate(center.x, center.y)
      .rotate(degrees)
      .translate(-center.x, -center.y)
    return (member) =>
      sequence(rotateBy(member.entry.layer.id, degrees, recording(), 0.01), carry(member, matrix))
  })
}
