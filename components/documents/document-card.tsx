import { ArchiveRestore, Copy, Download, FileWarning, Pencil, Trash2 } from "lucide-react"
import { useState, type ReactNode } from "react"
import { openDialog } from "@/editor/state/view-store.ts"
import { useStorage } from "@/editor/storage/autosave.ts"
import { downloadRecord, duplicateRecord, openRecord, renameRecord } from "@/editor/storage/library.ts"
import { daysLeft } from "@/editor/storage/records.ts"
import { DocumentPreview } from "../preview/document-preview.tsx"
import { usePointed } from "../preview/use-pointed.ts"
import { IconButton } from "../ui/button.tsx"
import { classes } from "../ui/classes.ts"
import { ErrorBoundary } from "../ui/error-boundary.tsx"
import { TextField } from "../ui/text-field.tsx"
import type { LibraryEntry } from "./use-library.ts"
import { formatMoment, type Stored } from "./use-stored.ts"

export const CARD = "bg-panel relative flex min-w-0 flex-col overflow-hidden rounded-lg border"
const TITLE = "flex h-7 items-center gap-2 px-2 pt-1.5 font-medium"
/** It reaches up over the thumbnail, so that a click there opens the document too. */
export const TITLE_BUTTON = `${TITLE} text-left before:absolute before:inset-x-0 before:top-0 before:h-32`
export const DETAILS = "text-muted flex items-center pr-1 pb-1 pl-2 text-[11px]"

export function Thumbnail({
  document,
  isWanted,
}: Pick<LibraryEntry, "document"> & { isWanted?: boolean }): ReactNode {
  if (document) {
    return (
      <div className="flex h-32 flex-col overflow-hidden">
        <ErrorBoundary name="thumbnail">
          <DocumentPreview document={document} isWanted={isWanted} className="h-full" />
        </ErrorBoundary>
      </div>
    )
  }
  return (
    <p className="bg-field text-muted flex h-32 items-center justify-center gap-1.5">
      <FileWarning size={15} aria-hidden /> Cannot be opened
    </p>
  )
}

function DownloadButton({ record, title }: LibraryEntry): ReactNode {
  return (
    <IconButton small icon={Download} label={`Download ${title}`} onClick={() => downloadRecord(record)} />
  )
}

interface DocumentCardProps {
  entry: LibraryEntry
  change: Stored<LibraryEntry>["change"]
  onDelete(): void
}

export function DocumentCard({ entry, change, onDelete }: DocumentCardProps): ReactNode {
  const { record, title, document } = entry
  const isOpen = useStorage(({ id }) => id === record.id)
  const [isRenaming, setRenaming] = useState(false)
  const [isPointed, pointing] = usePointed()
  const open = async (): Promise<void> => {
    if (isOpen || (await openRecord(record))) openDialog(undefined)
  }
  return (
    <li className={classes(CARD, isOpen ? "border-accent" : "hover:border-muted")} {...pointing}>
      <Thumbnail document={entry.document} isWanted={isPointed} />
      {isRenaming ? (
        <TextField
          autoFocus
          label="Document name"
          value={title}
          validate={(text) => (text.trim() ? undefined : "A name cannot be empty")}
          onCommit={(text) => change(() => renameRecord(record, text.trim()))}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <button
          type="button"
          aria-label={`Open ${title}`}
          title={title}
          onClick={open}
          className={TITLE_BUTTON}
        >
          <span className="truncate">{title}</span>
          {isOpen && <span className="text-accent ml-auto font-normal">Open</span>}
        </button>
      )}
      <div className={DETAILS}>
        <span className="mr-auto truncate">{formatMoment(record.savedAt)}</span>
        {document && (
          <>
            <IconButton small icon={Pencil} label={`Rename ${title}`} onClick={() => setRenaming(true)} />
            <IconButton
              small
              icon={Copy}
              label={`Duplicate ${title}`}
              onClick={() => change(() => duplicateRecord(record, `${title} copy`))}
            />
          </>
        )}
        <DownloadButton {...entry} />
        <IconButton small icon={Trash2} label={`Delete ${title}`} onClick={onDelete} />
      </div>
    </li>
  )
}

interface DeletedCardProps {
  entry: LibraryEntry
  onRestore(): void
  onPurge(): void
}

export function DeletedCard({ entry, onRestore, onPurge }: DeletedCardProps): ReactNode {
  const { record, title } = entry
  const days = daysLeft(record.deletedAt ?? Date.now())
  return (
    <li className={CARD}>
      <Thumbnail document={entry.document} />
      <p className={TITLE} title={title}>
        <span className="truncate">{title}</span>
      </p>
      <div className={DETAILS}>
        <span className="mr-auto truncate">{days === 1 ? "1 day left" : `${days} days left`}</span>
        <IconButton small icon={ArchiveRestore} label={`Restore ${title}`} onClick={onRestore} />
        <DownloadButton {...entry} />
        <IconButton small icon={Trash2} label={`Delete ${title} for good`} onClick={onPurge} />
      </div>
    </li>
  )
}
