import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, RotateCcw } from "lucide-react"
import { useMemo, useState, type ReactNode } from "react"
import { tunePreset, tuningOf, type Tuning } from "@/editor/edits/tune-preset.ts"
import { BounceField } from "../easing/spring-fields.tsx"
import { DocumentPreview } from "../preview/document-preview.tsx"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { Segmented } from "../ui/segmented.tsx"
import { SliderField } from "../ui/slider.tsx"
import { Switch } from "../ui/switch.tsx"
import { PresetActions } from "./preset-actions.tsx"
import type { Preset } from "./use-presets.ts"

const DIRECTIONS = [
  { value: "left", label: "Left", icon: ArrowLeft },
  { value: "up", label: "Up", icon: ArrowUp },
  { value: "down", label: "Down", icon: ArrowDown },
  { value: "right", label: "Right", icon: ArrowRight },
] as const

const FACTOR = { min: 0.1, max: 10, step: 0.05, digits: 2, unit: "×", scale: "log" } as const

const FIRST_BOUNCE = 0.35

interface TuningFieldsProps {
  tuning: Tuning
  /** The preset has no spring of its own. */
  canAddSpring: boolean
  onChange(changes: Tuning): void
}

function TuningFields({ tuning, canAddSpring, onChange }: TuningFieldsProps): ReactNode {
  const { direction, distance, speed, bounce } = tuning
  return (
    <>
      {direction && (
        <Segmented
          label="Direction"
          value={direction}
          options={DIRECTIONS}
          onChange={(next) => onChange({ direction: next })}
          className="*:gap-1! *:px-1!"
        />
      )}
      {distance && (
        <SliderField
          {...FACTOR}
          label="Distance"
          range={[0.25, 4]}
          value={distance}
          onChange={(next) => onChange({ distance: next })}
        />
      )}
      {speed && (
        <SliderField
          {...FACTOR}
          label="Speed"
          range={[0.25, 4]}
          value={speed}
          onChange={(next) => onChange({ speed: next })}
        />
      )}
      {canAddSpring && (
        <Switch
          label="Spring"
          checked={bounce !== null}
          onChange={(isOn) => onChange({ bounce: isOn ? FIRST_BOUNCE : null })}
        />
      )}
      {typeof bounce === "number" && (
        <BounceField value={bounce} onChange={(next) => onChange({ bounce: next })} />
      )}
    </>
  )
}

/** A preset at full size, with a few settings. Whatever is opened, copied or applied from here has them. */
export function LargePreview({ category, document, onClose }: Preset & { onClose(): void }): ReactNode {
  const own = useMemo(() => tuningOf(document), [document])
  const [changes, setChanges] = useState<Tuning>()
  const tuned = useMemo(() => tunePreset(document, { ...own, ...changes }), [document, own, changes])
  return (
    <Dialog open onOpenChange={onClose} size="large" title={document.name} description={document.description}>
      <div className="flex gap-4 max-md:flex-col">
        <DocumentPreview document={tuned} isWanted className="aspect-16/10 rounded-lg md:flex-1" />
        <div className="flex shrink-0 flex-col gap-2 md:w-64">
          <TuningFields
            tuning={{ ...own, ...changes }}
            canAddSpring={own.bounce === null}
            onChange={(more) => setChanges({ ...changes, ...more })}
          />
          {!own.speed && <p className="text-muted">On a page, scrolling sets its pace.</p>}
          <Button
            variant="ghost"
            icon={RotateCcw}
            disabled={!changes}
            onClick={() => setChanges(undefined)}
            className="mb-auto self-end"
          >
            Reset
          </Button>
          <PresetActions category={category} document={tuned} isTuned />
        </div>
      </div>
    </Dialog>
  )
}
