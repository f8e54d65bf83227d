import * as RadioGroup from "radix-ui/radio-group"
import type { ReactNode } from "react"

interface FormatListProps<Id extends string> {
  formats: readonly { id: Id; label: string; summary: string }[]
  value: Id
  onChange(id: Id): void
}

export function FormatList<Id extends string>({ formats, value, onChange }: FormatListProps<Id>): ReactNode {
  return (
    <RadioGroup.Root
      aria-label="Format"
      value={value}
      className="min-h-0 overflow-y-auto"
      onValueChange={(chosen) => onChange(chosen as Id)}
    >
      {formats.map(({ id, label, summary }) => (
        <RadioGroup.Item
          key={id}
          value={id}
          aria-label={label}
          className="hover:bg-field aria-checked:bg-accent/15 block w-full rounded-md px-2.5 py-1 text-left -outline-offset-2"
        >
          <span className="block font-medium">{label}</span>
          <span className="text-muted block text-[11px]">{summary}</span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  )
}
