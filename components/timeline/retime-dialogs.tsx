import { useMemo, useState, type ReactNode } from "react"
import { currentClip, snapshot } from "@/editor/state/document-store.ts"
import { selectedSpan } from "@/editor/edits/key-selection.ts"
import { moveKeys, selectLaterKeys, staggerKeys, stretchKeys } from "@/editor/edits/retime.ts"
import { sequence } from "@/editor/edits/snapshot.ts"
import { NumberField } from "../ui/number-field.tsx"
import { Switch } from "../ui/switch.tsx"
import { PreviewDialog } from "./preview-dialog.tsx"

const SECONDS = { unit: "s", step: 0.01, min: -3600, max: 3600, className: "col-span-2" }

export function ShiftDialog(): ReactNode {
  const [seconds, setSeconds] = useState(0)
  const [ripples, setRipples] = useState(false)
  const change = useMemo(
    () => (ripples ? sequence(selectLaterKeys, moveKeys(seconds)) : moveKeys(seconds)),
    [seconds, ripples],
  )
  return (
    <PreviewDialog
      title="Shift keyframes"
      description="A time below zero moves them earlier."
      change={change}
    >
      <NumberField {...SECONDS} label="Shift by" value={seconds} onChange={setSeconds} />
      <Switch
        className="col-span-2"
        label="Move all later keyframes too"
        checked={ripples}
        onChange={setRipples}
      />
    </PreviewDialog>
  )
}

export function StretchDialog(): ReactNode {
  const [factor, setFactor] = useState(1)
  const [[start, end]] = useState(() => selectedSpan(currentClip(), snapshot().keys))
  const change = useMemo(() => stretchKeys(start, factor), [start, factor])
  return (
    <PreviewDialog
      title="Stretch keyframes"
      description="Springs are rescaled, so the motion keeps its shape."
      change={change}
    >
      <NumberField
        label="Stretch to"
        percent
        min={0.01}
        max={100}
        step={0.05}
        className="col-span-2"
        value={factor}
        onChange={setFactor}
      />
      {end > start && (
        <NumberField
          {...SECONDS}
          label="Length"
          min={0.01}
          value={(end - start) * factor}
          onChange={(length) => setFactor(length / (end - start))}
        />
      )}
    </PreviewDialog>
  )
}

export function StaggerDialog(): ReactNode {
  const [each, setEach] = useState(0.08)
  const change = useMemo(() => staggerKeys(each), [each])
  return (
    <PreviewDialog
      title="Stagger across layers"
      description="Each layer starts this long after the one above. Below zero, the last goes first."
      change={change}
    >
      <NumberField {...SECONDS} label="Each layer" value={each} onChange={setEach} />
    </PreviewDialog>
  )
}
