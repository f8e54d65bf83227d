import type { ReactNode } from "react"
import { commitValue, type EditHandlers } from "../ui/edit.ts"
import { MIXED } from "../ui/field.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { Popover } from "../ui/popover.tsx"
import { TextField } from "../ui/text-field.tsx"

const ColorPicker = onDemand(async () => (await import("./color-picker.tsx")).ColorPicker)

export const CHECKS = "repeating-conic-gradient(#bbb 0 25%, #fff 0 50%) 0 0 / 6px 6px"

/** Hex digits are understood without their sign. */
function asColor(text: string): string {
  return text.trim().replace(/^([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i, "#$1")
}

interface ColorFieldProps extends EditHandlers<string> {
  label: string
  value: string
  end?: ReactNode
  showsLabel?: boolean
  isMixed?: boolean
  className?: string
}

export function ColorField({
  label,
  value,
  end,
  showsLabel,
  isMixed,
  className,
  ...edit
}: ColorFieldProps): ReactNode {
  const swatch = (
    <button
      type="button"
      aria-label={`Pick ${label.toLowerCase()}`}
      title={label}
      className="-mx-1.5 grid size-6 place-items-center rounded-md"
    >
      <span
        className="size-3.5 overflow-hidden rounded-sm ring-muted/50 ring-1"
        style={{ background: CHECKS }}
      >
        <span className="block size-full" style={{ backgroundColor: value }} />
      </span>
    </button>
  )
  return (
    <TextField
      label={label}
      value={isMixed ? MIXED : value}
      end={end}
      className={className}
      prefix={
        <>
          {showsLabel && <span className="mr-2">{label}</span>}
          <Popover label={label} trigger={swatch} side="left">
            <ColorPicker value={value} {...edit} />
          </Popover>
        </>
      }
      validate={(text) =>
        CSS.supports("color", asColor(text)) || text.trim() === "none"
          ? undefined
          : `${label} must be a CSS colour, such as #7c8cff`
      }
      onCommit={(text) => commitValue(edit, asColor(text))}
    />
  )
}
