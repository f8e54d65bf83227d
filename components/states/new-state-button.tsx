import { Workflow } from "lucide-react"
import type { ReactNode } from "react"
import { IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { newStateMenu } from "./menus.ts"

/** The way to a document's first state, beside its clips. */
export function NewStateButton(): ReactNode {
  return (
    <Menu items={() => newStateMenu()}>
      <IconButton small icon={Workflow} label="Add a state" />
    </Menu>
  )
}
