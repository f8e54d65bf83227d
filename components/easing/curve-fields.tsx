"use client"

import { Spline } from "lucide-react"
import type { StepPosition } from "keyspring/studio"
import type { ReactNode } from "react"
import {
  bezierOf,
  easingNameOf,
  formatBezier,
  formatSteps,
  readEasing,
  type Steps,
} from "@/formats/springs/curves.ts"
import { IconButton } from "../ui/button.tsx"
import { commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { Select } from "../ui/select.tsx"
import { SliderField } from "../ui/slider.tsx"
import { TextField } from "../ui/text-field.tsx"

/** Any CSS easing, an easing's name or four numbers, typed. A curve without handles can be given some. */
export function EasingField({ easing, ...edit }: { easing: string } & EditHandlers<string>): ReactNode {
  async function addHandles(): Promise<void> {
    const { fitBezier } = await import("@/formats/springs/fit.ts")
    commitValue(edit, formatBezier(fitBezier(easing)))
  }
  return (
    <TextField
      label="CSS easing"
      value={easingNameOf(easing) ?? easing}
      validate={(text) =>
        readEasing(text)
          ? undefined
          : "This is not an easing. Try ease-out, expoOut or cubic-bezier(0.2, 0, 0, 1)."
      }
      onCommit={(text) => commitValue(edit, readEasing(text)!)}
      end={
        !bezierOf(easing) && (
          <IconButton
            small
            icon={Spline}
            label="Change to the nearest curve with handles"
            onClick={addHandles}
          />
        )
      }
    />
  )
}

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
