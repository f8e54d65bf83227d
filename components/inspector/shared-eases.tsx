import { Pencil, Trash2 } from "lucide-react"
import type { ReactNode } from "react"
import { openClip, selectKeys } from "@/editor/actions/selection.ts"
import { deleteShared, keysEasedLike, usesOf } from "@/editor/edits/eases.ts"
import { edit, snapshot, useDocument } from "@/editor/state/document-store.ts"
import { startRenaming, useIsRenaming } from "../editor/rename-field.tsx"
import { ManualLink } from "../manual/manual-link.tsx"
import { IconButton } from "../ui/button.tsx"
import { Section } from "../ui/section.tsx"
import { describeUses, EaseNameField } from "./share-ease.tsx"

/** Selects the keys that have a shared easing: in the open clip, or else in the first that has any. */
function selectUses(easeName: string): void {
  const { document, clip } = snapshot()
  const uses = usesOf(easeName, document)
  if (!uses.has(clip)) openClip([...uses.keys()][0])
  selectKeys(keysEasedLike({ ease: document.eases![easeName], easeName }, snapshot()))
}

function EaseRow({ name }: { name: string }): ReactNode {
  const uses = useDocument(({ document }) => describeUses(name, document))
  const isUsed = useDocument(({ document }) => usesOf(name, document).size > 0)
  if (useIsRenaming("ease", name)) return <EaseNameField name={name} />
  return (
    <div className="-mr-1 flex items-center">
      <button
        type="button"
        disabled={!isUsed}
        onClick={() => selectUses(name)}
        className="enabled:hover:bg-field -ml-2 flex h-7 min-w-0 flex-1 items-center gap-2 rounded-md px-2"
      >
        <span className="truncate">{name}</span> <span className="text-muted ml-auto shrink-0">{uses}</span>
      </button>
      <IconButton small icon={Pencil} label={`Rename ${name}`} onClick={() => startRenaming("ease", name)} />
      <IconButton
        small
        icon={Trash2}
        label={`Stop sharing ${name}`}
        onClick={() => edit("Stop sharing easing", deleteShared(name))}
      />
    </div>
  )
}

/** The document's named easings, if it has any. */
export function SharedEases(): ReactNode {
  const names = Object.keys(useDocument(({ document }) => document.eases) ?? {})
  if (!names.length) return null
  return (
    <Section
      title="Shared easings"
      actions={<ManualLink to="springs/shared-easings" about="shared easings" />}
    >
      {names.map((name) => (
        <EaseRow key={name} name={name} />
      ))}
    </Section>
  )
}
