"use client"

import { Check, ChevronRight } from "lucide-react"
import * as Dropdown from "radix-ui/dropdown-menu"
import { useRef, type FocusEvent, type ReactNode } from "react"
import { createPortal } from "react-dom"
import { classes } from "./classes.ts"
import { Kbd } from "./kbd.tsx"
import type { MenuAction, MenuItems, MenuProps, Opening } from "./menu.tsx"

const PANEL =
  "floating max-h-(--radix-popper-available-height) max-w-80 min-w-44 overflow-y-auto rounded-lg p-1 outline-none"

function Row({ item }: { item: MenuAction }): ReactNode {
  const { label, icon: Icon, shortcut, hint, checked, disabled, items } = item
  const common = { disabled, textValue: label, className: classes("menu-row", item.danger && "text-record") }
  const content = (
    <>
      {Icon && <Icon size={14} aria-hidden className="shrink-0 opacity-70" />}
      <span className="flex-1 truncate pr-3">{label}</span>
      {hint && <span className="text-muted">{hint}</span>}
      {shortcut && (
        <span aria-hidden>
          <Kbd shortcut={shortcut} />
        </span>
      )}
    </>
  )
  if (items) {
    return (
      <Dropdown.Sub>
        <Dropdown.SubTrigger {...common}>
          {content}
          <ChevronRight size={13} aria-hidden className="text-muted" />
        </Dropdown.SubTrigger>
        <Dropdown.Portal>
          <Dropdown.SubContent sideOffset={6} alignOffset={-5} collisionPadding={8} className={PANEL}>
            <Rows items={items} />
          </Dropdown.SubContent>
        </Dropdown.Portal>
      </Dropdown.Sub>
    )
  }
  const onSelect = (): void => item.onSelect?.()
  if (checked === undefined)
    return (
      <Dropdown.Item {...common} onSelect={onSelect}>
        {content}
      </Dropdown.Item>
    )
  return (
    <Dropdown.CheckboxItem {...common} checked={checked} onSelect={onSelect}>
      {content}
      <Check size={14} aria-hidden className={classes("shrink-0", !checked && "invisible")} />
    </Dropdown.CheckboxItem>
  )
}

function Rows({ items }: { items: MenuItems }): ReactNode {
  return (typeof items === "function" ? items() : items).map((item, index) => {
    if (item === "separator") return <Dropdown.Separator key={index} className="bg-line -mx-1 my-1 h-px" />
    if (!("heading" in item)) return <Row key={index} item={item} />
    return (
      <Dropdown.Label key={index} className="text-muted px-2 pt-1.5 pb-1 text-[11px]">
        {item.heading}
      </Dropdown.Label>
    )
  })
}

interface MenuPanelProps extends Omit<MenuProps, "children"> {
  opening: Opening
  onClose(): void
}

/** A menu while it is open. */
export function MenuPanel({ items, align, side, opening, onClose }: MenuPanelProps): ReactNode {
  const { anchor, button, formerFocus, byKeyboard } = opening
  const wantsFirstRow = useRef(byKeyboard)
  const isLeftForOutside = useRef(false)

  function focusFirstRow({ currentTarget }: FocusEvent): void {
    if (!wantsFirstRow.current) return
    wantsFirstRow.current = false
    currentTarget.querySelector<HTMLElement>("[role^=menuitem]:not([data-disabled])")?.focus()
  }

  function onInteractOutside(event: Event): void {
    // The button closes the menu itself, and would otherwise open it again.
    if (button?.contains(event.target as Node)) event.preventDefault()
    else isLeftForOutside.current = true
  }

  function returnFocus(event: Event): void {
    event.preventDefault()
    // An item that opened a field or a dialog has moved the focus on purpose, so the menu leaves it there.
    if (document.activeElement !== document.body || isLeftForOutside.current) return
    if (formerFocus instanceof HTMLElement) formerFocus.focus({ preventScroll: true })
  }

  return (
    <Dropdown.Root open modal={false} onOpenChange={onClose}>
      {createPortal(
        <Dropdown.Trigger asChild>
          <span aria-hidden className="pointer-events-none fixed" style={anchor} />
        </Dropdown.Trigger>,
        document.body,
      )}
      <Dropdown.Portal>
        <Dropdown.Content
          aria-labelledby={button?.id}
          align={align}
          side={side}
          sideOffset={button ? 4 : 2}
          collisionPadding={8}
          onFocus={focusFirstRow}
          onInteractOutside={onInteractOutside}
          onCloseAutoFocus={returnFocus}
          className={PANEL}
        >
          <Rows items={items} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  )
}
