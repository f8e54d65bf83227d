import type { Value } from "keyspring"
import { CHANNELS, cssPropertyOf, renderProperty, restOf, toCssName } from "keyspring/studio"
import { SlidersHorizontal } from "lucide-react"
import type { ReactNode } from "react"
import { propertyInfo } from "@/editor/tracks/properties.ts"
import { calculate } from "../ui/arithmetic.ts"
import { IconButton } from "../ui/button.tsx"
import { commitValue, type EditHandlers } from "../ui/edit.ts"
import { MIXED } from "../ui/field.tsx"
import { NumberField } from "../ui/number-field.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { parseNumber } from "../ui/parse-number.ts"
import { Popover } from "../ui/popover.tsx"
import { steady } from "../ui/steady.tsx"
import { TextField } from "../ui/text-field.tsx"
import { ColorField } from "./color-field.tsx"

const PartsEditor = onDemand(async () => (await import("./parts-editor.tsx")).PartsEditor)

/** Typed text as a value of `property`, if the browser would take it as one. */
export function readValue(property: string, text: string): Value | undefined {
  const value = text.includes("%") ? text.trim() : (calculate(text) ?? text.trim())
  if (restOf(property) !== undefined && !CHANNELS[property]) return parseNumber(text)
  const cssProperty = cssPropertyOf(property)
  const isValid =
    value !== "" &&
    !/^[-+]?(NaN|Infinity)/.test(`${value}`) &&
    CSS.supports(toCssName(cssProperty), renderProperty(cssProperty, { [property]: value }))
  return isValid ? value : undefined
}

export interface ValueFieldProps extends EditHandlers<Value> {
  property: string
  value: Value
  /** Defaults to the property's own. */
  label?: string
  isMixed?: boolean
  end?: ReactNode
}

/** The field that suits a property and its present value. Text and colours take both columns of its grid. */
export const ValueField = steady(function ValueField({
  property,
  value,
  end,
  isMixed,
  label: givenLabel,
  ...edit
}: ValueFieldProps): ReactNode {
  const { field, examples, group, initial, ...info } = propertyInfo(property)
  const label = givenLabel ?? info.label
  if (field === "color")
    return (
      <ColorField
        showsLabel
        className="col-span-2"
        label={label}
        value={`${value}`}
        isMixed={isMixed}
        end={end}
        {...edit}
      />
    )
  if (typeof value === "number" && group !== "Other") {
    const otherUnits = (text: string): boolean => {
      const typed =
        info.percent || info.unit || property.startsWith("scale") ? undefined : readValue(property, text)
      if (typeof typed === "string") commitValue(edit, typed)
      return typeof typed === "string"
    }
    const className = label.length > 9 ? "col-span-2" : undefined
    return (
      <NumberField
        {...info}
        label={label}
        value={value}
        isMixed={isMixed}
        digits={info.percent ? 3 : 2}
        end={end}
        className={className}
        acceptText={otherUnits}
        {...edit}
      />
    )
  }
  const hasParts = field === "parts" && (examples || /\d|#/.test(`${value}`))
  return (
    <TextField
      label={label}
      prefix={
        <span title={label} className="max-w-40 truncate">
          {label}
        </span>
      }
      value={isMixed ? MIXED : `${value}`}
      className={field === "parts" || label.length + `${value}`.length > 12 ? "col-span-2" : undefined}
      validate={(text) =>
        readValue(property, text) === undefined
          ? `That is not a value of ${CHANNELS[property] ? property : toCssName(property)}`
          : undefined
      }
      onCommit={(text) => commitValue(edit, readValue(property, text) ?? initial)}
      end={
        <>
          {hasParts && (
            <Popover
              label={label}
              side="left"
              className="w-72 p-3"
              trigger={<IconButton small icon={SlidersHorizontal} label={`Adjust ${label.toLowerCase()}`} />}
            >
              <PartsEditor
                property={property}
                value={`${value}`}
                examples={examples}
                {...edit}
                onChange={(text) => edit.onChange(Number.isNaN(+text) ? text : +text)}
              />
            </Popover>
          )}
          {end}
        </>
      }
    />
  )
})
