"use client"

import type { Spring } from "keyspring"
import { clamp, round } from "keyspring/studio"
import type { ReactNode } from "react"
import { springFigures } from "@/formats/springs/figures.ts"
import { feelOf, springFromEase, springToEase, type SpringValues } from "@/formats/springs/spring.ts"
import { commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { Segmented } from "../ui/segmented.tsx"
import { describePart, describeTime } from "./describe.ts"
import { springCurve, timeSpan, valueRange, watchTime } from "./domains.ts"
import { EasePlot } from "./ease-plot.tsx"
import { PeakHandle } from "./handles.tsx"
import { PlotCurve } from "./plot.tsx"
import { BounceField, PhysicsFields, SPRING_COLOR } from "./spring-fields.tsx"

const PACES = [
  { value: "physics", label: "Physics" },
  { value: "bounce", label: "Bounce" },
] as const

function toBounceEase(spring: SpringValues): Spring {
  return { type: "spring", bounce: clamp(round(feelOf(spring).bounce, 2), -0.99, 1) }
}

export function SpringEditor({
  ease,
  gap,
  fromRest,
  ...edit
}: { ease: Spring; gap: number; fromRest?: boolean } & EditHandlers<Spring>): ReactNode {
  const spring = springFromEase(ease, gap)
  const { overshoot, restTime } = springFigures(spring)
  const curve = springCurve(spring)
  const span = timeSpan(watchTime(spring))
  const byBounce = "bounce" in ease
  const paces = (
    <Segmented
      bare
      label="Spring settings"
      value={byBounce ? "bounce" : "physics"}
      options={PACES}
      onChange={(pace) => commitValue(edit, pace === "bounce" ? toBounceEase(spring) : springToEase(spring))}
      className="absolute right-1.5 bottom-1.5 *:h-6! *:px-2!"
    />
  )

  return (
    <>
      <EasePlot x={[0, span]} y={valueRange([curve], span, [0, 1.4], 0.2)} corner={!fromRest && paces}>
        <PlotCurve curve={curve} color={SPRING_COLOR} />
        <PeakHandle spring={spring} {...editPart(edit, byBounce ? toBounceEase : springToEase)} />
      </EasePlot>
      {byBounce ? (
        <>
          <BounceField value={ease.bounce} {...editPart(edit, (bounce: number) => ({ ...ease, bounce }))} />
          <p className="text-muted">
            It seems to arrive after {describeTime(gap)}, and keeps pace if that changes.
          </p>
        </>
      ) : (
        <div className="flex flex-col gap-0.5">
          <PhysicsFields spring={spring} fromRest={fromRest} {...editPart(edit, springToEase)} />
        </div>
      )}
      <p className="text-muted flex justify-between pt-0.5">
        <span>{overshoot < 0.00005 ? "No overshoot" : `Overshoot ${describePart(overshoot)}`}</span>
        <span>{restTime < Infinity ? `Rests at ${describeTime(restTime)}` : "Never rests"}</span>
      </p>
    </>
  )
}
