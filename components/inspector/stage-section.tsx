import type { Value } from "keyspring/studio"
import type { ReactNode } from "react"
import { editHandlers, useDocument } from "@/editor/state/document-store.ts"
import { updateStage } from "@/editor/edits/documents.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { NumberField } from "../ui/number-field.tsx"
import { Section } from "../ui/section.tsx"
import { ValueField } from "./value-field.tsx"

const SIZE = { integer: true, min: 16, max: 8192 }

export function StageSection(): ReactNode {
  const stage = useDocument(({ document }) => stageOf(document))
  return (
    <Section title="Stage">
      <div className="grid grid-cols-2 gap-1.5">
        <NumberField
          {...SIZE}
          label="Stage width"
          prefix="Width"
          value={stage.width}
          {...editHandlers("Resize stage", (width: number) => updateStage({ width }))}
        />
        <NumberField
          {...SIZE}
          label="Stage height"
          prefix="Height"
          value={stage.height}
          {...editHandlers("Resize stage", (height: number) => updateStage({ height }))}
        />
        <ValueField
          property="background"
          value={stage.background}
          {...editHandlers("Change stage", (value: Value) => updateStage({ background: `${value}` }))}
        />
      </div>
    </Section>
  )
}
