import { round } from "keyspring/studio"
import type { PointerEvent } from "react"
import { presentRecording, recording } from "@/editor/actions/recording.ts"
import { setStyles } from "@/editor/edits/layers.ts"
import { setProperty, setsKey } from "@/editor/edits/properties.ts"
import { sequence, type Edit } from "@/editor/edits/snapshot.ts"
import {
  isResizable,
  moveBy,
  placeBy,
  rotateBy,
  scaleBy,
  type ScaleChannel,
} from "@/editor/edits/transform.ts"
import { frameOf } from "@/editor/scene/frames.ts"
import { pointOf, transformed, untransformed, type Frame } from "@/editor/scene/geometry.ts"
import type { Point } from "@/editor/scene/point.ts"
import { findDrawn } from "@/editor/scene/stage-elements.ts"
import { currentClip } from "@/editor/state/document-store.ts"
import { pause } from "@/editor/time/transport.ts"
import { isPlaced } from "@/formats/scene/style.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { dragEdit, snaps } from "../editor/drag-edit.ts"
import type { Drag } from "../ui/track-drag.ts"

type Size = Pick<Frame, "width" | "height">

const SCALES: ScaleChannel[] = ["scale", "scaleX", "scaleY"]

/** Starts a drag on one of a layer's handles, with the layer held still. */
function dragHandle(
  press: PointerEvent,
  { layer }: LayerEntry,
  label: string,
  edit: (frame: Frame, drag: Drag) => Edit,
): void {
  pause()
  const frame = frameOf(layer.id)
  if (frame) dragEdit(press, { label, edit: (drag) => edit(frame, drag) })
}

/** Whether a handle changes the layer's size. Where its scale would get a key, the handle changes that instead. */
export function resizes(entry: LayerEntry): boolean {
  const isKeyed = (property: string): boolean =>
    setsKey(currentClip(), { layer: entry.layer.id, property }, { ...presentRecording(), pose: undefined })
  return isResizable(entry) && !SCALES.some(isKeyed)
}

/** Makes up for a change of size. In a state that is part of the pose, and elsewhere of the layer's place. */
function keepInPlace(id: string, by: Point): Edit {
  const now = recording()
  const whole = { x: round(by.x, 2), y: round(by.y, 2) }
  return now.pose && !now.pose.except.has(id) ? moveBy(id, whole, now) : placeBy(id, by)
}

/** Changes the size, and keeps the point `fixed` where it is. That is given as parts of the size. */
export function resize({ layer }: LayerEntry, frame: Frame, wanted: Size, fixed: Point): Edit {
  const [width, height] = [wanted.width, wanted.height].map((length) => Math.max(Math.round(length), 1))
  // The fixed point's distance from the origin changes twice over: in the layout, and through the transform.
  const growth = { x: width - frame.width, y: height - frame.height }
  const fromOrigin = { x: (fixed.x - frame.origin.x) * growth.x, y: (fixed.y - frame.origin.y) * growth.y }
  const drift = untransformed(frame.parentMatrix, transformed(frame.matrix, fromOrigin))
  const back = { x: -drift.x - frame.origin.x * growth.x, y: -drift.y - frame.origin.y * growth.y }
  const sized = Object.entries({ width, height }).filter(
    ([name, length]) => length !== frame[name as keyof Size],
  )
  return sequence(
    // In a row or a column, the layout says where a layer is.
    ...(isPlaced(layer) ? [keepInPlace(layer.id, back)] : []),
    ...sized.map(([property, length]) => setProperty({ layer: layer.id, property }, length, recording())),
  )
}

function resizeByHandle(entry: LayerEntry, frame: Frame, handle: Point, { dx, dy, event }: Drag): Edit {
  const pull = untransformed(frame.matrix, { x: dx, y: dy })
  const side = { x: handle.x * 2 - 1, y: handle.y * 2 - 1 }
  const width = frame.width + pull.x * side.x
  const keepsShape = side.x && side.y && event.shiftKey !== (entry.layer.type === "image")
  const height = keepsShape ? (width * frame.height) / frame.width : frame.height + pull.y * side.y
  return resize(entry, frame, { width, height }, { x: 1 - handle.x, y: 1 - handle.y })
}

export function scaleChannelOf(handle: Point): ScaleChannel {
  return handle.y === 0.5 ? "scaleX" : handle.x === 0.5 ? "scaleY" : "scale"
}

/** `handle` is the place of a corner or an edge's middle, as parts of the layer's size. */
export function dragSize(press: PointerEvent, entry: LayerEntry, handle: Point): void {
  const isResizing = resizes(entry)
  dragHandle(press, entry, isResizing ? "Resize layer" : "Scale layer", (frame, drag) => {
    if (isResizing) return resizeByHandle(entry, frame, handle, drag)
    const [origin, grip] = [pointOf(frame, frame.origin), pointOf(frame, handle)]
    const arm = { x: grip.x - origin.x, y: grip.y - origin.y }
    const factor = 1 + (drag.dx * arm.x + drag.dy * arm.y) / (arm.x ** 2 + arm.y ** 2 || Infinity)
    return scaleBy(entry.layer.id, scaleChannelOf(handle), factor, recording())
  })
}

/** Gives the degrees that the pointer has gone round a centre. They add up move by move, so two rounds are 720°. */
export function createTurnMeter({
  clientX,
  clientY,
}: PointerEvent): (centre: Point, pointer: Point) => number {
  let last = { x: clientX, y: clientY }
  let degrees = 0
  return (centre, pointer) => {
    const angle = ({ x, y }: Point): number => (Math.atan2(y - centre.y, x - centre.x) * 180) / Math.PI
    degrees += ((angle(pointer) - angle(last) + 540) % 360) - 180
    last = pointer
    return degrees
  }
}

export function dragRotation(press: PointerEvent, entry: LayerEntry): void {
  const turnedAbout = createTurnMeter(press)
  dragHandle(press, entry, "Rotate layer", (frame, drag) => {
    const degrees = turnedAbout(pointOf(frame, frame.origin), drag)
    return rotateBy(entry.layer.id, degrees, recording(), drag.event.shiftKey ? 15 : 1)
  })
}

export function dragOrigin(press: PointerEvent, entry: LayerEntry): void {
  dragHandle(press, entry, "Move origin", (frame, { dx, dy, event }) => {
    const pull = untransformed(frame.matrix, { x: dx, y: dy })
    const percent = (from: number, distance: number, size: number): string => {
      const part = from + distance / (size || Infinity)
      const stop = Math.round(part * 2) / 2
      return `${round(100 * (snaps(event) && Math.abs(part - stop) * size < 6 ? stop : part), 0)}%`
    }
    const transformOrigin = `${percent(frame.origin.x, pull.x, frame.width)} ${percent(frame.origin.y, pull.y, frame.height)}`
    // A shape's percentages are of its whole drawing, unless it says otherwise.
    const isShape =
      entry.isPart && (findDrawn(entry.layer.id)?.element as SVGElement | undefined)?.ownerSVGElement
    return setStyles(
      new Map([[entry.layer.id, { transformOrigin, ...(isShape && { transformBox: "fill-box" }) }]]),
    )
  })
}
