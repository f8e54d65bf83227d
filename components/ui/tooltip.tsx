"use client"

import * as Radix from "radix-ui/tooltip"
import type { ReactElement, ReactNode } from "react"
import { Kbd } from "./kbd.tsx"

export interface TooltipProps {
  label: ReactNode
  shortcut?: string
  side?: "top" | "right" | "bottom" | "left"
  /** One element that takes a ref. */
  children: ReactElement
}

/** Lets neighbouring tooltips open without a second wait. The root layout holds the one that is needed. */
export function TooltipProvider({ children }: { children: ReactNode }): ReactNode {
  return (
    <Radix.Provider delayDuration={450} disableHoverableContent>
      {children}
    </Radix.Provider>
  )
}

export function Tooltip({ label, shortcut, side = "bottom", children }: TooltipProps): ReactNode {
  return (
    <Radix.Root>
      <Radix.Trigger
        asChild
        // Focus that a closing menu or dialog hands back to a mouse user is no request for a tooltip.
        onFocus={(event) => event.currentTarget.matches(":focus-visible") || event.preventDefault()}
      >
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content
          side={side}
          sideOffset={6}
          collisionPadding={8}
          className="floating pointer-events-none flex max-w-72 items-baseline gap-2 rounded-md px-2 py-1"
        >
          {label}
          {shortcut && <Kbd shortcut={shortcut} />}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
