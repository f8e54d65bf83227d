import type { Clip, KeyspringDocument } from "keyspring"
import { Clapperboard, Plus } from "lucide-react"
import type { ReactNode } from "react"
import { useShallow } from "zustand/react/shallow"
import { reporting } from "@/editor/actions/report.ts"
import { openClip } from "@/editor/actions/selection.ts"
import { edit, snapshot, useDocument } from "@/editor/state/document-store.ts"
import { updateClip } from "@/editor/edits/clips.ts"
import { clipOf } from "@/editor/edits/snapshot.ts"
import { useView } from "@/editor/state/view-store.ts"
import { groupOf } from "@/formats/states.ts"
import { TRIGGERS } from "@/formats/triggers.ts"
import { CommandIconButton } from "../commands/command-button.tsx"
import { commandItem } from "../commands/use-command.ts"
import { RenameField, startRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { classes } from "../ui/classes.ts"
import { ContextMenu, type MenuItem } from "../ui/menu.tsx"
import { onDemand } from "../ui/on-demand.tsx"
import { PanelHeading } from "./panel-heading.tsx"

const NewStateButton = onDemand(async () => (await import("../states/new-state-button.tsx")).NewStateButton)

/** For a clip that is no state, in a document that has some: the groups that it could join. */
function joiningItems(): MenuItem[] {
  const { document, clip } = snapshot()
  const join = async (group: string): Promise<void> =>
    edit("Change states", (await import("@/editor/edits/states.ts")).joinGroup(group))
  const groups = groupOf(document, clip) ? [] : (document.states ?? [])
  return groups.map(({ name }) => ({
    label: `Make it a state of ${name}`,
    onSelect: () => reporting(() => join(name)),
  }))
}

function describeStart({ name, trigger }: Clip, document: KeyspringDocument): string {
  if (groupOf(document, name)) return "state"
  return trigger?.when && trigger.type === "manual"
    ? "on a condition"
    : TRIGGERS[trigger?.type ?? "load"].phrase
}

export function clipMenu(): MenuItem[] {
  const arranging = (["renameClip", "duplicateClip", "clipUp", "clipDown"] as const).map((id) =>
    commandItem(id),
  )
  return [...arranging, ...joiningItems(), "separator", commandItem("deleteClip", { danger: true })]
}

function ClipRow({ name, names }: { name: string; names: string[] }): ReactNode {
  const isOpen = useView(({ clip }) => clip === name)
  const start = useDocument(({ document }) => describeStart(clipOf({ document, clip: name }), document))
  if (useIsRenaming("clip", name)) {
    const rename = (next: string): void => edit("Rename clip", updateClip({ name: next }))
    return (
      <RenameField
        label="Clip name"
        value={name}
        isTaken={(next) => next !== name && names.includes(next)}
        onRename={rename}
      />
    )
  }
  return (
    <button
      type="button"
      data-space-plays
      aria-pressed={isOpen}
      onClick={() => openClip(name)}
      onContextMenu={() => openClip(name)}
      onDoubleClick={() => startRenaming("clip", name)}
      className={classes(
        "flex h-7 w-full items-center gap-2 rounded-md px-2 text-left",
        isOpen ? "bg-field" : "hover:bg-field/60",
      )}
    >
      <Clapperboard
        size={14}
        aria-hidden
        className={classes("shrink-0", isOpen ? "text-accent" : "text-muted")}
      />
      <span className="truncate">{name}</span> <span className="text-muted ml-auto shrink-0">{start} </span>
    </button>
  )
}

export function ClipList(): ReactNode {
  const names = useDocument(useShallow(({ document }) => document.clips.map(({ name }) => name)))
  return (
    <section aria-label="Clips" className="flex h-full flex-col">
      <PanelHeading title="Clips">
        <div className="flex gap-0.5">
          <NewStateButton />
          <CommandIconButton small command="addClip" icon={Plus} />
        </div>
      </PanelHeading>
      <ContextMenu items={clipMenu}>
        <ul className="min-h-0 overflow-y-auto px-1.5 pt-px pb-2 select-none">
          {names.map((name) => (
            <li key={name}>
              <ClipRow name={name} names={names} />
            </li>
          ))}
        </ul>
      </ContextMenu>
    </section>
  )
}
