import type { IDBPObjectStore, StoreNames } from "idb"
import { database, type DocumentRecord, type Schema, type VersionRecord } from "./database.ts"

type VersionStore = IDBPObjectStore<Schema, StoreNames<Schema>[], "versions", "readwrite">

/** While someone works, the text that a save replaces is kept at most this often. */
const VERSION_INTERVAL_MS = 5 * 60_000

const MOST_VERSIONS = 40

/** Each version is whole, pictures and all, so a large document keeps fewer. */
const MOST_VERSION_BYTES = 60_000_000

/** The keys of one document's versions. */
export function versionsOf(id: string): IDBKeyRange {
  return IDBKeyRange.bound([id, 0], [id, Infinity])
}

/** The latest first. */
export async function listVersions(id: string): Promise<VersionRecord[]> {
  return (await (await database()).getAll("versions", versionsOf(id))).reverse()
}

export async function isVersionDue(
  versions: VersionStore,
  { id, savedAt }: DocumentRecord,
): Promise<boolean> {
  const [, lastKept = 0] = (await versions.getAllKeys(versionsOf(id))).at(-1) ?? []
  return savedAt - lastKept > VERSION_INTERVAL_MS
}

/** Keeps a record's text as a version, and lets the oldest go if there are too many. */
export async function addVersion(
  versions: VersionStore,
  { id, savedAt, text }: DocumentRecord,
): Promise<void> {
  const earlier = await versions.getAllKeys(versionsOf(id))
  const most = Math.min(MOST_VERSIONS, Math.ceil(MOST_VERSION_BYTES / text.length))
  for (const key of earlier.slice(0, Math.max(0, earlier.length + 1 - most))) await versions.delete(key)
  await versions.put({ documentId: id, savedAt, text })
}

/** Makes room by dropping the older half of all documents' versions. Says whether there were any. */
export async function dropOldVersions(): Promise<boolean> {
  const { store, done } = (await database()).transaction("versions", "readwrite")
  const keys = (await store.getAllKeys()).sort(([, a], [, b]) => a - b)
  const older = keys.slice(0, Math.ceil(keys.length / 2))
  await Promise.all([...older.map((key) => store.delete(key)), done])
  return older.length > 0
}
