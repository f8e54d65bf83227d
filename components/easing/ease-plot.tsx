"use client"

import { parseEasing } from "keyspring/studio"
import type { ReactNode } from "react"
import { bezierOf } from "@/formats/springs/curves.ts"
import type { EditHandlers } from "../ui/edit.ts"
import { valueRange } from "./domains.ts"
import { BezierHandles } from "./handles.tsx"
import { Plot, PlotCurve, PlotRule, type Domain } from "./plot.tsx"

/** The small plot of a side panel. It shows progress, so it is as usable on a flat segment as on any other. */
export function EasePlot({
  corner,
  children,
  ...domain
}: Domain & { corner?: ReactNode; children: ReactNode }): ReactNode {
  return (
    <div className="bg-ground relative my-0.5 h-32 shrink-0 overflow-hidden rounded-lg">
      <Plot {...domain} className="inset-3.5">
        <PlotRule y={1} color="var(--color-muted)" opacity={0.4} dashed />
        {children}
      </Plot>
      {corner}
    </div>
  )
}

/** A CSS easing, with its handles if it has any. */
export function CurvePlot({ easing, ...edit }: { easing: string } & EditHandlers<string>): ReactNode {
  const curve = parseEasing(easing)
  const bezier = bezierOf(easing)
  const handleHeights = bezier ? [() => bezier[1], () => bezier[3]] : []
  return (
    <EasePlot x={[0, 1]} y={valueRange([curve, ...handleHeights], 1, [-0.1, 1.1], 0.1)}>
      <PlotRule y={0} color="var(--color-muted)" opacity={0.4} dashed />
      <PlotCurve curve={curve} color="var(--color-accent)" />
      {bezier && <BezierHandles bezier={bezier} end={1} {...edit} />}
    </EasePlot>
  )
}
