import { useEffect, useLayoutEffect, useRef, useState, type PointerEvent, type ReactNode } from "react"
import { addPath } from "@/editor/actions/add-path.ts"
import { shifted, writeContours, type Anchor } from "@/editor/scene/contours.ts"
import type { Point } from "@/editor/scene/point.ts"
import { useView } from "@/editor/state/view-store.ts"
import { isForAControl } from "../commands/use-shortcuts.ts"
import { constrained } from "../editor/drag-edit.ts"
import { trackDrag } from "../ui/track-drag.ts"
import { useLatest } from "../ui/use-latest.ts"

/** A press this near the first point closes the path, and one this near the last ends it. */
const REACH_PIXELS = 8

/** Where the stage's top left corner lies in the overlay, and how large it is drawn. */
export interface StagePlace {
  left: number
  top: number
  zoom: number
}

const openPath = (anchors: Anchor[]): string => writeContours([{ anchors, isClosed: false }])

const putDown = (): void => useView.setState({ tool: "select" })

/** Draws a new path: a click sets a corner, and a drag a smooth point. `children` show until the first is set. */
export function Pen({ place, children }: { place: StagePlace; children: ReactNode }): ReactNode {
  const { left, top, zoom } = place
  const [points, setPoints] = useState<Anchor[]>([])
  const [pointer, setPointer] = useState<Point>()
  const latest = useLatest(points)
  const line = useRef<SVGPathElement>(null)
  const isDrawing = points.length > 0

  const isClosed = useRef(false)

  // The path is added the moment the pen is put down, so that choosing another tool or mode keeps it too.
  useLayoutEffect(() => {
    const stop = useView.subscribe(({ tool, mode }) => {
      if ((tool === "path" && mode === "design") || latest.current.length < 2) return
      stop()
      const contour = { anchors: latest.current, isClosed: isClosed.current }
      line.current!.setAttribute("d", writeContours([contour]))
      addPath(contour, line.current!.getBBox())
    })
    return stop
  }, [latest])

  useEffect(() => {
    if (!isDrawing) return
    const onKeyDown = (event: KeyboardEvent): void => {
      const undoes =
        /^(Backspace|Delete)$/.test(event.key) || (event.key === "z" && (event.metaKey || event.ctrlKey))
      if (isForAControl(event) || !(undoes || /^(Enter|Escape)$/.test(event.key))) return
      // The shortcuts leave alone a key that has been dealt with.
      event.preventDefault()
      if (undoes) setPoints((all) => all.slice(0, -1))
      else putDown()
    }
    addEventListener("keydown", onKeyDown, true)
    return () => removeEventListener("keydown", onKeyDown, true)
  }, [isDrawing])

  function pointAt({ clientX, clientY, currentTarget }: PointerEvent): Point {
    const corner = currentTarget.getBoundingClientRect()
    return {
      x: Math.round((clientX - corner.x - left) / zoom),
      y: Math.round((clientY - corner.y - top) / zoom),
    }
  }

  function onPointerDown(press: PointerEvent): void {
    if (press.button !== 0) return
    press.stopPropagation()
    const point = pointAt(press)
    const isOn = (other?: Point): boolean =>
      !!other && Math.hypot(other.x - point.x, other.y - point.y) * zoom < REACH_PIXELS
    isClosed.current = isOn(points[0])
    if (isClosed.current || isOn(points.at(-1))) return putDown()
    setPoints([...points, point])
    trackDrag(press, {
      move(drag) {
        const [x, y] = constrained(drag).map((distance) => Math.round(distance / zoom))
        setPoints([...points, { ...point, entering: { x: -x, y: -y }, leaving: { x, y } }])
      },
    })
  }

  const last = points.at(-1)
  const controls = last?.leaving && [-1, 1].map((side) => shifted(last, last.leaving!, side))
  return (
    <>
      <rect
        width="100%"
        height="100%"
        fill="transparent"
        className="pointer-events-auto"
        onPointerDown={onPointerDown}
        onPointerMove={(move) => setPointer(isDrawing && !move.buttons ? pointAt(move) : undefined)}
        onPointerLeave={() => setPointer(undefined)}
      />
      {!isDrawing && children}
      <g
        transform={`translate(${left} ${top}) scale(${zoom})`}
        strokeWidth={1 / zoom}
        className="stroke-accent fill-none"
      >
        <path ref={line} d={openPath(points)} strokeWidth={2 / zoom} />
        {last && pointer && <path d={openPath([last, pointer])} strokeDasharray={3 / zoom} />}
        {controls && <path d={openPath(controls)} />}
        {[...points, ...(controls ?? [])].map(({ x, y }, index) => (
          <circle
            key={index}
            cx={x}
            cy={y}
            r={(index < points.length ? 4 : 2.5) / zoom}
            className="fill-white"
          />
        ))}
      </g>
    </>
  )
}
