import type { KeyspringDocument } from "keyspring"
import { database, newId, type DocumentRecord, type VersionRecord } from "./database.ts"

/** A text that a page wants stored, and the revision that it was made from. */
export type Draft = Omit<DocumentRecord, "savedAt" | "deletedAt">

/** While someone works, the text that a save replaces is kept at most this often. */
const VERSION_INTERVAL_MS = 5 * 60_000
const MOST_VERSIONS = 40
const KEEP_DELETED_MS = 30 * 24 * 3_600_000

/** Tells this page from other tabs, and from itself before a reload. */
export const WRITER = newId()

const versionsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id, 0], [id, Infinity])

export function draftOf(id: string, revision: number, document: KeyspringDocument): Draft {
  return { id, revision, name: document.name, text: JSON.stringify(document), writer: WRITER }
}

/** A new document with the draft's text under another name. */
export function copyOf(draft: Pick<Draft, "text">, name: string): Draft {
  return draftOf(newId(), 0, { ...JSON.parse(draft.text), name })
}

/**
 * Stores `draft`, unless another page has saved the document since the draft's revision. Then both are kept:
 * the draft is stored as a copy, and the record that comes back has another id.
 */
export async function storeDraft(draft: Draft, { keepVersion = false } = {}): Promise<DocumentRecord> {
  const transaction = (await database()).transaction(["documents", "versions"], "readwrite")
  const write = async (): Promise<DocumentRecord> => {
    const [documents, versions] = [transaction.objectStore("documents"), transaction.objectStore("versions")]
    const stored = await documents.get(draft.id)
    if (stored?.text === draft.text && !stored.deletedAt) return stored
    const conflicts = stored && stored.revision !== draft.revision && stored.writer !== draft.writer
    const record: DocumentRecord = {
      ...(conflicts ? copyOf(draft, `${draft.name} (conflicting copy)`) : draft),
      revision: stored && !conflicts ? stored.revision + 1 : 1,
      savedAt: Date.now(),
    }
    if (stored && !conflicts) {
      const keys = await versions.getAllKeys(versionsOf(draft.id))
      const isDue = stored.savedAt - (keys.at(-1)?.[1] ?? 0) > VERSION_INTERVAL_MS
      if (keepVersion || isDue || stored.writer !== draft.writer) {
        await versions.put({ documentId: stored.id, savedAt: stored.savedAt, text: stored.text })
        if (keys.length >= MOST_VERSIONS) await versions.delete(keys[0])
      }
    }
    await documents.put(record)
    return record
  }
  const [record] = await Promise.all([write(), transaction.done])
  return record
}

export async function findRecord(id: string): Promise<DocumentRecord | undefined> {
  return (await database()).get("documents", id)
}

/** The documents that are not deleted, the latest first. */
export async function listRecords(): Promise<DocumentRecord[]> {
  const records = await (await database()).getAll("documents")
  return records.filter(({ deletedAt }) => !deletedAt).sort((a, b) => (b.savedAt || 0) - (a.savedAt || 0))
}

/** The latest first. */
export async function listVersions(id: string): Promise<VersionRecord[]> {
  return (await (await database()).getAll("versions", versionsOf(id))).reverse()
}

export async function setDeleted(id: string, isDeleted: boolean): Promise<void> {
  const { store, done } = (await database()).transaction("documents", "readwrite")
  const record = await store.get(id)
  await Promise.all([record && store.put({ ...record, deletedAt: isDeleted ? Date.now() : undefined }), done])
}

/** Frees the space of documents that were deleted a month ago. */
export async function purgeDeleted(): Promise<void> {
  const open = await database()
  for (const { id, deletedAt } of await open.getAll("documents")) {
    if (!deletedAt || Date.now() - deletedAt < KEEP_DELETED_MS) continue
    await Promise.all([
      open.delete("documents", id),
      open.delete("versions", versionsOf(id)),
      open.delete("files", id),
    ])
  }
}

/** The document in a stored record. Throws an `InputError` if it is damaged or from a newer release. */
export async function readRecord({ text }: Pick<DocumentRecord, "text">): Promise<KeyspringDocument> {
  const { readDocument } = await import("@/formats/document/read.ts")
  return readDocument(String(text))
}
