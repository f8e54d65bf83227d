import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { edit, useDocument } from "../state/document-store.ts"
import { renameDocument, replaceDocument } from "../edits/documents.ts"
import { toast } from "../state/toasts.ts"
import { clearJournal, writeJournal } from "./journal.ts"
import { draftOf, findRecord, readRecord, storeDraft, type Draft } from "./records.ts"

interface StorageState {
  /** The open document's record. Empty until one is open. */
  id: string
  revision: number
  /** The document that the record holds. */
  saved?: KeyspringDocument
  /** Why the last save did not succeed. */
  failure?: "full" | "blocked"
}

/** A quick run of edits is stored once. */
const SAVE_DELAY_MS = 150

export const useStorage = create<StorageState>(() => ({ id: "", revision: 0 }))

let timer: ReturnType<typeof setTimeout> | undefined
let queue = Promise.resolve()
let tabs: BroadcastChannel | undefined

/** The document without the provisional part of a gesture. */
export function settledDocument(): KeyspringDocument {
  const { document, gesture } = useDocument.getState()
  return gesture?.document ?? document
}

export function isSaved(): boolean {
  const { id, saved } = useStorage.getState()
  return !id || saved === settledDocument()
}

function currentDraft(): Draft {
  const { id, revision } = useStorage.getState()
  return draftOf(id, revision, settledDocument())
}

/** Runs storage work one piece at a time, so that no save lands on a document that was opened after it. */
export function enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
  const result = queue.then(work)
  queue = result.then(
    () => {},
    () => {},
  )
  return result
}

/** Stores the open document if it has changed. It belongs inside `enqueue`. */
export async function store(options?: { keepVersion?: boolean }): Promise<void> {
  if (isSaved()) return
  const document = settledDocument()
  const draft = currentDraft()
  try {
    const { id, revision, name } = await storeDraft(draft, options)
    useStorage.setState({ id, revision, saved: document, failure: undefined })
    if (isSaved()) clearJournal()
    announce(id)
    if (id === draft.id) return
    edit("Rename document", renameDocument(name))
    toast(`Another tab changed “${draft.name}” at the same time. Both are kept: this one is now “${name}”.`, {
      lasting: true,
    })
  } catch (error) {
    useStorage.setState({
      failure: (error as Error | null)?.name === "QuotaExceededError" ? "full" : "blocked",
    })
  }
}

export function saveNow(options?: { keepVersion?: boolean }): Promise<void> {
  clearTimeout(timer)
  return enqueue(() => store(options))
}

/** Tells other tabs that a document has been saved. */
export function announce(id: string): void {
  tabs?.postMessage(id)
}

/** Follows a save by another tab, unless this one has edits of its own; those become a copy when they are saved. */
async function catchUp(): Promise<void> {
  const { id, revision } = useStorage.getState()
  const record = await findRecord(id)
  if (!record || record.revision === revision) return
  const document = await readRecord(record)
  if (!isSaved() || useDocument.getState().gesture) return
  edit("Change from another tab", replaceDocument(document), { merge: true })
  useStorage.setState({ revision: record.revision, saved: settledDocument() })
}

function saveSoon(): void {
  if (useDocument.getState().gesture || isSaved()) return
  clearTimeout(timer)
  timer = setTimeout(saveNow, SAVE_DELAY_MS)
}

export function startAutosave(): void {
  useDocument.subscribe(saveSoon)
  // An undo during a save goes back to what still counts as saved, and is unsaved only once that save has ended.
  useStorage.subscribe(({ saved }, previous) => saved !== previous.saved && saveSoon())
  tabs = new BroadcastChannel("keyspring.documents")
  tabs.onmessage = ({ data }) => {
    // A record that cannot be read is left alone; this tab's next save then makes a copy.
    if (data === useStorage.getState().id) enqueue(catchUp).catch(() => {})
  }
  const keepUnsaved = (): boolean => isSaved() || writeJournal(currentDraft())
  addEventListener("pagehide", keepUnsaved)
  addEventListener("beforeunload", (event) => {
    if (!keepUnsaved() || (useStorage.getState().failure && useDocument.getState().past.length))
      event.preventDefault()
  })
  document.addEventListener("visibilitychange", () => document.hidden && !isSaved() && void saveNow())
}
