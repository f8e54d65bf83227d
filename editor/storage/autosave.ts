import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { InputError } from "@/formats/document/input-error.ts"
import { adoptDocument, edit, useDocument } from "../state/document-store.ts"
import { renameDocument } from "../edits/documents.ts"
import { toast } from "../state/toasts.ts"
import { clearJournal, writeJournal } from "./journal.ts"
import { askToPersist } from "./persistence.ts"
import { draftOf, findRecord, readRecord, type Draft } from "./records.ts"
import { isQuotaError, storeDraft } from "./store-draft.ts"

export type SaveFailure = { kind: "full" | "blocked" } | { kind: "invalid"; reason: string }

interface StorageState {
  /** The open document's record. Empty until one is open. */
  id: string
  revision: number
  /** The document that the record holds. */
  saved?: KeyspringDocument
  /** Why the last save did not succeed. */
  failure?: SaveFailure
  /** The page started with nothing to open, as on a first visit to this address. */
  foundNoDocuments?: boolean
}

/** A quick run of edits is stored once. */
const SAVE_DELAY_MS = 150

/** A browser frees the space of a replaced record a little later, so a failed save is tried again by itself. */
const RETRY_DELAY_MS = 2000

export const useStorage = create<StorageState>(() => ({ id: "", revision: 0 }))

let timer: ReturnType<typeof setTimeout> | undefined
let failuresInARow = 0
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

function isEdited(): boolean {
  const { past, future } = useDocument.getState()
  return past.length + future.length > 0
}

/** A faulty edit must not replace a record that opens with one that does not, so a draft is read before it is stored. */
async function checkOpens(draft: Draft): Promise<void> {
  try {
    await readRecord(draft)
  } catch (error) {
    // The reader is loaded on demand. If the server has been stopped since, that is no reason not to save.
    if (error instanceof InputError) throw error
  }
}

function failureOf(error: unknown): SaveFailure {
  if (error instanceof InputError) return { kind: "invalid", reason: error.reason }
  return { kind: isQuotaError(error) ? "full" : "blocked" }
}

/** Stores the open document if it has changed. It belongs inside `enqueue`. */
export async function store(options?: { keepVersion?: boolean }): Promise<void> {
  if (isSaved()) return useStorage.setState({ failure: undefined })
  const document = settledDocument()
  const draft = currentDraft()
  try {
    if (isEdited()) await checkOpens(draft)
    const { id, revision, name } = await storeDraft(draft, options)
    useStorage.setState({ id, revision, saved: document, failure: undefined })
    if (isSaved()) clearJournal()
    if (isEdited()) void askToPersist()
    announce(id)
    if (id === draft.id) return
    edit("Rename document", renameDocument(name))
    toast(`Another tab changed “${draft.name}” at the same time. Both are kept: this one is now “${name}”.`, {
      lasting: true,
    })
  } catch (error) {
    const failure = failureOf(error)
    useStorage.setState({ failure })
    if (failure.kind !== "invalid") saveAfter(RETRY_DELAY_MS * 2 ** failuresInARow++)
  }
}

export function saveNow(options?: { keepVersion?: boolean }): Promise<void> {
  clearTimeout(timer)
  return enqueue(() => store(options))
}

function saveAfter(milliseconds: number): void {
  clearTimeout(timer)
  timer = setTimeout(saveNow, milliseconds)
}

/** Tells other tabs that a document has been saved. */
export function announce(id: string): void {
  tabs?.postMessage(id)
}

/** Follows a save by another tab, unless this one has edits of its own; those become a copy when they are saved. */
export async function catchUp(): Promise<void> {
  const { id, revision } = useStorage.getState()
  const record = await findRecord(id)
  if (!record || record.revision === revision) return
  const document = await readRecord(record)
  if (!isSaved() || useDocument.getState().gesture) return
  adoptDocument("Change from another tab", document, { merge: true })
  useStorage.setState({ revision: record.revision, saved: settledDocument() })
}

function saveSoon(): void {
  if (useDocument.getState().gesture || (isSaved() && !useStorage.getState().failure)) return
  failuresInARow = 0
  saveAfter(SAVE_DELAY_MS)
}

/** Says whether the open document can be had again after this page has closed. */
function keepUnsaved(): boolean {
  if (!isSaved()) return writeJournal(currentDraft())
  clearJournal()
  return true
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
  addEventListener("pagehide", keepUnsaved)
  addEventListener("beforeunload", (event) => {
    if (!keepUnsaved() || (useStorage.getState().failure && useDocument.getState().past.length))
      event.preventDefault()
  })
  document.addEventListener("visibilitychange", () => document.hidden && !isSaved() && void saveNow())
}
