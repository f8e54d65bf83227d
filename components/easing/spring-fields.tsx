"use client"

import type { ReactNode } from "react"
import { SPRING_LIMITS, type SpringValues } from "@/formats/springs/spring.ts"
import { editPart, type EditHandlers } from "../ui/edit.ts"
import { SliderField, type SliderFieldProps } from "../ui/slider.tsx"

export const SPRING_COLOR = "var(--color-spring)"

/** Pace goes with the square root of stiffness over mass, so equal distances on a log scale feel equal. */
const SLIDERS = {
  stiffness: { label: "Stiffness", range: [10, 5000], scale: "log", step: 1 },
  damping: { label: "Damping", range: [0, 120], scale: "square", step: 0.5 },
  mass: { label: "Mass", range: [0.2, 10], scale: "log", step: 0.1 },
  velocity: { label: "Velocity", range: [-50, 50], scale: "square", step: 0.5 },
} satisfies Record<keyof SpringValues, Partial<SliderFieldProps>>

interface PhysicsFieldsProps extends EditHandlers<SpringValues> {
  spring: SpringValues
  color?: string
  /** Leaves out the velocity. */
  fromRest?: boolean
}

export function PhysicsFields({
  spring,
  color = SPRING_COLOR,
  fromRest,
  ...edit
}: PhysicsFieldsProps): ReactNode {
  const names = (Object.keys(SLIDERS) as (keyof SpringValues)[]).filter(
    (name) => !fromRest || name !== "velocity",
  )
  return names.map((name) => (
    <SliderField
      key={name}
      {...SLIDERS[name]}
      {...SPRING_LIMITS[name]}
      {...editPart(edit, (value: number) => ({ ...spring, [name]: value }))}
      value={spring[name]}
      digits={2}
      color={color}
    />
  ))
}

export function BounceField(props: { value: number; color?: string } & EditHandlers<number>): ReactNode {
  return (
    <SliderField
      label="Bounce"
      range={[-0.5, 1]}
      min={-0.99}
      max={1}
      step={0.01}
      digits={2}
      color={SPRING_COLOR}
      {...props}
    />
  )
}
