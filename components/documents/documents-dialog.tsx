import { Archive, ArchiveRestore, Plus } from "lucide-react"
import { useEffect, useState, type ReactNode } from "react"
import { chooseFile } from "@/editor/actions/choose-file.ts"
import { reporting } from "@/editor/actions/report.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { saveNow } from "@/editor/storage/autosave.ts"
import { downloadBackup, restoreBackup } from "@/editor/storage/backups.ts"
import { createDocument, deleteRecord, restoreRecord } from "@/editor/storage/library.ts"
import { checkPersistence, usePersistence } from "@/editor/storage/persistence.ts"
import { KEEP_DELETED_DAYS, purgeRecord } from "@/editor/storage/records.ts"
import { useProject } from "@/editor/project/project.ts"
import { ManualLink } from "../manual/manual-link.tsx"
import { FolderShelf } from "../project/folder-shelf.tsx"
import { Button } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { SearchField } from "../ui/search-field.tsx"
import { matchWords } from "../ui/search-list.ts"
import { Segmented } from "../ui/segmented.tsx"
import { DeletedCard, DocumentCard } from "./document-card.tsx"
import { useLibrary, type LibraryEntry } from "./use-library.ts"
import { isAtUnusualAddress, UsualAddress } from "./usual-address.tsx"

type Shelf = "folder" | "kept" | "deleted"

/** What the last action did, or is about to do, and the one thing to do about it. */
interface Status {
  text: string
  action?: { label: string; run(): unknown }
}

const WHEN_EMPTY: Partial<Record<Shelf, string>> = {
  kept: "No document is stored in this browser.",
  deleted: `Nothing here. A deleted document can be brought back for ${KEEP_DELETED_DAYS} days.`,
}

function Keeping(): ReactNode {
  const isGranted = usePersistence((state) => state.isGranted)
  useEffect(() => void checkPersistence(), [])
  return isGranted
    ? "They are kept in this browser, until you clear its data."
    : "They are kept in this browser, which may clear them when space is short or after a week without a visit. Back them up to be safe."
}

export function DocumentsDialog(): ReactNode {
  const { items, change } = useLibrary()
  const folder = useProject((project) => project.folder?.name)
  const [shelf, setShelf] = useState<Shelf>(folder ? "folder" : "kept")
  const [search, setSearch] = useState("")
  const [status, setStatus] = useState<Status>()

  const deleted = items?.filter(({ record }) => record.deletedAt) ?? []
  const onShelf = shelf === "deleted" ? deleted : items?.filter(({ record }) => !record.deletedAt)
  const shown =
    shelf === "folder"
      ? undefined
      : onShelf?.filter(({ title, searchTerms }) => matchWords(title, search, searchTerms))

  /** Does `work`, and shows the status that it gives in place of the last. */
  const act = (work: () => Promise<Status | void>): Promise<void> =>
    change(async () => setStatus((await work()) ?? undefined))
  const remove = async ({ record, title }: LibraryEntry): Promise<Status> => {
    await deleteRecord(record)
    return {
      text: `Deleted “${title}”.`,
      action: { label: "Undo", run: () => act(() => restoreRecord(record.id)) },
    }
  }
  const askToPurge = (entries: LibraryEntry[]): void => {
    const purge = async (): Promise<void> => {
      for (const { record } of entries) await purgeRecord(record.id)
      // A save that failed for lack of space may fit now.
      await saveNow()
    }
    const what = entries.length === 1 ? `“${entries[0].title}”` : `${entries.length} documents`
    setStatus({
      text: `Delete ${what}? This cannot be undone.`,
      action: { label: "Delete for good", run: () => act(purge) },
    })
  }
  const restore = (file: File): unknown => act(async () => ({ text: await restoreBackup(file) }))

  const footer = (
    <>
      <div role="status" className="mr-auto flex min-w-0 items-center gap-2">
        {status && <span className="min-w-0 break-words">{status.text}</span>}
        {status?.action && <Button onClick={status.action.run}>{status.action.label}</Button>}
      </div>
      <Button variant="ghost" icon={ArchiveRestore} onClick={() => chooseFile(".jsonl", restore)}>
        Restore a backup…
      </Button>
      <Button icon={Archive} onClick={() => reporting(downloadBackup)}>
        Back up everything
      </Button>
      <Button
        variant="primary"
        icon={Plus}
        onClick={() => createDocument().then(() => openDialog(undefined))}
      >
        New document
      </Button>
    </>
  )

  return (
    <Dialog
      open
      onOpenChange={() => openDialog(undefined)}
      size="large"
      title="Documents"
      help={<ManualLink to="keeping-work" about="keeping your work" />}
      description={
        shelf === "folder" ? `They are the files in ${folder}, and every edit is saved there.` : <Keeping />
      }
      footer={footer}
    >
      <div className="mb-3 flex shrink-0 items-center gap-2">
        <SearchField label="Search documents" value={search} onChange={setSearch} className="w-64" />
        <Segmented<Shelf>
          label="Show"
          value={shelf}
          options={[
            ...(folder ? [{ value: "folder" as const, label: "Folder" }] : []),
            { value: "kept", label: folder ? "This browser" : "Documents" },
            { value: "deleted", label: deleted.length ? `Deleted (${deleted.length})` : "Deleted" },
          ]}
          onChange={setShelf}
        />
        {shelf === "deleted" && deleted.length > 0 && (
          <Button variant="ghost" className="ml-auto" onClick={() => askToPurge(deleted)}>
            Delete all for good…
          </Button>
        )}
      </div>
      <div className="h-104 overflow-y-auto">
        {shelf === "folder" && <FolderShelf search={search} />}
        {shown?.length === 0 && (
          <p className="text-muted py-16 text-center">
            {onShelf?.length ? "No document has those words." : WHEN_EMPTY[shelf]}
          </p>
        )}
        <ul className="grid grid-cols-4 gap-3">
          {shown?.map((entry) =>
            shelf === "kept" ? (
              <DocumentCard
                key={entry.record.id}
                entry={entry}
                change={change}
                onDelete={() => act(() => remove(entry))}
              />
            ) : (
              <DeletedCard
                key={entry.record.id}
                entry={entry}
                onRestore={() => act(() => restoreRecord(entry.record.id))}
                onPurge={() => askToPurge([entry])}
              />
            ),
          )}
        </ul>
      </div>
      {shelf !== "folder" && isAtUnusualAddress() && (
        <p className="text-muted mt-3">
          <UsualAddress />
        </p>
      )}
    </Dialog>
  )
}
