import type { KeyspringDocument } from "keyspring"
import { adoptDocument, edit, resetDocument, useDocument } from "../state/document-store.ts"
import { emptyDocument, renameDocument } from "../edits/documents.ts"
import { NO_KEYS, selectOne } from "../edits/key-selection.ts"
import { playhead } from "../time/playhead.ts"
import { fitTimeWindow } from "../time/time-window.ts"
import { toast } from "../state/toasts.ts"
import { download } from "../actions/transfer.ts"
import { openClipDuration, pause, playUnasked } from "../time/transport.ts"
import { INITIAL_VIEW, useView } from "../state/view-store.ts"
import { announce, enqueue, isSaved, saveNow, store, useStorage } from "./autosave.ts"
import { newId, type DocumentRecord, type VersionRecord } from "./database.ts"
import { downloadDocument, fileName } from "./files.ts"
import { releaseJournal, takeOverJournal, type JournalEntry } from "./journal.ts"
import { copyOf, draftOf, findRecord, listRecords, readRecord, setDeleted } from "./records.ts"
import { conflictsWith, storeDraft } from "./store-draft.ts"

/** Puts a document in the editor, at its end, with its first spring selected so that there is something to tune. */
function showDocument(document: KeyspringDocument, record?: DocumentRecord): void {
  const previous = useDocument.getState()
  if (!isSaved() && previous.past.length) {
    toast(`“${previous.document.name}” could not be saved before it was closed.`, {
      tone: "error",
      lasting: true,
      action: { label: "Download", run: () => downloadDocument(previous.document) },
    })
  }
  releaseJournal()
  const isReplacing = !!useStorage.getState().id
  pause()
  const [clip] = document.clips
  const isSpring = ({ ease }: { ease?: unknown }): boolean => typeof ease === "object"
  const track = clip.tracks.find(({ keyframes }) => keyframes.slice(0, -1).some(isSpring))
  const keys = track ? selectOne(track, track.keyframes.findIndex(isSpring)) : NO_KEYS
  // The list of documents stays open when deleting one opens the next.
  useView.setState(
    ({ dialog }) => ({ ...INITIAL_VIEW, dialog: dialog === "documents" ? dialog : undefined }),
    true,
  )
  resetDocument({
    document,
    clip: clip.name,
    layers: clip.tracks.length ? [(track ?? clip.tracks[0]).layer] : [],
    keys,
  })
  useStorage.setState({
    id: record?.id ?? newId(),
    revision: record?.revision ?? 0,
    saved: record && document,
  })
  fitTimeWindow()
  playhead.set(openClipDuration())
  if (isReplacing) playUnasked({ once: true })
}

/** Stores the open document, with the path that the pen may be drawing in it. */
function leaveDocument(): Promise<void> {
  useView.setState({ tool: "select" })
  return store()
}

/** Opens `document` as a new one. The document that was open stays in the list. */
export function createDocument(document = emptyDocument()): Promise<void> {
  return enqueue(async () => {
    await leaveDocument()
    showDocument(document)
    await store()
  })
}

/** Opens an edit that a closed page left and that still cannot be stored. It shows as unsaved until it can. */
export function openUnsaved(entry: JournalEntry): Promise<void> {
  return enqueue(async () => {
    const { draft } = entry
    const stored = await findRecord(draft.id).catch(() => undefined)
    showDocument(await readRecord(draft))
    takeOverJournal(entry)
    const revision = stored && !conflictsWith(draft, stored) ? stored.revision : draft.revision
    useStorage.setState({ id: draft.id, revision })
    await store()
  })
}

/** Offers a stored document as a file. One that cannot be read is offered as it is. */
export async function downloadRecord(record: Pick<DocumentRecord, "name" | "text">): Promise<void> {
  const document = await readRecord(record).catch(() => undefined)
  if (document) downloadDocument(document)
  else download(fileName(record.name), record.text, "application/json")
}

/** Says whether it could be opened. A record that cannot be read is left as it is, and offered as a file. */
export function openRecord(listed: DocumentRecord): Promise<boolean> {
  return enqueue(async () => {
    await leaveDocument()
    // Another tab may have saved it since it was listed.
    const record = (await findRecord(listed.id).catch(() => undefined)) ?? listed
    try {
      showDocument(await readRecord(record), record)
      return true
    } catch (error) {
      toast(`“${record.name}” cannot be opened, and has been left as it is. ${(error as Error).message}.`, {
        tone: "error",
        lasting: true,
        action: { label: "Download", run: () => downloadRecord(record) },
      })
      return false
    }
  })
}

export async function duplicateRecord(record: DocumentRecord, name: string): Promise<void> {
  await storeDraft(copyOf(record, name))
}

export async function renameRecord(record: DocumentRecord, name: string): Promise<void> {
  if (record.id === useStorage.getState().id) {
    edit("Rename document", renameDocument(name))
    return saveNow()
  }
  await storeDraft(draftOf(record.id, record.revision, { ...(await readRecord(record)), name }))
  announce(record.id)
}

/** Deletes a document in a way that `restoreRecord` undoes. If it was open, the latest of the others opens. */
export async function deleteRecord(record: DocumentRecord): Promise<void> {
  const wasOpen = record.id === useStorage.getState().id
  await saveNow()
  await setDeleted(record.id, true)
  if (!wasOpen) return
  const [next] = await listRecords()
  if (!next || !(await openRecord(next))) await createDocument()
}

export function restoreRecord(id: string): Promise<void> {
  return setDeleted(id, false)
}

/** Goes back to an earlier version as one undo step. The present text is kept as a version too. */
export async function restoreVersion(version: VersionRecord): Promise<void> {
  const document = await readRecord(version)
  await saveNow()
  adoptDocument("Restore version", document)
  await saveNow({ keepVersion: true })
}
