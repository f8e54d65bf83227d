"use client"

import type { Ease } from "keyspring"
import type { ReactNode } from "react"
import { springFromEase, springToEase } from "@/formats/springs/spring.ts"
import { EaseEditor } from "../easing/ease-editor.tsx"
import { Section } from "../ui/section.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { Select } from "../ui/select.tsx"
import { SliderField } from "../ui/slider.tsx"
import { Switch } from "../ui/switch.tsx"
import { LONGEST_TWEEN, type Control, type ControlValue } from "./controls.ts"

interface ControlProps<Kind = Control["kind"]> {
  control: Control & { kind: Kind }
  onChange(value: ControlValue): void
}

const USUAL_DURATION = 0.4

function TransitionControl({ control, onChange }: ControlProps<"transition">): ReactNode {
  const { label, value, springOnly } = control
  const tween = "ease" in value ? value : undefined
  const duration = tween?.duration ?? USUAL_DURATION
  const change = (ease: Ease): void =>
    onChange(
      typeof ease === "string"
        ? { duration, ease }
        : springToEase({ ...springFromEase(ease, duration), velocity: 0 }),
    )
  return (
    <>
      <EaseEditor
        title={label}
        ease={"ease" in value ? value.ease : value}
        gap={duration}
        kinds={springOnly ? ["spring"] : ["spring", "curve"]}
        fromRest
        onChange={change}
      />
      {tween && (
        <div className="border-b px-3 py-2">
          <SliderField
            label="Duration"
            value={duration}
            range={[0.05, 2]}
            min={0.01}
            max={LONGEST_TWEEN}
            step={0.01}
            unit="s"
            onChange={(duration) => onChange({ ...tween, duration })}
          />
        </div>
      )}
    </>
  )
}

function PlainControl({ control, onChange }: ControlProps): ReactNode {
  const { label } = control
  if (control.kind === "switch") return <Switch label={label} checked={control.value} onChange={onChange} />
  if (control.kind === "number") {
    const { value, min, max, unit } = control
    const isWhole = max - min >= 4 && min % 1 === 0 && value % 1 === 0
    const step = isWhole ? 1 : 10 ** Math.floor(Math.log10((max - min) / 20))
    return (
      <SliderField
        label={label}
        value={value}
        range={[min, max]}
        min={min}
        max={max}
        step={step}
        unit={unit}
        onChange={onChange}
      />
    )
  }
  if (control.kind !== "choice") return
  const options = control.options.filter(Boolean).map((value) => ({ value, label: value }))
  const Choice = options.length > 3 ? Select : Segmented
  return (
    <div className="flex flex-col gap-1 pb-1">
      <span className="text-muted" aria-hidden>
        {label}
      </span>
      <Choice label={label} value={control.value} options={options} onChange={onChange} />
    </div>
  )
}

interface ControlPanelProps {
  controls: Control[]
  onChange(name: string, value: ControlValue): void
}

export function ControlPanel({ controls, onChange }: ControlPanelProps): ReactNode {
  const plain = controls.filter(({ kind }) => kind !== "transition")
  return (
    <>
      {(plain.length > 0 || !controls.length) && (
        <Section title="Controls">
          {plain.map((control) => (
            <PlainControl
              key={control.name}
              control={control}
              onChange={(value) => onChange(control.name, value)}
            />
          ))}
          {!controls.length && (
            <p className="text-muted">
              A constant gets a control from the comment above it, such as{" "}
              <code>{"/** Size: 0 to 100 px */"}</code>.
            </p>
          )}
        </Section>
      )}
      {controls.map(
        (control) =>
          control.kind === "transition" && (
            <TransitionControl
              key={control.name}
              control={control}
              onChange={(value) => onChange(control.name, value)}
            />
          ),
      )}
    </>
  )
}
