import type { PointerEvent, ReactNode } from "react"
import { frameOf } from "@/editor/scene/frames.ts"
import { CORNERS, frameAround, pointOf, type Frame } from "@/editor/scene/geometry.ts"
import type { Point } from "@/editor/scene/point.ts"
import { useView } from "@/editor/state/view-store.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { dragGroupRotation, dragGroupSize } from "./group-gestures.ts"
import { dragOrigin, dragRotation, dragSize } from "./handle-gestures.ts"
import { moveTo, useStageDrawing } from "./use-stage-drawing.ts"

const CORNER_NAMES = ["top-left", "top-right", "bottom-right", "bottom-left"]
const EDGES: Point[] = [
  { x: 0.5, y: 0 },
  { x: 1, y: 0.5 },
  { x: 0.5, y: 1 },
  { x: 0, y: 0.5 },
]
const EDGE_NAMES = ["top", "right", "bottom", "left"]

const ROTATOR_PIXELS = 22
const GRIP = "pointer-events-auto touch-none"

/** Handles stand at least this far apart, so that a tiny layer can be seen and dragged between them. */
const LEAST_PIXELS = 22

function roomy(frame: Frame): Frame {
  const { a, b, c, d } = frame.matrix
  const [width, height] = [Math.hypot(a, b), Math.hypot(c, d)].map(
    (scale) => LEAST_PIXELS / (scale || Infinity),
  )
  return { ...frame, width: Math.max(frame.width, width), height: Math.max(frame.height, height) }
}

function measure(entries: LayerEntry[]): Frame | undefined {
  const frames = entries.flatMap(({ layer }) => frameOf(layer.id) ?? [])
  return entries.length > 1 ? frameAround(frames) : frames[0]
}

/** The outline of a layer, or the upright one around several, and perhaps its handles. */
export function SelectionFrame({
  entries,
  hasHandles,
}: {
  entries: LayerEntry[]
  hasHandles: boolean
}): ReactNode {
  const tool = useView((view) => view.tool)
  const only = entries.length === 1 ? entries[0] : undefined
  const size = (press: PointerEvent, handle: Point): void =>
    only ? dragSize(press, only, handle) : dragGroupSize(press, handle)
  const ref = useStageDrawing(
    () => measure(entries),
    (group, frame) => {
      const handle = (name: string): Element | undefined =>
        group.querySelector(`[data-handle=${name}]`) ?? undefined
      const outline = CORNERS.map((corner) => pointOf(frame, corner))
      group.firstElementChild?.setAttribute("points", outline.map(({ x, y }) => `${x},${y}`).join(" "))
      const grips = roomy(frame)
      const corners = CORNERS.map((corner) => pointOf(grips, corner))
      corners.forEach((corner, index) => {
        const next = corners[(index + 1) % 4]
        moveTo(handle(CORNER_NAMES[index]), corner)
        handle(EDGE_NAMES[index])?.setAttribute("d", `M${corner.x} ${corner.y}L${next.x} ${next.y}`)
      })
      const top = pointOf(grips, EDGES[0])
      const reach = ROTATOR_PIXELS / (Math.hypot(top.x - frame.center.x, top.y - frame.center.y) || Infinity)
      moveTo(handle("rotate"), {
        x: top.x + (top.x - frame.center.x) * reach,
        y: top.y + (top.y - frame.center.y) * reach,
      })
      moveTo(handle("origin"), pointOf(frame, frame.origin))
    },
  )

  return (
    <g ref={ref} className="stroke-accent fill-white">
      <polygon fill="none" />
      {hasHandles && tool === "select" && (
        <>
          {EDGES.map((edge, index) => (
            <path
              key={index}
              data-handle={EDGE_NAMES[index]}
              stroke="transparent"
              strokeWidth={6}
              className={GRIP}
              cursor={index % 2 ? "ew-resize" : "ns-resize"}
              onPointerDown={(press) => size(press, edge)}
            />
          ))}
          {CORNERS.map((corner, index) => (
            <g
              key={index}
              data-handle={CORNER_NAMES[index]}
              className={GRIP}
              cursor={index % 2 ? "nesw-resize" : "nwse-resize"}
              onPointerDown={(press) => size(press, corner)}
            >
              <circle r={7} fill="transparent" stroke="none" />
              <rect x={-3.5} y={-3.5} width={7} height={7} rx={1.5} />
            </g>
          ))}
          <g
            data-handle="rotate"
            className={GRIP}
            cursor="grab"
            onPointerDown={(press) => (only ? dragRotation(press, only) : dragGroupRotation(press))}
          >
            <circle r={9} fill="transparent" stroke="none" />
            <circle r={4} />
          </g>
        </>
      )}
      {hasHandles && only && tool === "origin" && (
        <g
          data-handle="origin"
          className={GRIP}
          cursor="move"
          onPointerDown={(press) => dragOrigin(press, only)}
        >
          <circle r={12} fill="transparent" stroke="none" />
          <circle r={5} />
          <path d="M-10 0H10M0-10V10" />
        </g>
      )}
    </g>
  )
}
