"use client"

import { useSyncExternalStore, type ReactNode } from "react"
import { classes } from "./classes.ts"

const KEY_NAMES: Record<string, string | undefined> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Escape: "Esc",
}

/** In the order in which each platform writes them. */
const APPLE_MODIFIERS = { Ctrl: "⌃", Alt: "⌥", Shift: "⇧", Mod: "⌘" }
const OTHER_MODIFIERS = { Mod: "Ctrl", Ctrl: "Ctrl", Alt: "Alt", Shift: "Shift" }

function isApplePlatform(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.platform)
}

/** Writes a shortcut such as `Mod+Shift+Z` as the platform does: `⇧⌘Z` or `Ctrl+Shift+Z`. */
function formatShortcut(shortcut: string, apple: boolean): string {
  const keys = shortcut.split(/\+(?=.)/)
  const modifiers: Record<string, string> = apple ? APPLE_MODIFIERS : OTHER_MODIFIERS
  const held = Object.keys(modifiers).filter((name) => keys.includes(name))
  const pressed = keys.filter((key) => !held.includes(key))
  return [
    ...held.map((name) => modifiers[name]),
    ...pressed.map((key) => KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)),
  ].join(apple ? "" : "+")
}

const neverChanges = () => () => {}

export function Kbd({ shortcut, className }: { shortcut: string; className?: string }): ReactNode {
  const apple = useSyncExternalStore(neverChanges, isApplePlatform, () => false)
  return (
    <kbd className={classes("text-muted font-sans text-[11px] whitespace-nowrap", className)}>
      {formatShortcut(shortcut, apple)}
    </kbd>
  )
}
