import type { ReactNode } from "react"
import type { Command } from "@/editor/commands/command.ts"
import { COMMAND_GROUPS } from "@/editor/commands/table.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { Dialog } from "../ui/dialog.tsx"
import { Kbd } from "../ui/kbd.tsx"

type Row = [label: string, shortcut: string]

const POINTER: Row[] = [
  ["Zoom around the pointer", "Mod+Wheel"],
  ["Scroll through time", "Shift+Wheel"],
  ["Drag without snapping", "Mod+Drag"],
  ["Keep to one direction", "Shift+Drag"],
  ["Add to the selection", "Shift+Click"],
  ["Add a keyframe on a row", "Double-click"],
  ["Cancel a drag", "Escape"],
]

const SECTIONS: [heading: string, rows: Row[]][] = [
  ...Object.entries(COMMAND_GROUPS).map(([heading, commands]): [string, Row[]] => [
    heading,
    Object.values<Command>(commands).flatMap(({ label, keys }): Row[] => (keys ? [[label, keys[0]]] : [])),
  ]),
  ["Pointer", POINTER],
]

export function HelpSheet(): ReactNode {
  return (
    <Dialog open onOpenChange={() => openDialog(undefined)} title="Keyboard shortcuts" size="large">
      <div tabIndex={0} role="group" aria-label="Shortcuts" className="columns-3 gap-8 outline-none">
        {SECTIONS.filter(([, rows]) => rows.length).map(([heading, rows]) => (
          <section key={heading} className="mb-3 break-inside-avoid">
            <h3 className="mb-1 font-semibold">{heading}</h3>
            {rows.map(([label, shortcut]) => (
              <p key={label} className="flex h-5.5 items-center justify-between gap-2">
                {label}
                <Kbd shortcut={shortcut} />
              </p>
            ))}
          </section>
        ))}
      </div>
    </Dialog>
  )
}
