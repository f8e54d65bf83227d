"use client"

import { clamp, round } from "keyspring/studio"
import type { ReactNode } from "react"
import { formatBezier, type Bezier } from "@/formats/springs/curves.ts"
import { peakOf, withPeak } from "@/formats/springs/figures.ts"
import { tidySpring, type SpringValues } from "@/formats/springs/spring.ts"
import { editPart, type EditHandlers } from "../ui/edit.ts"
import { PlotHandle } from "./plot-handle.tsx"
import { PlotLine, usePlot, type PlotPoint } from "./plot.tsx"

/** Higher for more bounce, sooner for more stiffness. Below the target the spring is overdamped. */
export function PeakHandle({
  spring,
  ...edit
}: { spring: SpringValues } & EditHandlers<SpringValues>): ReactNode {
  const span = usePlot().x[1]
  const { time, position } = peakOf(spring)
  const reshape = ([x, y]: PlotPoint): SpringValues => {
    const shaped = withPeak(spring, {
      time: clamp(x, Math.min(span / 50, time), Math.max(span, time)),
      position: y,
    })
    return { ...tidySpring(shaped, 3), mass: spring.mass, velocity: spring.velocity }
  }
  return (
    <PlotHandle
      label="Peak"
      point={[time, position]}
      valueText={`${round(position * 100, 0)}% of the travel at ${round(time, 2)} s`}
      step={[time / 40, 0.01]}
      {...editPart(edit, reshape)}
    />
  )
}

/** How far beyond its ends a dragged handle may pull a curve. */
const HANDLE_REACH = 2

interface BezierHandlesProps extends EditHandlers<string> {
  bezier: Bezier
  /** The plot's x at which the curve ends. */
  end: number
}

export function BezierHandles({ bezier, end, ...edit }: BezierHandlesProps): ReactNode {
  return ["Start handle", "End handle"].map((label, index) => {
    const [x, y] = bezier.slice(index * 2)
    const point: PlotPoint = [x * end, y]
    const moved = ([toX, toY]: PlotPoint): string => {
      const handle = [round(clamp(toX / end, 0, 1), 2), round(clamp(toY, -HANDLE_REACH, 1 + HANDLE_REACH), 2)]
      return formatBezier(bezier.toSpliced(index * 2, 2, ...handle) as Bezier)
    }
    return (
      <div key={label} className="contents">
        <PlotLine color="var(--color-muted)" points={[[index * end, index], point]} />
        <PlotHandle
          label={label}
          point={point}
          valueText={`${x}, ${y}`}
          step={[end / 100, 0.01]}
          {...editPart(edit, moved)}
        />
      </div>
    )
  })
}
