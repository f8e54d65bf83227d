"use client"

import { X } from "lucide-react"
import * as Radix from "radix-ui/dialog"
import { useRef, type ReactNode } from "react"
import { iconButtonClasses } from "./button.tsx"
import { classes } from "./classes.ts"
import { enter } from "./enter.ts"
import { Tooltip } from "./tooltip.tsx"

const WIDTHS = { small: "max-w-sm", medium: "max-w-xl", large: "max-w-4xl" }

export interface DialogProps {
  open: boolean
  onOpenChange(open: boolean): void
  title: string
  description?: ReactNode
  /** Stands beside the title, as a choice between the dialog's pages does. */
  besideTitle?: ReactNode
  /** A link to the manual, which stands beside the close button. */
  help?: ReactNode
  size?: keyof typeof WIDTHS
  /** Buttons along the bottom. */
  footer?: ReactNode
  /** No heading and no padding, and near the top of the window, as a command palette is. */
  bare?: boolean
  children: ReactNode
}

export function Dialog(props: DialogProps): ReactNode {
  const {
    open,
    onOpenChange,
    title,
    besideTitle,
    help,
    description,
    size = "medium",
    footer,
    bare,
    children,
  } = props
  // A dialog is opened by a shortcut or a menu as often as by a button, so it remembers the focus itself.
  const opener = useRef<Element>(null)
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Portal>
        <Radix.Overlay
          className={classes(
            "fixed inset-0 z-40 flex justify-center bg-black/50 p-3",
            bare ? "items-start pt-[14vh]" : "items-center",
          )}
        >
          <Radix.Content
            ref={enter}
            {...(!description && { "aria-describedby": undefined })}
            onOpenAutoFocus={() => (opener.current = document.activeElement)}
            onCloseAutoFocus={() => opener.current instanceof HTMLElement && opener.current.focus()}
            className={classes(
              "floating relative flex max-h-full w-full flex-col overflow-hidden rounded-xl outline-none",
              WIDTHS[size],
            )}
          >
            <div className={bare ? "sr-only" : "shrink-0 pt-4 pr-12 pb-3 pl-4"}>
              <div className="flex min-h-5 items-center gap-4">
                <Radix.Title className="text-sm font-semibold">{title}</Radix.Title>
                {besideTitle && <div className="-my-1">{besideTitle}</div>}
              </div>
              {description && (
                <Radix.Description className="text-muted mt-1">{description}</Radix.Description>
              )}
            </div>
            <div className={classes("flex min-h-0 flex-col overflow-y-auto", !bare && "px-4 pt-px pb-4")}>
              {children}
            </div>
            {footer && (
              <div className="flex shrink-0 items-center justify-end gap-2 border-t px-4 py-3">{footer}</div>
            )}
            {help && <div className="absolute top-3.5 right-11">{help}</div>}
            {!bare && (
              <Tooltip label="Close" shortcut="Escape">
                <Radix.Close
                  aria-label="Close"
                  className={classes(iconButtonClasses(), "absolute top-3 right-3")}
                >
                  <X size={15} aria-hidden />
                </Radix.Close>
              </Tooltip>
            )}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  )
}
