import type { KeyspringDocument } from "keyspring"
import { STARTER } from "../scene/starter.ts"
import { toast } from "../state/toasts.ts"
import { startAutosave, useStorage } from "./autosave.ts"
import type { DocumentRecord } from "./database.ts"
import { startFileLinks } from "./file-link.ts"
import { replayJournal } from "./journal.ts"
import { createDocument, openRecord } from "./library.ts"
import { listRecords, purgeDeleted } from "./records.ts"
import { openSharedDocument } from "./share.ts"

const OPEN_KEY = "keyspring.open"

let started: Promise<void> | undefined

/** A reloaded tab goes back to its own document, and a new tab to the one that was opened last. */
function lastOpenId(): string | null {
  try {
    return sessionStorage.getItem(OPEN_KEY) ?? localStorage.getItem(OPEN_KEY)
  } catch {
    return null
  }
}

function rememberOpenId(id: string): void {
  try {
    for (const storage of [sessionStorage, localStorage]) storage.setItem(OPEN_KEY, id)
  } catch {
    // The latest document opens instead.
  }
}

async function recordsToTry(): Promise<DocumentRecord[]> {
  const replayed = await replayJournal()
  for (const [id, record] of replayed) {
    if (record.id !== id) toast(`Edits from a closed tab are kept as “${record.name}”.`, { lasting: true })
  }
  const remembered = lastOpenId() ?? ""
  const wanted = replayed.get(remembered)?.id ?? remembered
  return (await listRecords()).sort((a, b) => +(b.id === wanted) - +(a.id === wanted))
}

async function start(first?: KeyspringDocument): Promise<void> {
  startAutosave()
  startFileLinks()
  // Where storage is blocked the editor still opens, and its first save reports the fault.
  const records = await recordsToTry().catch(() => [])
  useStorage.subscribe(({ id }, previous) => id !== previous.id && rememberOpenId(id))
  purgeDeleted().catch(() => {})
  if (first) return createDocument(first)
  if (await openSharedDocument()) return
  for (const record of records) if (await openRecord(record)) return
  await createDocument(STARTER)
}

/** Resolves once a document is open: the one in the address, the one last worked on, or the starter. */
export function ensureDocument(): Promise<void> {
  return (started ??= start())
}

/** Opens `document` as a new one, from any page. Nothing is overwritten. */
export function openNewDocument(document: KeyspringDocument): Promise<void> {
  return started ? started.then(() => createDocument(document)) : (started = start(document))
}
