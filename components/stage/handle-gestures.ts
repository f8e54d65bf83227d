import { round } from "keyspring/studio"
import type { PointerEvent } from "react"
import { currentCamera } from "@/editor/actions/camera.ts"
import { setStyles } from "@/editor/edits/layers.ts"
import { sequence, type Edit } from "@/editor/edits/snapshot.ts"
import { isResizable, moveBy, rotateBy, scaleBy, type RecordAt } from "@/editor/edits/transform.ts"
import { playhead } from "@/editor/time/playhead.ts"
import type { Point } from "@/editor/scene/point.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { findDrawn } from "@/editor/scene/stage-elements.ts"
import { pause } from "@/editor/time/transport.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { dragEdit, snaps } from "../editor/drag-edit.ts"
import type { Drag } from "../ui/track-drag.ts"
import { measureFrame, pointOf, transformed, untransformed, type Frame } from "./geometry.ts"
import { pastedTools } from "./load-pasted-tools.ts"

export function recordAt(): RecordAt {
  return usePreferences.getState().autoKey ? playhead.time : undefined
}

export function frameOf(id: string): Frame | undefined {
  const drawn = findDrawn(id)
  const { zoom } = currentCamera()
  return drawn?.pseudo
    ? pastedTools?.measurePseudoFrame(drawn, zoom)
    : drawn && measureFrame(drawn.element, zoom)
}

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

/** Changes the size, and keeps the opposite handle where it is. */
function resize(entry: LayerEntry, frame: Frame, handle: Point, { dx, dy, event }: Drag): Edit {
  const pull = untransformed(frame.matrix, { x: dx, y: dy })
  const side = { x: handle.x * 2 - 1, y: handle.y * 2 - 1 }
  const width = Math.max(Math.round(frame.width + pull.x * side.x), 1)
  const keepsShape = side.x && side.y && event.shiftKey !== (entry.layer.type === "image")
  const height = Math.max(
    Math.round(keepsShape ? (width * frame.height) / frame.width : frame.height + pull.y * side.y),
    1,
  )
  // The fixed handle's distance from the origin changes twice over: in the layout, and through the transform.
  const growth = { x: width - frame.width, y: height - frame.height }
  const fromOrigin = {
    x: (1 - handle.x - frame.origin.x) * growth.x,
    y: (1 - handle.y - frame.origin.y) * growth.y,
  }
  const drift = untransformed(frame.parentMatrix, transformed(frame.matrix, fromOrigin))
  return sequence(
    moveBy(entry, -drift.x - frame.origin.x * growth.x, -drift.y - frame.origin.y * growth.y, undefined),
    setStyles(new Map([[entry.layer.id, { width, height }]])),
  )
}

/** `handle` is the place of a corner or an edge's middle, as parts of the layer's size. */
export function dragSize(press: PointerEvent, entry: LayerEntry, handle: Point): void {
  const resizes = isResizable(entry) && recordAt() === undefined
  dragHandle(press, entry, resizes ? "Resize layer" : "Scale layer", (frame, drag) => {
    if (resizes) return resize(entry, frame, handle, drag)
    const [origin, grip] = [pointOf(frame, frame.origin), pointOf(frame, handle)]
    const arm = { x: grip.x - origin.x, y: grip.y - origin.y }
    const factor = 1 + (drag.dx * arm.x + drag.dy * arm.y) / (arm.x ** 2 + arm.y ** 2 || Infinity)
    return scaleBy(
      entry,
      handle.y === 0.5 ? "scaleX" : handle.x === 0.5 ? "scaleY" : "scale",
      factor,
      recordAt(),
    )
  })
}

export function dragRotation(press: PointerEvent, entry: LayerEntry): void {
  let last = { x: press.clientX, y: press.clientY }
  let degrees = 0
  dragHandle(press, entry, "Rotate layer", (frame, drag) => {
    const origin = pointOf(frame, frame.origin)
    const angle = ({ x, y }: Point): number => (Math.atan2(y - origin.y, x - origin.x) * 180) / Math.PI
    // Summed move by move, so that going round twice is 720°.
    degrees += ((angle(drag) - angle(last) + 540) % 360) - 180
    last = drag
    return rotateBy(entry, degrees, recordAt(), drag.event.shiftKey ? 15 : 1)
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
