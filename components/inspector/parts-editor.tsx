import { toCssName } from "keyspring/studio"
import type { ReactNode } from "react"
import { readGradient } from "@/formats/scene/gradients.ts"
import { Button } from "../ui/button.tsx"
import { commitValue, editPart, type EditHandlers } from "../ui/edit.ts"
import { NumberField } from "../ui/number-field.tsx"
import { ColorField } from "./color-field.tsx"
import { GradientEditor } from "./gradient-editor.tsx"
import { findParts, replacePart } from "./value-parts.ts"

/** Path data can hold thousands of numbers, which are better edited as text. */
const MOST_PARTS = 24

interface PartsEditorProps extends EditHandlers<string> {
  property: string
  value: string
  examples?: Record<string, string>
}

/** A field for each number and colour of a filter, a shadow or a shape, or the editor of a gradient. */
export function PartsEditor({ property, value, examples = {}, ...edit }: PartsEditorProps): ReactNode {
  const gradient = readGradient(value)
  const parts = gradient ? [] : findParts(value, property).slice(0, MOST_PARTS)
  const isFilter = /filter$/i.test(property)
  const choose = (example: string): void =>
    commitValue(edit, isFilter && value !== "none" ? `${value} ${example}` : example)
  return (
    <div className="flex flex-col gap-2">
      {gradient && <GradientEditor gradient={gradient} {...edit} />}
      {parts.length > 0 && (
        <div className="grid grid-cols-2 gap-1.5">
          {parts.map((part) =>
            part.unit === undefined ? (
              <ColorField
                key={part.label}
                label={part.label}
                value={part.text}
                {...editPart(edit, (color: string) => replacePart(value, part, color))}
              />
            ) : (
              <NumberField
                key={part.label}
                label={part.label}
                value={parseFloat(part.text)}
                unit={part.unit}
                step={part.unit || property === "d" ? 1 : 0.05}
                min={
                  /^(blur|brightness|contrast|saturate|grayscale|radius)/i.test(part.label) ? 0 : undefined
                }
                {...editPart(edit, (number: number) =>
                  replacePart(
                    value,
                    part,
                    number + (part.unit || (/shadow|clip/i.test(property) ? "px" : "")),
                  ),
                )}
              />
            ),
          )}
        </div>
      )}
      <div className="flex flex-wrap gap-1 empty:hidden">
        {Object.entries(gradient ? {} : examples).map(([name, example]) => (
          <Button key={name} onClick={() => choose(example)}>
            {name}
          </Button>
        ))}
        {value !== "none" && CSS.supports(toCssName(property), "none") && property !== "d" && (
          <Button variant="ghost" onClick={() => commitValue(edit, "none")}>
            None
          </Button>
        )}
      </div>
    </div>
  )
}
