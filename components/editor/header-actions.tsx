import { Code, Keyboard, Link, Redo2, Undo2, Upload } from "lucide-react"
import type { ReactNode } from "react"
import { CommandButton, CommandIconButton } from "../commands/command-button.tsx"

export function HeaderActions(): ReactNode {
  return (
    <>
      <div className="-ml-2 flex">
        <CommandIconButton command="help" icon={Keyboard} />
        <CommandIconButton command="undo" icon={Undo2} />
        <CommandIconButton command="redo" icon={Redo2} />
      </div>
      <CommandButton command="import" variant="plain" icon={Upload}>
        Import
      </CommandButton>
      <CommandButton command="share" variant="plain" icon={Link}>
        Share
      </CommandButton>
      <CommandButton command="export" variant="primary" icon={Code}>
        Export
      </CommandButton>
    </>
  )
}
