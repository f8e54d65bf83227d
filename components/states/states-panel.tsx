import type { StateGroup } from "keyspring"
import { Ellipsis, Plus } from "lucide-react"
import type { ReactNode } from "react"
import { isGroupNameTaken } from "@/editor/edits/state-references.ts"
import { updateGroup } from "@/editor/edits/states.ts"
import { edit, snapshot, useDocument } from "@/editor/state/document-store.ts"
import { RenameField, startRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { ManualLink } from "../manual/manual-link.tsx"
import { IconButton } from "../ui/button.tsx"
import { Menu } from "../ui/menu.tsx"
import { GroupGraph } from "./group-graph.tsx"
import { groupMenu, newStateMenu } from "./menus.ts"

function GroupHeading({ group }: { group: StateGroup }): ReactNode {
  const { name } = group
  const isRenaming = useIsRenaming("group", name)
  return (
    <div className="bg-panel sticky top-0 z-10 flex h-9 items-center gap-0.5 pt-1 pr-2 pl-3">
      {isRenaming ? (
        <RenameField
          label="Name of the group"
          value={name}
          isTaken={(next) => isGroupNameTaken(snapshot().document, next, name)}
          onRename={(next) => edit("Rename states", updateGroup(name, { name: next }))}
        />
      ) : (
        <h2 className="mr-auto truncate font-semibold" onDoubleClick={() => startRenaming("group", name)}>
          States · {name}
        </h2>
      )}
      <ManualLink to="states" about="states" />
      <Menu items={() => newStateMenu(name)}>
        <IconButton small icon={Plus} label={`Add a state to ${name}`} />
      </Menu>
      <Menu items={() => groupMenu(group)}>
        <IconButton small icon={Ellipsis} label={`Actions for ${name}`} />
      </Menu>
    </div>
  )
}

/** Each group of states, beside the stage. */
export function StatesPanel(): ReactNode {
  const groups = useDocument(({ document }) => document.states) ?? []
  return (
    <section aria-label="States" className="h-full overflow-x-hidden overflow-y-auto select-none">
      {groups.map((group) => (
        <div key={group.name} role="group" aria-label={group.name} className="border-b last:border-b-0">
          <GroupHeading group={group} />
          <GroupGraph group={group} />
          {(group.transitions?.length ?? 0) < 2 && (
            <p className="text-muted px-3 pb-3 text-[11px]">
              {group.clips.length > 1
                ? "Open a state and change the layers. Drag from one state to another to draw an arrow."
                : "Add a state with +. It starts as a copy of this one."}
            </p>
          )}
        </div>
      ))}
    </section>
  )
}
