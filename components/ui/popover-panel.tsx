"use client"

import * as Radix from "radix-ui/popover"
import { useRef, type ReactNode, type RefObject } from "react"
import { classes } from "./classes.ts"
import type { PopoverProps } from "./popover.tsx"

interface PopoverPanelProps extends Omit<PopoverProps, "trigger" | "open" | "onOpenChange"> {
  button: RefObject<HTMLElement | null>
  onClose(): void
}

/** A popover while it is open. */
export function PopoverPanel(props: PopoverPanelProps): ReactNode {
  const { label, button, onClose, side, align = "start", className = "w-64 p-3" } = props
  const isLeftForOutside = useRef(false)

  function onInteractOutside(event: Event): void {
    // The button closes the popover itself, and would otherwise open it again.
    if (button.current?.contains(event.target as Node)) event.preventDefault()
    else isLeftForOutside.current = true
  }

  function returnFocus(event: Event): void {
    event.preventDefault()
    if (!isLeftForOutside.current) button.current?.focus()
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Anchor virtualRef={button as RefObject<HTMLElement>} />
      <Radix.Portal>
        <Radix.Content
          aria-label={label}
          side={side}
          align={align}
          sideOffset={6}
          collisionPadding={8}
          onInteractOutside={onInteractOutside}
          onCloseAutoFocus={returnFocus}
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

/** Why a field's text was refused. It floats beneath the positioned element that holds it. */
export function FieldProblem({ id, problem }: { id: string; problem: string }): ReactNode {
  return (
    <Radix.Root open>
      <Radix.Anchor className="pointer-events-none absolute inset-0" />
      <Radix.Portal>
        <Radix.Content
          id={id}
          role="alert"
          align="end"
          sideOffset={4}
          collisionPadding={8}
          hideWhenDetached
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          className="floating text-record pointer-events-none max-w-64 rounded-md px-2 py-1"
        >
          {problem}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  )
}
