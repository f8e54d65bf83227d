import type { Keyframe, KeyspringDocument } from "keyspring"
import { Link2, Link2Off } from "lucide-react"
import type { ReactNode } from "react"
import {
  applyShared,
  detachEase,
  nameSharedBy,
  renameShared,
  shareEase,
  usesOf,
} from "@/editor/edits/eases.ts"
import { setEase } from "@/editor/edits/keys.ts"
import { freeName } from "@/editor/edits/names.ts"
import { edit, snapshot, useDocument } from "@/editor/state/document-store.ts"
import { easeKind } from "@/editor/tracks/ease-kind.ts"
import { EASE_NAME } from "@/formats/document/named-eases.ts"
import { commandItem } from "../commands/use-command.ts"
import { startRenaming, stopRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { Button, IconButton } from "../ui/button.tsx"
import { Menu, type MenuItem } from "../ui/menu.tsx"
import { TextField } from "../ui/text-field.tsx"

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`

export function describeUses(name: string, document: KeyspringDocument): string {
  const uses = [...usesOf(name, document).values()]
  const total = uses.reduce((sum, each) => sum + each, 0)
  return total ? `${count(total, "key")} in ${count(uses.length, "clip")}` : "Not used"
}

/** The name of a shared easing while it is being typed. */
export function EaseNameField({ name }: { name: string }): ReactNode {
  const faultOf = (next: string): string | undefined => {
    if (!EASE_NAME.test(next)) return "Use letters, digits, - and _, since it becomes a name in code"
    if (next !== name && Object.hasOwn(snapshot().document.eases!, next)) return "That name is taken"
  }
  return (
    <TextField
      autoFocus
      label="Name of the easing"
      value={name}
      validate={(text) => faultOf(text.trim())}
      onCommit={(text) => edit("Rename easing", renameShared(name, text.trim()))}
      onDone={stopRenaming}
    />
  )
}

/** Shares the easing of the selected segments, which `keys` open, or gives them one that is shared. */
export function ShareMenu({ keys }: { keys: Keyframe[] }): ReactNode {
  const shared = useDocument(({ document }) => nameSharedBy(keys, document))

  function items(): MenuItem[] {
    const names = Object.keys(snapshot().document.eases ?? {})
    const share = (): void => {
      const name = freeName(easeKind(keys[0].ease), names, "-")
      edit("Share easing", shareEase(name))
      startRenaming("ease", name)
    }
    const choices = names.map((name) => ({
      label: name,
      checked: name === shared,
      onSelect: () => edit("Change easing", name === shared ? detachEase : applyShared(name)),
    }))
    return [
      shared === undefined
        ? { label: "Name and share this easing…", onSelect: share }
        : { label: `Rename “${shared}”…`, onSelect: () => startRenaming("ease", shared) },
      commandItem("selectSameEase"),
      ...(names.length ? ["separator" as const, { heading: "Shared easings" }, ...choices] : []),
    ]
  }

  return (
    <Menu items={items} align="end">
      <IconButton small icon={Link2} label="Shared easings" className={shared && "text-spring!"} />
    </Menu>
  )
}

/** Says how far a change of the easing reaches, where that is not just the selection. */
export function EaseReach({ keys }: { keys: Keyframe[] }): ReactNode {
  const shared = useDocument(({ document }) => nameSharedBy(keys, document))
  const uses = useDocument(({ document }) => shared && describeUses(shared, document))
  const isRenaming = useIsRenaming("ease", shared ?? "")
  if (shared && isRenaming) return <EaseNameField name={shared} />
  if (shared) {
    return (
      <div className="bg-spring/10 flex h-7 items-center gap-2 rounded-md pr-0.5 pl-2">
        <span className="truncate font-medium" onDoubleClick={() => startRenaming("ease", shared)}>
          {shared}
        </span>
        <span className="text-muted ml-auto shrink-0">{uses}</span>
        <IconButton
          small
          icon={Link2Off}
          label="Tune these keys apart"
          onClick={() => edit("Detach easing", detachEase)}
        />
      </div>
    )
  }
  const [{ ease = "linear" }] = keys
  const alike = keys.filter((key) => easeKind(key.ease) === easeKind(ease)).length
  if (alike === keys.length) return null
  return (
    <div className="text-muted flex items-center justify-between gap-2">
      Changes reach the {alike} of this kind.
      <Button variant="ghost" className="-mr-1 px-1.5!" onClick={() => edit("Change easing", setEase(ease))}>
        Use for all
      </Button>
    </div>
  )
}
