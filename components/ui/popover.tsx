"use client"

import { Slot } from "radix-ui/slot"
import { useRef, useState, type ReactElement, type ReactNode } from "react"
import { onDemand, usePreload } from "./on-demand.tsx"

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

const PopoverPanel = onDemand(async () => (await import("./popover-panel.tsx")).PopoverPanel)

/** A button, and the panel that it opens. The panel loads after the first screen. */
export function Popover({ trigger, open, onOpenChange, ...panel }: PopoverProps): ReactNode {
  const button = useRef<HTMLElement>(null)
  const [isOpenByItself, setOpenByItself] = useState(false)
  const isOpen = open ?? isOpenByItself
  usePreload(PopoverPanel)

  function setOpen(opens: boolean): void {
    setOpenByItself(opens)
    onOpenChange?.(opens)
  }

  return (
    <>
      <Slot ref={button} aria-haspopup="dialog" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {trigger}
      </Slot>
      {isOpen && <PopoverPanel {...panel} button={button} onClose={() => setOpen(false)} />}
    </>
  )
}
