import type { StateGroup } from "keyspring"
import { freeStateNames, newGroup, newState } from "@/editor/actions/states.ts"
import { updateGroup, leaveGroup, moveState } from "@/editor/edits/states.ts"
import { edit, snapshot } from "@/editor/state/document-store.ts"
import { commandItem } from "../commands/use-command.ts"
import { startRenaming } from "../editor/rename-field.tsx"
import type { MenuItem } from "../ui/menu.tsx"

/** The names that a new state of `group` can have. */
export function newStateMenu(group?: string): MenuItem[] {
  return [
    { heading: "Add a state" },
    ...freeStateNames().map((name) => ({ label: name, onSelect: () => newState(name, group) })),
    "separator",
    { label: "Another name…", onSelect: () => newState(undefined, group) },
  ]
}

export function groupMenu({ name }: StateGroup): MenuItem[] {
  return [
    { label: "Rename the group", onSelect: () => startRenaming("group", name) },
    { label: "Add another group", onSelect: newGroup },
    "separator",
    {
      label: "Ungroup into clips",
      onSelect: () =>
        edit(
          "Ungroup states",
          leaveGroup(name, () => true),
        ),
    },
  ]
}

/** For the open state. `connect` adds an arrow from it. */
export function stateMenu(group: StateGroup, connect: (to: string) => void): MenuItem[] {
  const { clip } = snapshot()
  const { name, clips, initial } = group
  const targets = clips
    .filter((other) => other !== clip)
    .map((to) => ({ label: to, onSelect: () => connect(to) }))
  return [
    { label: "Add an arrow to", disabled: !targets.length, items: targets },
    {
      label: "Start in this state",
      disabled: clip === initial,
      onSelect: () => edit("Change states", updateGroup(name, { initial: clip })),
    },
    "separator",
    commandItem("renameClip", { label: "Rename" }),
    { label: "Move up", disabled: clip === clips[0], onSelect: () => edit("Move state", moveState(-1)) },
    { label: "Move down", disabled: clip === clips.at(-1), onSelect: () => edit("Move state", moveState(1)) },
    "separator",
    {
      label: "Make it a plain clip",
      onSelect: () =>
        edit(
          "Change states",
          leaveGroup(name, (state) => state === clip),
        ),
    },
    commandItem("deleteClip", { label: "Delete", danger: true }),
  ]
}
