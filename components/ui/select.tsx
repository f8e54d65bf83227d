"use client"

import { Check, ChevronDown } from "lucide-react"
import * as Radix from "radix-ui/select"
import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import type { ChoiceProps } from "./option.ts"
import { steady } from "./steady.tsx"

export interface SelectProps<Value extends string> extends ChoiceProps<Value> {
  /** Shown while `value` is `""`, which no option may have. */
  placeholder?: string
  /** Shown in the field before the choice. */
  prefix?: ReactNode
  disabled?: boolean
}

export const Select = steady(function Select<Value extends string>(props: SelectProps<Value>): ReactNode {
  const { label, value, options, onChange, placeholder, prefix, disabled, className } = props
  return (
    <Radix.Root value={value} onValueChange={(chosen) => onChange(chosen as Value)} disabled={disabled}>
      <Radix.Trigger
        aria-label={label}
        className={classes(
          "bg-field hover:bg-raised data-placeholder:text-muted flex h-7 min-w-0 items-center gap-1.5 rounded-md px-2 disabled:opacity-40",
          className,
        )}
      >
        {prefix && <span className="text-muted shrink-0">{prefix}</span>}
        <span className="flex-1 truncate text-left">
          <Radix.Value placeholder={placeholder}>
            {options.find((option) => option.value === value)?.label}
          </Radix.Value>
        </span>
        <ChevronDown size={13} aria-hidden className="text-muted shrink-0" />
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          position="popper"
          sideOffset={4}
          collisionPadding={8}
          className="floating max-h-(--radix-select-content-available-height) min-w-(--radix-select-trigger-width) rounded-lg"
        >
          <Radix.Viewport className="p-1">
            {options.map(({ value, label, icon: Icon, disabled }) => (
              <Radix.Item key={value} value={value} disabled={disabled} className="menu-row">
                {Icon && <Icon size={14} aria-hidden className="text-muted" />}
                <Radix.ItemText>{label}</Radix.ItemText>
                <Radix.ItemIndicator className="ml-auto pl-3">
                  <Check size={14} aria-hidden />
                </Radix.ItemIndicator>
              </Radix.Item>
            ))}
          </Radix.Viewport>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
})
