import { database, type DocumentRecord } from "./database.ts"
import { copyOf, type Draft } from "./records.ts"
import { addVersion, dropOldVersions, isVersionDue } from "./versions.ts"

/** Whether the text that a save replaces is kept as a version. */
type VersionRule = "always" | "when due" | "never"

export function isQuotaError(error: unknown): boolean {
  return (error as Error | null)?.name === "QuotaExceededError"
}

/** Whether another page has saved the document since the draft was begun. */
export function conflictsWith(draft: Draft, stored: DocumentRecord): boolean {
  return stored.revision !== draft.revision && stored.writer !== draft.writer
}

/** Whether the record already holds the draft, or something that the same page wrote later. */
function isOutdatedBy(draft: Draft, stored: DocumentRecord): boolean {
  const isEarlier = stored.writer === draft.writer && (draft.sequence ?? 0) < (stored.sequence ?? 0)
  return isEarlier || (stored.text === draft.text && !stored.deletedAt)
}

async function write(draft: Draft, rule: VersionRule): Promise<DocumentRecord> {
  // "Saved" is shown when this ends, so it must not end before the data is on the disk.
  const transaction = (await database()).transaction(["documents", "versions"], "readwrite", {
    durability: "strict",
  })
  const documents = transaction.objectStore("documents")
  const versions = transaction.objectStore("versions")

  const put = async (accepted: Draft, revision: number): Promise<DocumentRecord> => {
    const record = { ...accepted, revision, savedAt: Date.now() }
    await documents.put(record)
    return record
  }
  const decide = async (): Promise<DocumentRecord> => {
    const stored = await documents.get(draft.id)
    if (!stored) return put(draft, 1)
    if (isOutdatedBy(draft, stored)) return stored
    if (conflictsWith(draft, stored)) return put(copyOf(draft, `${draft.name} (conflicting copy)`), 1)
    const isDue = stored.writer !== draft.writer || (await isVersionDue(versions, stored))
    if (rule === "always" || (rule === "when due" && isDue)) await addVersion(versions, stored)
    return put(draft, stored.revision + 1)
  }
  const [record] = await Promise.all([decide(), transaction.done])
  return record
}

/** Runs `work` again for as long as it fails for lack of space and there are old versions to drop. */
export async function makingRoom<Result>(work: () => Promise<Result>): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (isQuotaError(error) && (await dropOldVersions())) return makingRoom(work)
    throw error
  }
}

/**
 * Stores `draft`, unless another page has saved the document since the draft's revision. Then both are kept:
 * the draft is stored as a copy, and the record that comes back has another id.
 */
export async function storeDraft(draft: Draft, { keepVersion = false } = {}): Promise<DocumentRecord> {
  try {
    return await write(draft, keepVersion ? "always" : "when due")
  } catch (error) {
    if (!isQuotaError(error)) throw error
    // The work itself comes before its history.
    return makingRoom(() => write(draft, "never"))
  }
}
