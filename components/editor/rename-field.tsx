import type { ReactNode } from "react"
import { useView, type View } from "@/editor/state/view-store.ts"
import { TextField } from "../ui/text-field.tsx"

type Renaming = NonNullable<View["renaming"]>

export function useIsRenaming(kind: Renaming["kind"], id: string): boolean {
  return useView(({ renaming }) => renaming?.kind === kind && renaming.id === id)
}

export function startRenaming(kind: Renaming["kind"], id: string): void {
  useView.setState({ renaming: { kind, id } })
}

export function stopRenaming(): void {
  useView.setState({ renaming: undefined })
}

interface RenameFieldProps {
  label: string
  value: string
  onRename(name: string): void
  isTaken?(name: string): boolean
  className?: string
}

/** A name that is being typed in place. */
export function RenameField({ label, value, onRename, isTaken, className }: RenameFieldProps): ReactNode {
  return (
    <TextField
      autoFocus
      label={label}
      value={value}
      className={className}
      validate={(text) =>
        !text.trim() ? "A name cannot be empty" : isTaken?.(text.trim()) ? "That name is taken" : undefined
      }
      onCommit={(text) => onRename(text.trim())}
      onDone={stopRenaming}
    />
  )
}
