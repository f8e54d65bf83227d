import type { LucideIcon } from "lucide-react"
import type { ReactNode } from "react"
import type { CommandId } from "@/editor/commands/table.ts"
import { Button, IconButton, type ButtonProps, type IconButtonProps } from "../ui/button.tsx"
import { Tooltip } from "../ui/tooltip.tsx"
import { useCommand } from "./use-command.ts"

export function CommandIconButton({
  command,
  ...rest
}: { command: CommandId; icon: LucideIcon } & Partial<IconButtonProps>): ReactNode {
  return <IconButton {...useCommand(command)} {...rest} />
}

/** A button with words on it. They default to the command's label. */
export function CommandButton({
  command,
  children,
  ...rest
}: { command: CommandId } & ButtonProps): ReactNode {
  const { label, shortcut, ...props } = useCommand(command)
  const button = (
    <Button variant="ghost" {...props} {...rest}>
      {children ?? label}
    </Button>
  )
  return shortcut ? (
    <Tooltip label={label} shortcut={shortcut}>
      {button}
    </Tooltip>
  ) : (
    button
  )
}
