import type { KeyspringDocument } from "keyspring"
import { reporting } from "../actions/report.ts"
import { hasProject, refreshProject, useProject } from "../project/project.ts"
import { STARTER } from "../scene/starter.ts"
import { toast } from "../state/toasts.ts"
import { startAutosave, useStorage } from "./autosave.ts"
import { startFileLinks } from "./file-link.ts"
import { replayJournal, type Replay } from "./journal.ts"
import { createDocument, downloadRecord, openRecord, openUnsaved } from "./library.ts"
import { listRecords, purgeExpired, type Draft } from "./records.ts"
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

/** Opens the document that was open last, or else the latest that can be read. Says whether there was one. */
async function reopen({ stored, waiting }: Replay, lastId: string): Promise<boolean> {
  const unsaved = waiting.findLast(({ draft }) => draft.id === lastId)
  if (unsaved) {
    await openUnsaved(unsaved)
    return true
  }
  // Where storage is blocked the editor still opens, and its first save reports the fault.
  const records = await listRecords().catch(() => [])
  const wantedId = stored.get(lastId)?.id ?? lastId
  const wanted = records.filter(({ id }) => id === wantedId)
  for (const record of new Set([...wanted, ...records])) if (await openRecord(record)) return true
  return false
}

/** Says what became of the edits that closed pages left, unless it is plain to see. */
function reportReplay({ stored, waiting, damaged }: Replay): void {
  for (const [id, record] of stored) {
    if (record.id !== id) toast(`Edits from a closed tab are kept as “${record.name}”.`, { lasting: true })
  }
  const offer = (message: string, record: Draft): unknown =>
    toast(message, {
      tone: "error",
      lasting: true,
      action: { label: "Download", run: () => downloadRecord(record) },
    })
  for (const { draft } of waiting) {
    if (draft.id !== useStorage.getState().id)
      offer(`Edits to “${draft.name}” could not be saved yet.`, draft)
  }
  for (const draft of damaged) offer("An edit that a closed tab left is damaged, and was not applied.", draft)
}

/** Learns what the command serves beside the studio. Returns the folder's library, if it has a folder. */
async function connectProject(): Promise<typeof import("../project/folder-library.ts") | undefined> {
  if (hasProject()) await reporting(refreshProject)
  if (!useProject.getState().folder) return
  const library = await import("../project/folder-library.ts")
  library.fileNewDocuments()
  return library
}

async function start(first?: KeyspringDocument): Promise<void> {
  startAutosave()
  startFileLinks()
  const lastId = lastOpenId() ?? ""
  useStorage.subscribe(({ id }, previous) => id !== previous.id && rememberOpenId(id))
  const replay = await replayJournal()
  purgeExpired().catch(() => {})
  const folder = await connectProject()
  const openEarlier = (): Promise<boolean> => folder?.openInFolder(lastId) ?? reopen(replay, lastId)
  if (first) await createDocument(first)
  else if (!(await openSharedDocument()) && !(await openEarlier())) {
    useStorage.setState({ foundNoDocuments: !hasProject() })
    // Someone who has brought their app wants its elements, and not the starter's.
    await createDocument(useProject.getState().app ? undefined : STARTER)
  }
  reportReplay(replay)
}

/** Resolves once a document is open: the one in the address, the one last worked on, or the starter. */
export function ensureDocument(): Promise<void> {
  return (started ??= start())
}

/** Opens `document` as a new one, from any page. Nothing is overwritten. */
export function openNewDocument(document: KeyspringDocument): Promise<void> {
  return started ? started.then(() => createDocument(document)) : (started = start(document))
}
