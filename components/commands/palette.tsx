import { Command as List } from "cmdk"
import { Check } from "lucide-react"
import type { ReactNode } from "react"
import type { Command } from "@/editor/commands/command.ts"
import { COMMAND_GROUPS, isEnabled, runCommand } from "@/editor/commands/table.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { Dialog } from "../ui/dialog.tsx"
import { Kbd } from "../ui/kbd.tsx"
import { SEARCH_GROUP, SEARCH_INPUT, SEARCH_ROW, matchWords } from "../ui/search-list.ts"

export function Palette(): ReactNode {
  function choose(command: Command): void {
    openDialog(undefined)
    // The dialog hands the focus back first, so that a command which opens a field can take it.
    setTimeout(runCommand, 0, command)
  }

  return (
    <Dialog open onOpenChange={() => openDialog(undefined)} title="All commands" bare>
      <List label="Search commands" filter={matchWords} loop>
        <List.Input placeholder="Type a command" className={SEARCH_INPUT} />
        <List.List className="max-h-80 overflow-y-auto p-1">
          <List.Empty className="text-muted p-4 text-center">No command has those words.</List.Empty>
          {Object.entries(COMMAND_GROUPS).map(([heading, commands]) => (
            <List.Group key={heading} heading={heading} className={SEARCH_GROUP}>
              {Object.values<Command>(commands).map((command) => (
                <List.Item
                  key={command.label}
                  value={command.label}
                  keywords={[heading, command.synonyms ?? ""]}
                  disabled={!isEnabled(command)}
                  onSelect={() => choose(command)}
                  className={SEARCH_ROW}
                >
                  <span className="flex-1">{command.label}</span>
                  {command.checked?.() && <Check size={14} aria-label="On" />}
                  {command.keys && <Kbd shortcut={command.keys[0]} />}
                </List.Item>
              ))}
            </List.Group>
          ))}
        </List.List>
      </List>
    </Dialog>
  )
}
