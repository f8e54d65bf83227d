import type { ReactNode } from "react"
import { useStorage } from "@/editor/storage/autosave.ts"
import type { VersionRecord } from "@/editor/storage/database.ts"
import { restoreVersion } from "@/editor/storage/library.ts"
import { listVersions } from "@/editor/storage/versions.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { formatMoment, useStored } from "./use-stored.ts"

const readVersions = (): Promise<VersionRecord[]> => listVersions(useStorage.getState().id)

/** Counted in the text, so that listing forty versions parses none. */
function keyframeCount({ text }: VersionRecord): string {
  const count = text.split('"value":').length - 1
  return `${count} keyframe${count === 1 ? "" : "s"}`
}

export function VersionsDialog(): ReactNode {
  const { items, change } = useStored(readVersions)
  const close = (): void => openDialog(undefined)
  return (
    <Dialog
      open
      onOpenChange={close}
      size="small"
      title="Earlier versions"
      help={<ManualLink to="keeping-work/versions-and-tabs" about="versions" />}
      description="One is kept each time you come back to a document, and every five minutes while you work. Restoring can be undone."
    >
      {items?.length === 0 && (
        <p className="text-muted py-6 text-center">There are none yet. Edit the document to start.</p>
      )}
      <ul>
        {items?.map((version) => (
          <li key={version.savedAt} className="flex h-9 items-center gap-3">
            {formatMoment(version.savedAt)}
            <span className="text-muted ml-auto">{keyframeCount(version)}</span>
            <Button onClick={() => change(() => restoreVersion(version).then(close))}>Restore</Button>
          </li>
        ))}
      </ul>
    </Dialog>
  )
}
