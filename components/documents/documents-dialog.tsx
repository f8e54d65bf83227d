import { Copy, Download, Pencil, Plus, Trash2 } from "lucide-react"
import { useState, type ReactNode } from "react"
import { useStorage } from "@/editor/storage/autosave.ts"
import type { DocumentRecord } from "@/editor/storage/database.ts"
import {
  createDocument,
  deleteRecord,
  downloadRecord,
  duplicateRecord,
  openRecord,
  renameRecord,
  restoreRecord,
} from "@/editor/storage/library.ts"
import { listRecords } from "@/editor/storage/records.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { Button, IconButton } from "../ui/button.tsx"
import { Dialog } from "../ui/dialog.tsx"
import { TextField } from "../ui/text-field.tsx"
import { formatMoment, useStored } from "./use-stored.ts"

interface RowProps {
  record: DocumentRecord
  change(work: () => unknown): void
  onDelete(): void
}

function Row({ record, change, onDelete }: RowProps): ReactNode {
  const isOpen = useStorage(({ id }) => id === record.id)
  const [isRenaming, setRenaming] = useState(false)
  const name = String(record.name ?? "Untitled")
  const open = async (): Promise<unknown> => (isOpen || (await openRecord(record))) && openDialog(undefined)
  return (
    <li className="hover:bg-field/60 flex h-9 items-center gap-0.5 rounded-md pr-1">
      {isRenaming ? (
        <TextField
          autoFocus
          label="Document name"
          value={name}
          className="mr-2 flex-1"
          validate={(text) => (text.trim() ? undefined : "A name cannot be empty")}
          onCommit={(text) => change(() => renameRecord(record, text.trim()))}
          onDone={() => setRenaming(false)}
        />
      ) : (
        <button
          type="button"
          aria-label={`Open ${name}`}
          onClick={open}
          className="flex h-full min-w-0 flex-1 items-center gap-2 rounded-md px-2 text-left"
        >
          <span className="truncate font-medium">{name}</span>
          {isOpen && <span className="text-accent">Open</span>}
          <span className="text-muted ml-auto shrink-0">{formatMoment(record.savedAt)}</span>
        </button>
      )}
      <IconButton small icon={Pencil} label={`Rename ${name}`} onClick={() => setRenaming(true)} />
      <IconButton
        small
        icon={Copy}
        label={`Duplicate ${name}`}
        onClick={() => change(() => duplicateRecord(record))}
      />
      <IconButton small icon={Download} label={`Download ${name}`} onClick={() => downloadRecord(record)} />
      <IconButton small icon={Trash2} label={`Delete ${name}`} onClick={onDelete} />
    </li>
  )
}

export function DocumentsDialog(): ReactNode {
  const { items, change } = useStored(listRecords)
  const [deleted, setDeleted] = useState<DocumentRecord[]>([])
  const last = deleted.at(-1)

  const footer = (
    <>
      {last && (
        <p role="status" className="text-muted mr-auto flex min-w-0 items-center gap-2">
          <span className="truncate">Deleted “{String(last.name)}”.</span>
          <Button
            onClick={() => {
              setDeleted(deleted.slice(0, -1))
              void change(() => restoreRecord(last.id))
            }}
          >
            Undo
          </Button>
        </p>
      )}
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
      title="Documents"
      description="They are kept in this browser. Save one as a file to take it elsewhere."
      footer={footer}
    >
      {items?.length === 0 && (
        <p className="text-muted py-6 text-center">No document is stored in this browser.</p>
      )}
      <ul className="-mx-2 min-h-32">
        {items?.map((record) => (
          <Row
            key={record.id}
            record={record}
            change={change}
            onDelete={() =>
              change(() => deleteRecord(record).then(() => setDeleted((earlier) => [...earlier, record])))
            }
          />
        ))}
      </ul>
    </Dialog>
  )
}
