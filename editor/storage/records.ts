import type { KeyspringDocument } from "keyspring"
import { writeCompact } from "@/formats/document/pictures.ts"
import { database, newId, type DocumentRecord } from "./database.ts"
import { versionsOf } from "./versions.ts"

/** A text that a page wants stored, and the revision that it was made from. */
export type Draft = Omit<DocumentRecord, "savedAt" | "deletedAt">

export const KEEP_DELETED_DAYS = 30
const DAY_MS = 24 * 3_600_000

/** Tells this page from other tabs, and from itself before a reload. */
export const WRITER = newId()

let draftsMade = 0

export function draftOf(id: string, revision: number, document: KeyspringDocument): Draft {
  const text = writeCompact(document)
  return { id, revision, name: document.name, text, writer: WRITER, sequence: ++draftsMade }
}

/** A new document with the draft's text under another name. */
export function copyOf({ text }: Pick<Draft, "text">, name: string): Draft {
  return {
    id: newId(),
    revision: 0,
    name,
    text: JSON.stringify({ ...JSON.parse(text), name }),
    writer: WRITER,
  }
}

/** A record with fields of the right types, so that a damaged one cannot break the list that it is in. */
function tidyRecord(record: DocumentRecord): DocumentRecord {
  const { name, text, savedAt } = record
  return {
    ...record,
    name: typeof name === "string" ? name : "Untitled",
    text: typeof text === "string" ? text : JSON.stringify(text ?? null),
    savedAt: Number.isFinite(savedAt) ? savedAt : 0,
  }
}

export async function findRecord(id: string): Promise<DocumentRecord | undefined> {
  const record = await (await database()).get("documents", id)
  return record && tidyRecord(record)
}

/** Every document, deleted or not, the latest first. */
export async function allRecords(): Promise<DocumentRecord[]> {
  const ids = await (await database()).getAllKeys("documents")
  // The browser can lose the file that holds a large record. Asking for all at once would then give none.
  const lost = (id: string): DocumentRecord => ({
    id,
    name: "Lost by the browser",
    text: "",
    savedAt: 0,
    revision: 0,
    writer: "",
  })
  const records = await Promise.all(ids.map((id) => findRecord(id).catch(() => lost(id))))
  return records.filter((record) => record !== undefined).sort((a, b) => b.savedAt - a.savedAt)
}

/** The documents that are not deleted, the latest first. */
export async function listRecords(): Promise<DocumentRecord[]> {
  return (await allRecords()).filter(({ deletedAt }) => !deletedAt)
}

export async function setDeleted(id: string, isDeleted: boolean): Promise<void> {
  const { store, done } = (await database()).transaction("documents", "readwrite")
  const record = await store.get(id)
  await Promise.all([record && store.put({ ...record, deletedAt: isDeleted ? Date.now() : undefined }), done])
}

/** Removes a document for good, with its versions and its link to a file. */
export async function purgeRecord(id: string): Promise<void> {
  const transaction = (await database()).transaction(["documents", "versions", "files"], "readwrite")
  await Promise.all([
    transaction.objectStore("documents").delete(id),
    transaction.objectStore("versions").delete(versionsOf(id)),
    transaction.objectStore("files").delete(id),
    transaction.done,
  ])
}

/** How many more days a deleted document is kept. */
export function daysLeft(deletedAt: number): number {
  return Math.ceil(KEEP_DELETED_DAYS - (Date.now() - deletedAt) / DAY_MS)
}

export async function purgeExpired(): Promise<void> {
  for (const { id, deletedAt } of await allRecords()) {
    if (deletedAt && daysLeft(deletedAt) <= 0) await purgeRecord(id)
  }
}

/** The document in a stored record. Throws an `InputError` if it is damaged or from a newer release. */
export async function readRecord({ text }: Pick<DocumentRecord, "text">): Promise<KeyspringDocument> {
  const { readDocument } = await import("@/formats/document/read.ts")
  return readDocument(String(text), { isOwn: true })
}
