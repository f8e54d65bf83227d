"use client"

import type { StepPosition } from "keyspring/studio"
import type { ReactNode } from "react"
import { formatSteps, type Steps } from "@/formats/springs/curves.ts"
import { commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { Select } from "../ui/select.tsx"
import { SliderField } from "../ui/slider.tsx"

const JUMPS: { value: StepPosition; label: string }[] = [
  { value: "jump-end", label: "At the end of each step" },
  { value: "jump-start", label: "At the start of each step" },
  { value: "jump-both", label: "At both ends" },
  { value: "jump-none", label: "Between steps only" },
]

export function StepsFields({
  steps,
  color,
  ...edit
}: { steps: Steps; color?: string } & EditHandlers<string>): ReactNode {
  const fewest = (position: StepPosition): number => (position === "jump-none" ? 2 : 1)
  return (
    <>
      <SliderField
        label="Steps"
        value={steps.count}
        range={[fewest(steps.position), 30]}
        min={fewest(steps.position)}
        max={1000}
        integer
        color={color}
        {...editPart(edit, (count: number) => formatSteps({ ...steps, count }))}
      />
      <Select
        label="Jump"
        prefix="Jump"
        value={steps.position}
        options={JUMPS}
        onChange={(position) =>
          commitValue(edit, formatSteps({ position, count: Math.max(steps.count, fewest(position)) }))
        }
      />
    </>
  )
}
