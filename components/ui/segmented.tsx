"use client"

import * as ToggleGroup from "radix-ui/toggle-group"
import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import type { ChoiceProps } from "./option.ts"
import { steady } from "./steady.tsx"

export interface SegmentedProps<Value extends string> extends ChoiceProps<Value> {
  /** Leaves out the well behind the choices, for a toolbar. */
  bare?: boolean
}

/** One choice among a few, all in view. Each is a radio button to a screen reader. */
export const Segmented = steady(function Segmented<Value extends string>(
  props: SegmentedProps<Value>,
): ReactNode {
  const { label, value, options, onChange, bare, className } = props
  return (
    <ToggleGroup.Root
      type="single"
      role="radiogroup"
      aria-label={label}
      value={value}
      onValueChange={(chosen) => chosen && onChange(chosen as Value)}
      className={classes("flex shrink-0 gap-0.5", !bare && "bg-ground rounded-lg p-0.5", className)}
    >
      {options.map(({ value, label, icon: Icon, disabled }) => (
        <ToggleGroup.Item
          key={value}
          value={value}
          disabled={disabled}
          className={classes(
            "text-muted hover:text-text aria-checked:text-text flex items-center justify-center gap-1.5 rounded-md whitespace-nowrap disabled:opacity-40",
            bare
              ? "aria-checked:bg-raised h-7 px-2.5"
              : "aria-checked:bg-chosen h-6 flex-1 px-2 aria-checked:shadow-xs",
          )}
        >
          {Icon && <Icon size={14} aria-hidden />}
          {label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  )
})
