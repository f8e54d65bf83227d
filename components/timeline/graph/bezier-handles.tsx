import type { Track } from "keyspring"
import { clamp, round } from "keyspring/studio"
import type { KeyboardEvent, PointerEvent, ReactNode } from "react"
import { edit } from "@/editor/state/document-store.ts"
import { selectOne } from "@/editor/edits/key-selection.ts"
import { updateKeys } from "@/editor/edits/keys.ts"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { formatTime } from "@/editor/time/time.ts"
import { bezierOf } from "@/formats/springs/curves.ts"
import { constrained, dragEdit } from "../../editor/drag-edit.ts"
import { useTimeScale } from "../time-scale.ts"
import { asNumbers } from "../track-shape.ts"
import type { Axis, GraphKind } from "./plot.ts"

/** A segment that rises less than this is treated as if it rose this much, so that its handles still work. */
const LEAST_RISE = 40

/** A handle is never drawn on its key, where it could not be picked up. */
const LEAST_REACH_PIXELS = 14

const ARROWS: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-4, 0],
  ArrowRight: [4, 0],
  ArrowUp: [0, -4],
  ArrowDown: [0, 4],
}

interface HandleProps {
  track: Track
  /** The segment's first key. */
  index: number
  /** 0 for the handle that leaves that key, and 1 for the one that enters the next. */
  end: 0 | 1
  kind: GraphKind
  axis: Axis
}

/**
 * One control point of a segment's curve. On the value graph it stands where the point is. On the speed graph its
 * length is the point's reach in time, and its height the speed at the key.
 */
export function BezierHandle({ track, index, end, kind, axis }: HandleProps): ReactNode {
  const scale = useTimeScale()
  const [from, to] = asNumbers(track).keyframes.slice(index, index + 2)
  const { ease = "linear" } = from
  const bezier = ease === "linear" ? [1 / 3, 1 / 3, 2 / 3, 2 / 3] : typeof ease === "string" && bezierOf(ease)
  if (!bezier || !to || to.time === from.time) return null

  const key = end ? to : from
  const direction = end ? -1 : 1
  const width = (to.time - from.time) * scale.pixelsPerSecond
  const travel = Number(to.value) - Number(from.value)
  const exact = -axis.pixelsPerUnit * (kind === "value" ? travel : travel / (to.time - from.time))
  const rise = Math.abs(exact) < LEAST_RISE ? LEAST_RISE * (exact > 0 ? 1 : -1) : exact
  const leastReach = Math.min(LEAST_REACH_PIXELS / width, 0.4)
  // Both are measured from the handle's own key, towards the other.
  const reach = Math.max(end ? 1 - bezier[2] : bezier[0], leastReach)
  const lift = end ? 1 - bezier[3] : bezier[1]
  const keyX = scale.x(key.time)
  const x = keyX + direction * reach * width
  const y =
    kind === "value" ? axis.y(Number(key.value)) + direction * lift * rise : axis.y(0) + (lift / reach) * rise

  const moved = (dx: number, dy: number): Edit => {
    const nextReach = clamp(reach + (direction * dx) / width, kind === "value" ? 0 : leastReach, 1)
    const nextLift =
      kind === "value" ? lift + (direction * dy) / rise : (lift / reach + dy / rise) * nextReach
    const point = end ? [1 - nextReach, 1 - nextLift] : [nextReach, nextLift]
    const points = [...bezier].toSpliced(end * 2, 2, ...point).map((part) => round(part, 3))
    return updateKeys(selectOne(track, index), () => ({ ease: `cubic-bezier(${points.join(", ")})` }))
  }
  const onPointerDown = (press: PointerEvent): void =>
    dragEdit(press, { label: "Change easing", edit: (drag) => moved(...constrained(drag)) })
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = ARROWS[event.key]
    if (!step) return
    event.preventDefault()
    edit("Change easing", moved(...step), { merge: true })
  }

  return (
    <>
      <svg aria-hidden className="pointer-events-none absolute inset-0 size-full">
        <line
          x1={keyX}
          y1={kind === "value" ? axis.y(Number(key.value)) : y}
          x2={x}
          y2={y}
          className="stroke-muted"
        />
      </svg>
      <button
        type="button"
        aria-label={`${end ? "Incoming" : "Outgoing"} handle of ${track.layer} ${track.property}, ${formatTime(key.time)}`}
        // One that lies beyond the graph waits at its edge.
        style={{ left: x, top: `clamp(6px, ${y}px, 100% - 6px)` }}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
        className="before:bg-text absolute grid size-4 -translate-1/2 cursor-move touch-none place-items-center rounded-full before:size-2 before:rounded-full"
      />
    </>
  )
}
