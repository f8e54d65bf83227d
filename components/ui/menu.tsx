"use client"

// What opens a menu is here, and the menu itself loads after the first screen.
import type { LucideIcon } from "lucide-react"
import { Slot } from "radix-ui/slot"
import {
  useId,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type PointerEvent,
  type ReactElement,
  type ReactNode,
} from "react"
import { onDemand, usePreload } from "./on-demand.tsx"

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
  items?: MenuItems
}

export type MenuItem = MenuAction | { heading: string } | "separator"

/** As a function, the items are made only when the menu opens. */
export type MenuItems = MenuItem[] | (() => MenuItem[])

export interface MenuProps {
  items: MenuItems
  align?: "start" | "center" | "end"
  side?: "top" | "right" | "bottom" | "left"
  /** The button that opens it. */
  children: ReactElement
}

/** Where and how a menu was opened. */
export interface Opening {
  /** The part of the window that it stands beside. */
  anchor: { left: number; top: number; width?: number; height?: number }
  button?: Element
  /** Gets the focus back afterwards. */
  formerFocus: Element | null
  byKeyboard?: boolean
}

const LONG_PRESS_MILLISECONDS = 700

const MenuPanel = onDemand(async () => (await import("./menu-panel.tsx")).MenuPanel)

export function Menu({ items, align = "start", side, children }: MenuProps): ReactNode {
  const [opening, setOpening] = useState<Opening>()
  usePreload(MenuPanel)
  const id = useId()

  function toggle(event: PointerEvent | KeyboardEvent): void {
    if (opening) return setOpening(undefined)
    // The menu takes the focus, and not the button.
    event.preventDefault()
    const button = event.currentTarget
    const { left, top, width, height } = button.getBoundingClientRect()
    const byKeyboard = event.type === "keydown"
    setOpening({ anchor: { left, top, width, height }, button, formerFocus: button, byKeyboard })
  }

  return (
    <>
      <Slot
        id={id}
        aria-haspopup="menu"
        aria-expanded={!!opening}
        onPointerDown={(event) => {
          if (event.button === 0 && !event.ctrlKey && !event.currentTarget.matches(":disabled")) toggle(event)
        }}
        onKeyDown={(event) => ["Enter", " ", "ArrowDown"].includes(event.key) && toggle(event)}
      >
        {children}
      </Slot>
      {opening && (
        <MenuPanel
          items={items}
          align={align}
          side={side}
          opening={opening}
          onClose={() => setOpening(undefined)}
        />
      )}
    </>
  )
}

/** Opens at the pointer on a right click or a long press anywhere in its one child. */
export function ContextMenu({ items, children }: Pick<MenuProps, "items" | "children">): ReactNode {
  const [opening, setOpening] = useState<Opening>()
  usePreload(MenuPanel)
  const longPress = useRef<ReturnType<typeof setTimeout>>(undefined)
  const cancelLongPress = (): void => clearTimeout(longPress.current)
  const openAt = ({ clientX, clientY }: MouseEvent): void =>
    setOpening({ anchor: { left: clientX, top: clientY }, formerFocus: document.activeElement })

  function onContextMenu(event: MouseEvent): void {
    // A menu further in has answered.
    if (event.defaultPrevented) return
    event.preventDefault()
    cancelLongPress()
    openAt(event)
  }

  function onPointerDown(event: PointerEvent): void {
    cancelLongPress()
    if (event.pointerType === "mouse" || event.defaultPrevented) return
    longPress.current = setTimeout(() => openAt(event), LONG_PRESS_MILLISECONDS)
  }

  return (
    <>
      <Slot
        style={{ WebkitTouchCallout: "none" }}
        onContextMenu={onContextMenu}
        onPointerDown={onPointerDown}
        onPointerMove={cancelLongPress}
        onPointerUp={cancelLongPress}
        onPointerCancel={cancelLongPress}
      >
        {children}
      </Slot>
      {opening && (
        <MenuPanel
          items={items}
          align="start"
          side="right"
          opening={opening}
          onClose={() => setOpening(undefined)}
        />
      )}
    </>
  )
}
