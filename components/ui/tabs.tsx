"use client"

import * as Radix from "radix-ui/tabs"
import type { ReactNode } from "react"
import { classes } from "./classes.ts"
import type { ChoiceProps } from "./option.ts"

export interface TabsProps<Value extends string> extends ChoiceProps<Value> {
  /** Follows the tabs in their row, as a More menu, a hint or a Copy button does. */
  end?: ReactNode
  barClassName?: string
  panelClassName?: string
  /** The chosen tab's panel. It stays mounted from tab to tab. */
  children: ReactNode
}

export function Tabs<Value extends string>(props: TabsProps<Value>): ReactNode {
  const { label, value, options, onChange, end, children } = props
  return (
    <Radix.Root
      value={value}
      onValueChange={(chosen) => onChange(chosen as Value)}
      className={classes("flex min-h-0 min-w-0 flex-col", props.className)}
    >
      <div className={classes("flex shrink-0 items-center gap-1", props.barClassName)}>
        <Radix.List
          aria-label={label}
          className="flex min-w-0 gap-0.5 overflow-x-auto [scrollbar-width:none]"
        >
          {options.map(({ value, label, icon: Icon, disabled }) => (
            <Radix.Trigger
              key={value}
              value={value}
              disabled={disabled}
              className="text-muted hover:text-text aria-selected:bg-raised aria-selected:text-text flex h-7 shrink-0 items-center gap-1.5 rounded-md px-2 whitespace-nowrap sm:px-2.5 -outline-offset-2 disabled:opacity-40"
            >
              {Icon && <Icon size={14} aria-hidden />}
              {label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {end}
      </div>
      <Radix.Content value={value} className={classes("min-h-0 flex-1", props.panelClassName)}>
        {children}
      </Radix.Content>
    </Radix.Root>
  )
}
