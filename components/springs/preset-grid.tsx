"use client"

import type { Curve } from "keyspring/studio"
import { X } from "lucide-react"
import type { ReactNode } from "react"
import { Plot, PlotCurve } from "../easing/plot.tsx"
import { IconButton } from "../ui/button.tsx"

export interface PresetTile {
  name: string
  /** From 0 to 1 on both axes. */
  curve: Curve
  apply(): void
  remove?(): void
}

/** One origin's presets, each drawn small. */
export function PresetGrid({ origin, tiles }: { origin: string; tiles: PresetTile[] }): ReactNode {
  return (
    <div role="group" aria-label={origin} className="pb-2 last:pb-0">
      <h3 className="text-muted pb-1.5 text-[11px]">{origin}</h3>
      <div className="grid gap-1.5 max-lg:auto-cols-[5.25rem] max-lg:grid-flow-col max-lg:overflow-x-auto lg:grid-cols-3">
        {tiles.map(({ name, curve, apply, remove }) => (
          <div key={name} className="relative">
            <button
              type="button"
              onClick={apply}
              className="bg-field hover:bg-raised text-muted hover:text-text relative flex h-16 w-full items-end justify-center overflow-hidden rounded-lg px-1 pb-1"
            >
              <Plot x={[0, 1]} y={[0, 1.3]} className="inset-x-2.5 top-2 bottom-6">
                <PlotCurve curve={curve} color="var(--color-text)" width={1.25} opacity={0.8} coarse />
              </Plot>
              <span className="truncate text-[11px]">{name}</span>
            </button>
            {remove && (
              <IconButton
                small
                icon={X}
                label={`Delete ${name}`}
                onClick={remove}
                className="absolute top-4.5 right-0.5"
              />
            )}
          </div>
        ))}
      </div>
    </div>
  )
}
