import { useSyncExternalStore } from "react"
import { COMMANDS, isEnabled, runCommand, type CommandId } from "@/editor/commands/table.ts"
import { useProject } from "@/editor/project/project.ts"
import { useDocument } from "@/editor/state/document-store.ts"
import { usePreferences } from "@/editor/state/preferences.ts"
import { useView } from "@/editor/state/view-store.ts"
import { useFileLink } from "@/editor/storage/file-link.ts"
import type { MenuAction } from "../ui/menu.tsx"

function subscribe(notify: () => void): () => void {
  const stores = [useDocument, useView, usePreferences, useFileLink, useProject]
  const stops = stores.map((store) => store.subscribe(notify))
  return () => stops.forEach((stop) => stop())
}

export interface CommandProps {
  label: string
  shortcut?: string
  disabled: boolean
  pressed?: boolean
  onClick(): void
}

/** The props that make a button run a command and show its state. */
export function useCommand(id: CommandId): CommandProps {
  const command = COMMANDS[id]
  const disabled = useSyncExternalStore(
    subscribe,
    () => !isEnabled(command),
    () => true,
  )
  const pressed = useSyncExternalStore(
    subscribe,
    () => command.checked?.(),
    () => undefined,
  )
  return {
    label: command.label,
    shortcut: command.keys?.[0],
    disabled,
    pressed,
    onClick: () => runCommand(command),
  }
}

/** A command as a row of a menu that is about to open. */
export function commandItem(id: CommandId, overrides?: Partial<MenuAction>): MenuAction {
  const command = COMMANDS[id]
  return {
    label: command.label,
    shortcut: command.keys?.[0],
    disabled: !isEnabled(command),
    checked: command.checked?.(),
    onSelect: () => runCommand(command),
    ...overrides,
  }
}
