import type { Value } from "keyspring"
import type { Font } from "keyspring/studio"
import { X } from "lucide-react"
import type { ReactNode } from "react"
import { removeFont } from "@/editor/actions/fonts.ts"
import { edit, editHandlers, useDocument } from "@/editor/state/document-store.ts"
import { updateStage } from "@/editor/edits/documents.ts"
import { stageOf } from "@/formats/scene/layers.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { IconButton } from "../ui/button.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { Section } from "../ui/section.tsx"
import { ValueField } from "./value-field.tsx"

const SIZE = { integer: true, min: 16, max: 8192 }

/** A range of weights is left unsaid. */
function describeFont({ family, weight, style }: Font): string {
  return [family, !weight?.includes(" ") && weight, style === "italic" && style].filter(Boolean).join(" ")
}

export function StageSection(): ReactNode {
  const stage = useDocument(({ document }) => stageOf(document))
  const fonts = useDocument(({ document }) => document.fonts)
  return (
    <Section title="Stage" actions={<ManualLink to="stage" about="the stage" />}>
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
      {fonts?.map((font, index) => (
        <div key={index} className="flex h-7 items-center gap-2 pl-2">
          <span className="text-muted">Font</span>
          <span className="flex-1 truncate">{describeFont(font)}</span>
          <IconButton
            small
            icon={X}
            label={`Remove ${describeFont(font)}`}
            onClick={() => edit("Remove font", removeFont(font))}
          />
        </div>
      ))}
    </Section>
  )
}
