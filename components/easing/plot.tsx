"use client"

import { clamp, fitPolyline, lerp, round, type Curve } from "keyspring/studio"
import { createContext, use, useRef, useState, type CSSProperties, type ReactNode } from "react"
import { cornersOf } from "@/formats/springs/curves.ts"
import { classes } from "../ui/classes.ts"

export type Range = [low: number, high: number]
export type PlotPoint = [x: number, y: number]

export interface Domain {
  x: Range
  y: Range
}

interface PlotContext extends Domain {
  /** The plot's coordinates of a point on screen. */
  pointAt(clientX: number, clientY: number): PlotPoint
  /** Keeps the axes still, since axes that followed a dragged handle would move it from under the pointer. */
  hold(held: boolean): void
}

const Context = createContext<PlotContext | undefined>(undefined)

export function usePlot(): PlotContext {
  return use(Context)!
}

/** From the plot's top left corner, in percent. */
function toPercent({ x, y }: Domain, [pointX, pointY]: PlotPoint): PlotPoint {
  const part = (value: number, from: number, to: number): number =>
    round(((value - from) / (to - from)) * 100, 2)
  return [part(pointX, x[0], x[1]), part(pointY, y[1], y[0])]
}

/** Places an absolutely positioned element at `point`, or at the edge nearest to it. */
export function placeAt(domain: Domain, point: PlotPoint): CSSProperties {
  const [left, top] = toPercent(domain, point).map((percent) => `${clamp(percent, -2, 102)}%`)
  return { left, top }
}

/** A drawing area that fills its positioned parent but for `className`'s insets. It needs no measuring. */
export function Plot({
  x,
  y,
  className,
  children,
}: Domain & { className: string; children: ReactNode }): ReactNode {
  const area = useRef<HTMLDivElement>(null)
  const [held, setHeld] = useState<Domain>()
  const domain = held ?? { x, y }
  const context: PlotContext = {
    ...domain,
    pointAt(clientX, clientY) {
      const { left, bottom, width, height } = area.current!.getBoundingClientRect()
      return [lerp(...domain.x, (clientX - left) / width), lerp(...domain.y, (bottom - clientY) / height)]
    },
    hold: (holding) => setHeld(holding ? domain : undefined),
  }
  return (
    <div ref={area} className={classes("absolute", className)}>
      <Context value={context}>{children}</Context>
    </div>
  )
}

export interface Stroke {
  /** A CSS colour. */
  color: string
  width?: number
  dashed?: boolean
  opacity?: number
}

export function PlotLine({
  points,
  color,
  width = 1,
  dashed,
  opacity,
}: Stroke & { points: PlotPoint[] }): ReactNode {
  const domain = usePlot()
  return (
    <svg
      viewBox="0 0 100 100"
      preserveAspectRatio="none"
      aria-hidden
      className="pointer-events-none absolute size-full overflow-visible"
    >
      <polyline
        points={points.map((point) => toPercent(domain, point)).join(" ")}
        vectorEffect="non-scaling-stroke"
        fill="none"
        stroke={color}
        strokeWidth={width}
        strokeDasharray={dashed ? "3 4" : undefined}
        strokeLinecap="round"
        strokeLinejoin="round"
        opacity={opacity}
      />
    </svg>
  )
}

/** A line across the whole plot, at one `x` or at one `y`. */
export function PlotRule({ x, y, ...stroke }: Stroke & { x?: number; y?: number }): ReactNode {
  const domain = usePlot()
  return <PlotLine {...stroke} points={[0, 1].map((end) => [x ?? domain.x[end], y ?? domain.y[end]])} />
}

/** The graph of `curve`, from 0 to the plot's right edge. The curve's `corners` are in the plot's units. */
export function PlotCurve({
  curve,
  coarse,
  ...stroke
}: Stroke & { curve: Curve; coarse?: boolean }): ReactNode {
  const { x, y } = usePlot()
  const scaled: Curve = (part) => curve(part * x[1])
  scaled.corners = curve.corners?.map((corner) => corner / x[1])
  const points = fitPolyline(
    (part) => [scaled(part)],
    cornersOf(scaled),
    (y[1] - y[0]) / (coarse ? 200 : 2500),
  )
  return (
    <PlotLine width={2} {...stroke} points={points.map(({ time, values }) => [time * x[1], values[0]])} />
  )
}
