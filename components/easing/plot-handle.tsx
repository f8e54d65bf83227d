"use client"

import type { KeyboardEvent, PointerEvent, ReactNode } from "react"
import { cancelEdit, commitValue, type EditHandlers } from "../ui/edit.ts"
import { trackDrag } from "../ui/track-drag.ts"
import { useLatest } from "../ui/use-latest.ts"
import { placeAt, usePlot, type PlotPoint } from "./plot.tsx"

export interface PlotHandleProps extends EditHandlers<PlotPoint> {
  label: string
  point: PlotPoint
  /** Where it is, in words. */
  valueText: string
  /** How far an arrow key moves it along each axis; Shift makes it ten times as far. */
  step: PlotPoint
}

const ARROWS: Record<string, PlotPoint | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
}

/** A point of a plot that moves with the pointer or the arrow keys. */
export function PlotHandle(props: PlotHandleProps): ReactNode {
  const { label, point, valueText, step } = props
  const plot = usePlot()
  const latest = useLatest(props)

  function onPointerDown(press: PointerEvent): void {
    const [grabX, grabY] = plot.pointAt(press.clientX, press.clientY)
    trackDrag(press, {
      threshold: 1,
      start: () => plot.hold(true),
      move(drag) {
        const [x, y] = plot.pointAt(drag.x, drag.y)
        props.onChange([point[0] + x - grabX, point[1] + y - grabY])
      },
      commit() {
        plot.hold(false)
        latest.current.onCommit?.()
      },
      cancel() {
        plot.hold(false)
        cancelEdit(props, point)
      },
    })
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key]
    if (!direction) return
    event.preventDefault()
    event.stopPropagation()
    const [x, y] = point.map(
      (value, axis) => value + direction[axis] * step[axis] * (event.shiftKey ? 10 : 1),
    )
    commitValue(props, [x, y])
  }

  return (
    <div
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-roledescription="two-way slider"
      aria-valuenow={Math.round(point[1] * 100)}
      aria-valuemin={-1000}
      aria-valuemax={1000}
      aria-valuetext={valueText}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
      style={placeAt(plot, point)}
      className="group absolute z-10 grid size-7 -translate-1/2 cursor-grab touch-none place-items-center outline-none active:cursor-grabbing"
    >
      <span className="outline-accent size-3 rounded-full bg-white shadow-[0_0_0_1px_#0005,0_1px_3px_#0004] outline-offset-1 group-hover:scale-125 group-focus-visible:outline-2" />
    </div>
  )
}
