"use client"

import { clamp } from "keyspring/studio"
import { useState, type PointerEvent, type ReactNode } from "react"
import { describeTime } from "../easing/describe.ts"
import { placeAt, PlotRule, usePlot, type PlotPoint } from "../easing/plot.tsx"
import { classes } from "../ui/classes.ts"
import type { Trace } from "./traces.ts"

interface PlotReadoutProps {
  traces: Trace[]
  /** Where a trace is drawn at `time`. */
  pointOf(trace: Trace, time: number): PlotPoint
  /** Given where x is not time: the read-out then follows the nearest point of this trace. */
  follow?: Trace
}

const SEARCH_STEPS = 600

/** The position and velocity of every trace at the moment under the pointer. */
export function PlotReadout({ traces, pointOf, follow }: PlotReadoutProps): ReactNode {
  const plot = usePlot()
  const [time, setTime] = useState<number>()

  function track(event: PointerEvent): void {
    const [x, y] = plot.pointAt(event.clientX, event.clientY)
    if (!follow) return setTime(clamp(x, ...plot.x))
    const times = Array.from(
      { length: SEARCH_STEPS + 1 },
      (_, step) => (follow.duration * step) / SEARCH_STEPS,
    )
    const distances = times.map((time) => {
      const point = pointOf(follow, time)
      return Math.hypot((point[0] - x) / (plot.x[1] - plot.x[0]), (point[1] - y) / (plot.y[1] - plot.y[0]))
    })
    setTime(times[distances.indexOf(Math.min(...distances))])
  }

  const onRight = time !== undefined && !follow && time > plot.x[1] * 0.55
  return (
    <div
      className="absolute inset-0 touch-pan-y"
      onPointerDown={track}
      onPointerMove={track}
      onPointerLeave={() => setTime(undefined)}
    >
      {time !== undefined && (
        <div className="pointer-events-none contents">
          {!follow && <PlotRule x={time} color="var(--color-muted)" opacity={0.6} />}
          {traces.map((trace) => (
            <span
              key={trace.letter}
              className="absolute size-2 -translate-1/2 rounded-full"
              style={{ ...placeAt(plot, pointOf(trace, time)), background: trace.color }}
            />
          ))}
          <table
            aria-label="Read-out"
            className={classes(
              "floating absolute bottom-2 border-separate border-spacing-x-2.5 rounded-lg py-1.5 text-right",
              onRight ? "left-2" : "right-2",
            )}
          >
            <thead className="text-muted">
              <tr className="*:font-normal">
                <th className="text-text text-left">{describeTime(time)}</th>
                <th>Position</th>
                <th>Velocity</th>
              </tr>
            </thead>
            <tbody>
              {traces.map(({ letter, color, position, velocity }) => (
                <tr key={letter}>
                  <th className="text-left font-normal">
                    <span className="mr-1.5 inline-block size-2 rounded-full" style={{ background: color }} />
                    {letter}
                  </th>
                  <td>{position(time).toFixed(3)}</td>
                  <td>{velocity(time).toFixed(2)}/s</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  )
}
