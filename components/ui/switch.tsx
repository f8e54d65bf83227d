"use client"

import * as Radix from "radix-ui/switch"
import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import { steady } from "./steady.tsx"

export interface SwitchProps {
  label: string
  checked: boolean
  onChange(checked: boolean): void
  disabled?: boolean
  className?: string
}

/** A row with its label at the start and the switch at the end. */
export const Switch = steady(function Switch({
  label,
  checked,
  onChange,
  disabled,
  className,
}: SwitchProps): ReactNode {
  return (
    <label
      className={classes(
        "text-muted flex h-7 items-center justify-between gap-2 whitespace-nowrap select-none",
        className,
      )}
    >
      {label}
      <Radix.Root
        checked={checked}
        onCheckedChange={onChange}
        disabled={disabled}
        className="bg-muted/40 aria-checked:bg-accent flex h-4 w-7 shrink-0 rounded-full p-0.5 outline-offset-1 disabled:opacity-40 aria-checked:justify-end"
      >
        <Radix.Thumb className="size-3 rounded-full bg-white shadow-xs" />
      </Radix.Root>
    </label>
  )
})
