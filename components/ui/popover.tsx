"use client"

import * as Radix from "radix-ui/popover"
import type { ReactElement, ReactNode } from "react"
import { classes } from "./classes.ts"

export interface PopoverProps {
  /** The accessible name of the panel. */
  label: string
  /** The button that opens it. */
  trigger: ReactElement
  /** Leave both out to let it open and close by itself. */
  open?: boolean
  onOpenChange?(open: boolean): void
  side?: "top" | "right" | "bottom" | "left"
  align?: "start" | "center" | "end"
  /** The panel's width and padding. Defaults to `w-64 p-3`. */
  className?: string
  children: ReactNode
}

export function Popover(props: PopoverProps): ReactNode {
  const { label, trigger, open, onOpenChange, side, align = "start", className = "w-64 p-3" } = props
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          className={classes(
            "floating max-h-(--radix-popper-available-height) max-w-[calc(100vw-1rem)] overflow-y-auto rounded-lg outline-none",
            className,
          )}
        >
          {props.children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
