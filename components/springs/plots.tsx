"use client"

import type { ReactNode } from "react"
import { bezierOf } from "@/formats/springs/curves.ts"
import { springFigures } from "@/formats/springs/figures.ts"
import type { ExplorerState, TimedCurve } from "@/formats/springs/link.ts"
import type { SpringValues } from "@/formats/springs/spring.ts"
import { roundUp, timeSpan, valueRange } from "../easing/domains.ts"
import { BezierHandles, PeakHandle } from "../easing/handles.tsx"
import {
  placeAt,
  Plot,
  PlotCurve,
  PlotLine,
  PlotRule,
  usePlot,
  type PlotPoint,
  type Range,
} from "../easing/plot.tsx"
import { editPart } from "../ui/edit.ts"
import { Tabs } from "../ui/tabs.tsx"
import { PlotAxes } from "./plot-axes.tsx"
import { PlotReadout } from "./plot-readout.tsx"
import { changeExplorer, editCurve, editSpring, useExplorer } from "./store.ts"
import { useTraces, type Trace } from "./traces.ts"

const PLOTS = [
  { value: "position", label: "Position" },
  { value: "velocity", label: "Velocity" },
  { value: "phase", label: "Phase" },
] as const

const PHASE_POINTS = 500
const GUIDE = { color: "var(--color-muted)", opacity: 0.5, dashed: true }

function hintFor(plot: ExplorerState["plot"], tuned: SpringValues | TimedCurve): string {
  if (plot === "velocity") return "In travels a second"
  if (plot === "phase") return "Velocity against position"
  if (!("easing" in tuned)) return "Drag the peak to shape the spring"
  return bezierOf(tuned.easing) ? "Drag the handles to shape the curve" : ""
}

function RestMark({ spring, color }: { spring: SpringValues; color: string }): ReactNode {
  const domain = usePlot()
  const { restTime } = springFigures(spring)
  if (restTime > domain.x[1]) return null
  return (
    <>
      <PlotRule x={restTime} color={color} dashed />
      <span
        className="text-muted absolute -translate-x-full pr-1.5 text-[10px]"
        style={placeAt(domain, [restTime, domain.y[1]])}
      >
        rests
      </span>
    </>
  )
}

function Handles({ tuned }: { tuned: SpringValues | TimedCurve }): ReactNode {
  if (!("easing" in tuned)) return <PeakHandle spring={tuned} {...editSpring} />
  const bezier = bezierOf(tuned.easing)
  const edit = editPart(editCurve, (easing: string) => ({ ...tuned, easing }))
  return bezier && <BezierHandles bezier={bezier} end={tuned.duration} {...edit} />
}

function velocityRange(traces: Trace[], span: number): Range {
  const curves = traces.map(({ velocity }) => velocity)
  const [low, high] = valueRange(curves, span, [0, 1], 0.01)
  return valueRange(curves, span, [0, 1], roundUp((high - low) / 12, [1, 2, 5]))
}

export function Plots(): ReactNode {
  const plot = useExplorer((state) => state.plot)
  const tuned = useExplorer((state) => state[state.tab][state.active].value)
  const { traces, active } = useTraces()
  const isCurve = "easing" in tuned

  const longest = Math.max(...traces.map(({ duration }) => duration))
  const span = isCurve ? longest : timeSpan(longest)
  const handleHeights = (isCurve && bezierOf(tuned.easing)?.filter((_, index) => index % 2)) || []
  const heights = [...traces.map(({ position }) => position), ...handleHeights.map((height) => () => height)]
  const positions = valueRange(heights, span, isCurve ? [-0.2, 1.2] : [0, 1.4], 0.2)

  const pointOf = (trace: Trace, time: number): PlotPoint =>
    plot === "phase" ? [trace.position(time), trace.velocity(time)] : [time, trace[plot](time)]

  function draw(trace: Trace): ReactNode {
    const stroke = {
      color: trace.color,
      width: trace === active ? 2.5 : 1.5,
      opacity: trace === active ? 1 : 0.7,
    }
    if (plot !== "phase") return <PlotCurve key={trace.letter} curve={trace[plot]} {...stroke} />
    const points = Array.from({ length: PHASE_POINTS + 1 }, (_, index) =>
      pointOf(trace, trace.duration * (index / PHASE_POINTS) ** 1.5),
    )
    return <PlotLine key={trace.letter} points={points} {...stroke} />
  }

  return (
    <Tabs
      label="Plot"
      value={plot}
      options={PLOTS}
      onChange={(plot) => changeExplorer({ plot })}
      end={<span className="text-muted ml-auto truncate max-sm:hidden">{hintFor(plot, tuned)}</span>}
      className="bg-ground top-0 z-20 h-60 gap-2 max-lg:sticky max-lg:px-3 max-lg:py-2 lg:h-auto lg:min-h-56 lg:flex-[5]"
      panelClassName="bg-panel relative overflow-hidden rounded-xl"
    >
      <Plot
        x={plot === "phase" ? positions : [0, span]}
        y={plot === "position" ? positions : velocityRange(traces, span)}
        className="top-5 right-7 bottom-8 left-11"
      >
        <PlotAxes xUnit={plot === "phase" ? "" : " s"} yUnit={plot === "position" ? "" : "/s"} />
        <PlotRule y={plot === "position" ? 1 : 0} {...GUIDE} />
        {plot === "phase" ? (
          <PlotRule x={1} {...GUIDE} />
        ) : (
          !isCurve && <RestMark spring={tuned} color={active.color} />
        )}
        {[...traces.filter((trace) => trace !== active), active].map(draw)}
        <PlotReadout traces={traces} pointOf={pointOf} follow={plot === "phase" ? active : undefined} />
        {plot === "position" && <Handles tuned={tuned} />}
      </Plot>
    </Tabs>
  )
}
