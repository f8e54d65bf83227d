"use client"

import { Check, ChevronRight, type LucideIcon } from "lucide-react"
import * as Context from "radix-ui/context-menu"
import * as Dropdown from "radix-ui/dropdown-menu"
import type { ReactElement, ReactNode } from "react"
import { classes } from "./classes.ts"
import { Kbd } from "./kbd.tsx"

export interface MenuAction {
  label: string
  onSelect?(): void
  icon?: LucideIcon
  shortcut?: string
  /** Quiet text at the end of the row. */
  hint?: string
  /** Makes it a checkbox. */
  checked?: boolean
  disabled?: boolean
  /** It deletes something. */
  danger?: boolean
  /** Makes it a submenu. */
  items?: MenuItem[]
}

export type MenuItem = MenuAction | { heading: string } | "separator"

/** As a function, the items are made only when the menu opens. */
export type MenuItems = MenuItem[] | (() => MenuItem[])

type Parts = typeof Dropdown | typeof Context

const PANEL =
  "floating max-h-(--radix-popper-available-height) max-w-80 min-w-44 overflow-y-auto rounded-lg p-1 outline-none"

function Row({ item, parts }: { item: MenuAction; parts: Parts }): ReactNode {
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
      <parts.Sub>
        <parts.SubTrigger {...common}>
          {content}
          <ChevronRight size={13} aria-hidden className="text-muted" />
        </parts.SubTrigger>
        <parts.Portal>
          <parts.SubContent sideOffset={6} alignOffset={-5} collisionPadding={8} className={PANEL}>
            <Rows items={items} parts={parts} />
          </parts.SubContent>
        </parts.Portal>
      </parts.Sub>
    )
  }
  const onSelect = (): void => item.onSelect?.()
  if (checked === undefined)
    return (
      <parts.Item {...common} onSelect={onSelect}>
        {content}
      </parts.Item>
    )
  return (
    <parts.CheckboxItem {...common} checked={checked} onSelect={onSelect}>
      {content}
      <Check size={14} aria-hidden className={classes("shrink-0", !checked && "invisible")} />
    </parts.CheckboxItem>
  )
}

function Rows({ items, parts }: { items: MenuItems; parts: Parts }): ReactNode {
  return (typeof items === "function" ? items() : items).map((item, index) => {
    if (item === "separator") return <parts.Separator key={index} className="bg-line -mx-1 my-1 h-px" />
    if (!("heading" in item)) return <Row key={index} item={item} parts={parts} />
    return (
      <parts.Label key={index} className="text-muted px-2 pt-1.5 pb-1 text-[11px]">
        {item.heading}
      </parts.Label>
    )
  })
}

/** An item that opened a field or a dialog has moved the focus on purpose, so the menu leaves it there. */
function keepMovedFocus(event: Event): void {
  if (document.activeElement !== document.body) event.preventDefault()
}

export interface MenuProps {
  items: MenuItems
  align?: "start" | "center" | "end"
  side?: "top" | "right" | "bottom" | "left"
  /** The button that opens it. */
  children: ReactElement
}

export function Menu({ items, align = "start", side, children }: MenuProps): ReactNode {
  return (
    <Dropdown.Root modal={false}>
      <Dropdown.Trigger asChild>{children}</Dropdown.Trigger>
      <Dropdown.Portal>
        <Dropdown.Content
          align={align}
          side={side}
          sideOffset={4}
          collisionPadding={8}
          onCloseAutoFocus={keepMovedFocus}
          className={PANEL}
        >
          <Rows items={items} parts={Dropdown} />
        </Dropdown.Content>
      </Dropdown.Portal>
    </Dropdown.Root>
  )
}

/** Opens at the pointer on a right click or a long press anywhere in its one child. */
export function ContextMenu({ items, children }: Pick<MenuProps, "items" | "children">): ReactNode {
  return (
    <Context.Root modal={false}>
      <Context.Trigger asChild>{children}</Context.Trigger>
      <Context.Portal>
        <Context.Content collisionPadding={8} onCloseAutoFocus={keepMovedFocus} className={PANEL}>
          <Rows items={items} parts={Context} />
        </Context.Content>
      </Context.Portal>
    </Context.Root>
  )
}
