// IndexedDB may not finish a write while a page closes, so an unsaved edit is put in localStorage,
// which does, and the next page to open stores it.
import { InputError } from "@/formats/document/input-error.ts"
import { newId, type DocumentRecord } from "./database.ts"
import { readRecord, setDeleted, WRITER, type Draft } from "./records.ts"
import { storeDraft } from "./store-draft.ts"

const PREFIX = "keyspring.unsaved."

export interface JournalEntry {
  key: string
  draft: Draft
}

/** What became of the entries that closed pages left. */
export interface Replay {
  /** The record for each draft's id, which may be a copy. */
  stored: Map<string, DocumentRecord>
  /** Entries that storage would not take. They stay in the journal. */
  waiting: JournalEntry[]
  /** Entries that hold no document, each as the text of a draft. */
  damaged: Draft[]
}

/** The entry for the open document. */
let ownKey = PREFIX + newId()

/** Makes a closed page's entry this page's own, to rewrite or clear. */
export function takeOverJournal({ key }: JournalEntry): void {
  ownKey = key
}

/** Leaves the entry of a document that is being closed, if it has one, to the next page. */
export function releaseJournal(): void {
  ownKey = PREFIX + newId()
}

/** Says whether the browser took it. */
export function writeJournal(draft: Draft): boolean {
  try {
    localStorage.setItem(ownKey, JSON.stringify(draft))
    return true
  } catch {
    return false
  }
}

export function clearJournal(): void {
  try {
    localStorage.removeItem(ownKey)
  } catch {
    // Where storage is blocked nothing was written.
  }
}

function readJournal(): [key: string, text: string][] {
  try {
    return Object.entries<string>(localStorage).filter(([key]) => key.startsWith(PREFIX))
  } catch {
    return []
  }
}

/** The draft in an entry's text, if it has one that can be opened. */
async function readDraft(text: string): Promise<Draft | undefined> {
  try {
    const draft: Partial<Draft> | null = JSON.parse(text)
    const { id, revision = 0, writer = "", sequence } = draft ?? {}
    if (typeof id !== "string" || typeof draft?.text !== "string") return
    const { name } = await readRecord({ text: draft.text })
    return { id, revision, writer, sequence, name, text: draft.text }
  } catch (error) {
    if (!(error instanceof SyntaxError || error instanceof InputError)) throw error
  }
}

/** Puts a damaged entry among the deleted documents, where it is out of the way and can still be downloaded. */
async function setAside(draft: Draft): Promise<void> {
  await storeDraft(draft)
  await setDeleted(draft.id, true)
}

async function replayEntry(key: string, text: string, replay: Replay): Promise<void> {
  const draft = await readDraft(text)
  try {
    if (draft) {
      replay.stored.set(draft.id, await storeDraft(draft))
    } else {
      const damaged = { id: key, revision: 0, writer: WRITER, name: "Damaged edit", text }
      replay.damaged.push(damaged)
      await setAside(damaged)
    }
    localStorage.removeItem(key)
  } catch {
    if (draft) replay.waiting.push({ key, draft })
  }
}

/** Stores what closed pages left unsaved. An entry that fails has no effect on the others. */
export async function replayJournal(): Promise<Replay> {
  const replay: Replay = { stored: new Map(), waiting: [], damaged: [] }
  for (const [key, text] of readJournal()) await replayEntry(key, text, replay).catch(() => {})
  return replay
}
