"use client"

import { round } from "keyspring/studio"
import { Fragment, type ReactNode } from "react"
import { roundUp } from "../easing/domains.ts"
import { placeAt, PlotRule, usePlot, type Range } from "../easing/plot.tsx"

/** At most `most` + 1 round numbers within `range`. */
function ticks([low, high]: Range, most: number): number[] {
  const step = roundUp((high - low) / most, [1, 2, 5])
  const first = Math.ceil(low / step - 1e-9)
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, index) =>
    round((first + index) * step, 6),
  )
}

export function PlotAxes({ xUnit, yUnit }: { xUnit: string; yUnit: string }): ReactNode {
  const domain = usePlot()
  return (
    <div aria-hidden className="text-muted contents text-[10px] whitespace-nowrap select-none">
      {ticks(domain.x, 6).map((x) => (
        <Fragment key={x}>
          <PlotRule x={x} color="var(--color-line)" />
          <span className="absolute -translate-x-1/2 pt-2" style={placeAt(domain, [x, domain.y[0]])}>
            {x + xUnit}
          </span>
        </Fragment>
      ))}
      {ticks(domain.y, 4).map((y) => (
        <span
          key={y}
          className="absolute -translate-x-full -translate-y-1/2 pr-2.5"
          style={placeAt(domain, [domain.x[0], y])}
        >
          {y + yUnit}
        </span>
      ))}
    </div>
  )
}
