// The pieces that the pen and the motion path are drawn with. They are given in a path's own coordinates.
import { round } from "keyspring/studio"
import type { ComponentProps, PointerEvent, ReactNode } from "react"
import type { Edit } from "@/editor/edits/snapshot.ts"
import { shifted, type Contour } from "@/editor/scene/contours.ts"
import { untransformed } from "@/editor/scene/geometry.ts"
import type { Point } from "@/editor/scene/point.ts"
import { moveHandle, type Side } from "@/editor/scene/reshape.ts"
import { constrained, dragEdit, type DragEdit } from "../editor/drag-edit.ts"
import type { Drag } from "../ui/track-drag.ts"
import { moveTo, useStageDrawing } from "./use-stage-drawing.ts"

/** Gives what turns a path's coordinates into client pixels now. */
export type MatrixSource = () => DOMMatrix | undefined

const SIDES: Side[] = ["entering", "leaving"]

/** Keeps the `Line`s and `Grip`s inside it on their path, while the stage moves. */
export function PathDrawing({
  matrixOf,
  children,
}: {
  matrixOf: MatrixSource
  children: ReactNode
}): ReactNode {
  const ref = useStageDrawing(matrixOf, (group, matrix) => {
    const { a, b, c, d, e, f } = matrix
    for (const line of group.querySelectorAll("[data-line]"))
      line.setAttribute("transform", `matrix(${[a, b, c, d, e, f]})`)
    for (const grip of group.querySelectorAll<SVGElement>("[data-x]"))
      moveTo(grip, matrix.transformPoint({ x: Number(grip.dataset.x), y: Number(grip.dataset.y) }))
  })
  return (
    <g ref={ref} className="stroke-accent fill-white">
      {children}
    </g>
  )
}

export function Line(props: ComponentProps<"path">): ReactNode {
  return <path data-line fill="none" vectorEffect="non-scaling-stroke" {...props} />
}

/** An unseen band along a line, wide enough to press. It shows while it is pointed at. */
export function LineGrip(props: ComponentProps<"path">): ReactNode {
  const look = "hover:stroke-accent/25 touch-none stroke-transparent [pointer-events:stroke]"
  return <Line strokeWidth={9} strokeLinecap="round" className={look} {...props} />
}

/** A point that can be dragged. Its children are its look, and keep their size at any zoom. */
export function Grip({ at, children, ...props }: { at: Point } & ComponentProps<"g">): ReactNode {
  return (
    <g data-x={at.x} data-y={at.y} className="pointer-events-auto cursor-move touch-none" {...props}>
      <circle r={7} fill="transparent" stroke="none" />
      {children}
    </g>
  )
}

/** Where a press is, in the path's coordinates. */
export function pressedPoint({ clientX, clientY }: PointerEvent, matrix: DOMMatrix): Point {
  return matrix.inverse().transformPoint({ x: clientX, y: clientY })
}

interface PathDrag extends Omit<DragEdit, "edit"> {
  /** `by` is the distance dragged, in the path's coordinates. */
  edit(by: Point, drag: Drag): Edit
}

export function dragInPath(
  press: PointerEvent,
  matrix: DOMMatrix | undefined,
  { edit, ...rest }: PathDrag,
): void {
  if (!matrix) return
  // Whole units will do until one is wider than two pixels, as in an icon.
  const digits = Math.hypot(matrix.a, matrix.b) > 2 ? 2 : 0
  dragEdit(press, {
    ...rest,
    edit(drag) {
      const [dx, dy] = constrained(drag)
      const { x, y } = untransformed(matrix, { x: dx, y: dy })
      return edit({ x: round(x, digits), y: round(y, digits) }, drag)
    },
  })
}

interface HandlesProps {
  contour: Contour
  /** The anchor whose handles these are. */
  index: number
  matrixOf: MatrixSource
  change(contour: Contour): Edit
}

/** The handles that steer the curves on either side of an anchor. With Alt, one moves without the other. */
export function Handles({ contour, index, matrixOf, change }: HandlesProps): ReactNode {
  const anchor = contour.anchors[index]
  return SIDES.map((side) => {
    const handle = anchor[side]
    if (!handle) return null
    const end = shifted(anchor, handle)
    const drag = (press: PointerEvent): void =>
      dragInPath(press, matrixOf(), {
        label: "Move handle",
        edit: (by, { event }) => change(moveHandle(contour, index, side, by, event.altKey)),
      })
    return (
      <g key={side}>
        <Line d={`M${anchor.x} ${anchor.y}L${end.x} ${end.y}`} opacity={0.6} />
        <Grip at={end} data-path-handle={`${index} ${side}`} onPointerDown={drag}>
          <circle r={3} />
        </Grip>
      </g>
    )
  })
}
