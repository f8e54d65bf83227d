"use client"

import type { ReactNode } from "react"
import { stepsOf } from "@/formats/springs/curves.ts"
import { DURATION_LIMITS, type TimedCurve } from "@/formats/springs/link.ts"
import { feelOf, withFeel, type SpringValues } from "@/formats/springs/spring.ts"
import { EasingField } from "../easing/easing-field.tsx"
import { BounceField, PhysicsFields } from "../easing/spring-fields.tsx"
import { StepsFields } from "../easing/steps-fields.tsx"
import { ManualLink } from "../manual/manual-link.tsx"
import { commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { onDemand } from "../ui/on-demand.tsx"
import { Section } from "../ui/section.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { SliderField } from "../ui/slider.tsx"
import { ComparedList } from "./compared-list.tsx"
import { editCurve, editSpring, useExplorer } from "./store.ts"
import { useTraces } from "./traces.ts"

const SharedList = onDemand(async () => (await import("./shared-list.tsx")).SharedList)

function DurationField(props: { value: number; color: string } & EditHandlers<number>): ReactNode {
  return (
    <SliderField
      label="Duration"
      unit="s"
      range={[0.05, 3]}
      scale="log"
      step={0.01}
      digits={2}
      {...DURATION_LIMITS}
      {...props}
    />
  )
}

function SpringTuning({ spring, color }: { spring: SpringValues; color: string }): ReactNode {
  const feel = feelOf(spring)
  return (
    <>
      <ComparedList noun="spring" />
      <SharedList />
      <Section title="Physics" actions={<ManualLink to="springs/the-numbers" about="these numbers" />}>
        <PhysicsFields spring={spring} color={color} {...editSpring} />
      </Section>
      <Section title="Feel">
        <DurationField
          value={feel.duration}
          color={color}
          {...editPart(editSpring, (duration: number) => withFeel(spring, { duration }))}
        />
        <BounceField
          value={feel.bounce}
          color={color}
          {...editPart(editSpring, (bounce: number) => withFeel(spring, { bounce }))}
        />
      </Section>
    </>
  )
}

const SHAPES = [
  { value: "curve", label: "Curve" },
  { value: "steps", label: "Steps" },
] as const

function CurveTuning({ curve, color }: { curve: TimedCurve; color: string }): ReactNode {
  const steps = stepsOf(curve.easing)
  const editEasing = editPart(editCurve, (easing: string) => ({ ...curve, easing }))
  return (
    <>
      <ComparedList noun="curve" />
      <SharedList />
      <Section title="Shape">
        <Segmented
          label="Kind of easing"
          value={steps ? "steps" : "curve"}
          options={SHAPES}
          onChange={(shape) => commitValue(editEasing, shape === "steps" ? "steps(4)" : "ease-in-out")}
        />
        {steps ? (
          <StepsFields steps={steps} color={color} {...editEasing} />
        ) : (
          <EasingField easing={curve.easing} {...editEasing} />
        )}
        <DurationField
          value={curve.duration}
          color={color}
          {...editPart(editCurve, (duration: number) => ({ ...curve, duration }))}
        />
      </Section>
    </>
  )
}

export function Tuning(): ReactNode {
  const { value } = useExplorer((state) => state[state.tab][state.active])
  const { color } = useTraces().active
  return "easing" in value ? (
    <CurveTuning curve={value} color={color} />
  ) : (
    <SpringTuning spring={value} color={color} />
  )
}
