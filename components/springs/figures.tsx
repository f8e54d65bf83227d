"use client"

import { round } from "keyspring/studio"
import type { ReactNode } from "react"
import { springFigures } from "@/formats/springs/figures.ts"
import type { TimedCurve } from "@/formats/springs/link.ts"
import type { SpringValues } from "@/formats/springs/spring.ts"
import { describePart, describeTime } from "../easing/describe.ts"
import { useExplorer } from "./store.ts"
import { curveMotion } from "./traces.ts"

type Figure = [label: string, value: string, remark?: string]

function ofSpring(spring: SpringValues): Figure[] {
  const { dampingRatio, regime, arrival, overshoot, oscillations, restTime } = springFigures(spring)
  return [
    ["Damping ratio", dampingRatio.toFixed(2), regime],
    ["First arrival", describeTime(arrival)],
    ["Overshoot", describePart(overshoot)],
    ["Oscillations", restTime < Infinity ? String(round(oscillations, 1)) : "Endless"],
    ["Rests at", describeTime(restTime)],
  ]
}

function ofCurve(curve: TimedCurve): Figure[] {
  const { position, velocity } = curveMotion(curve)
  const times = Array.from({ length: 501 }, (_, index) => (curve.duration * index) / 500)
  const reaches = (level: number): string =>
    describeTime(times.find((time) => position(time) >= level) ?? curve.duration)
  const fastest = Math.max(...times.map((time) => Math.abs(velocity(time)))) * curve.duration
  return [
    ["Top speed", fastest ? `${round(fastest, 1)}×` : "Jumps", fastest ? "of linear" : undefined],
    ["Halfway at", reaches(0.5)],
    ["First arrival", reaches(1)],
    ["Overshoot", describePart(Math.max(...times.map(position), 1) - 1)],
    ["Ends at", describeTime(curve.duration)],
  ]
}

export function Figures(): ReactNode {
  const tuned = useExplorer((state) => state[state.tab][state.active].value)
  return (
    <dl className="grid shrink-0 grid-cols-3 gap-2 max-lg:order-2 max-lg:m-3 sm:grid-cols-[1.75fr_1fr_1fr_1fr_1fr]">
      {("easing" in tuned ? ofCurve(tuned) : ofSpring(tuned)).map(([label, value, remark]) => (
        <div
          key={label}
          className="bg-panel min-w-0 rounded-xl px-3 py-2.5 whitespace-nowrap max-sm:first:col-span-2"
        >
          <dt className="text-muted truncate">{label}</dt>
          <dd className="truncate text-lg leading-6 font-semibold">
            {value} {remark && <span className="text-muted text-xs font-normal">{remark}</span>}
          </dd>
        </div>
      ))}
    </dl>
  )
}
