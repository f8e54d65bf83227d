import { readBackup, writeBackup, type BackupItem } from "@/formats/document/backup.ts"
import { download } from "../actions/transfer.ts"
import { freeName } from "../edits/names.ts"
import { announce, catchUp, enqueue, isSaved, saveNow, settledDocument, useStorage } from "./autosave.ts"
import { database, newId, type DocumentRecord } from "./database.ts"
import { allRecords, draftOf } from "./records.ts"
import { presetRecords } from "./saved-presets.ts"
import { springRecords } from "./saved-springs.ts"
import { makingRoom } from "./store-draft.ts"
import { addVersion } from "./versions.ts"

type DocumentItem = Extract<BackupItem, { kind: "document" }>
type NamedItem = Exclude<BackupItem, DocumentItem>

/** What became of one thing in a backup. */
type Outcome = "restored" | "present" | "newer" | "failed"

const NAMED_RECORDS = { spring: springRecords, preset: presetRecords }

/** The stored documents, and the open one as it stands if it could not be saved. */
async function documentsToKeep(): Promise<DocumentRecord[]> {
  await saveNow()
  const { id, failure } = useStorage.getState()
  const records = await allRecords().catch(() => [])
  if (isSaved() || failure?.kind === "invalid") return records
  const unsaved = { ...draftOf(id, 0, settledDocument()), savedAt: Date.now() }
  return [unsaved, ...records.filter((record) => record.id !== id)]
}

/** Offers every document, saved spring and preset as one file. */
export async function downloadBackup(): Promise<void> {
  const documents = (await documentsToKeep()).map(({ id, name, savedAt, deletedAt, text }): BackupItem => ({
    kind: "document",
    id,
    name,
    savedAt,
    deletedAt,
    text,
  }))
  const named = (["spring", "preset"] as const).flatMap((kind) =>
    Array.from(NAMED_RECORDS[kind].texts(), ([name, text]): BackupItem => ({ kind, name, text })),
  )
  const day = new Date().toISOString().slice(0, 10)
  download(`keyspring-backup-${day}.jsonl`, writeBackup([...documents, ...named]))
}

/** Of two texts of one document the later stays in front, and the other is kept among its versions. */
async function restoreDocument({ kind, ...item }: DocumentItem): Promise<Outcome> {
  const transaction = (await database()).transaction(["documents", "versions"], "readwrite")
  const documents = transaction.objectStore("documents")
  const versions = transaction.objectStore("versions")
  const decide = async (): Promise<Outcome> => {
    const stored = await documents.get(item.id)
    // A writer of its own makes any tab with unsaved edits to this document keep them as a copy.
    const record = { ...item, revision: (stored?.revision ?? 0) + 1, writer: newId() }
    if (record.deletedAt) record.deletedAt = Date.now()
    const isSame = stored?.text === item.text
    if (stored && !isSame && stored.savedAt >= item.savedAt) {
      await addVersion(versions, record)
      return "newer"
    }
    if (isSame && (!stored.deletedAt || item.deletedAt)) return "present"
    if (stored && !isSame) await addVersion(versions, stored)
    await documents.put(record)
    return "restored"
  }
  const [outcome] = await Promise.all([decide(), transaction.done])
  announce(item.id)
  return outcome
}

/** Springs and presets have no dates, so one that differs from its namesake comes back under another name. */
function restoreNamed({ kind, name, text }: NamedItem): Outcome {
  const records = NAMED_RECORDS[kind]
  const texts = records.texts()
  const isPresent = [...texts].some(([other, kept]) => kept === text && other.startsWith(name))
  if (isPresent) return "present"
  const free = texts.has(name) ? freeName(`${name} (restored)`, texts.keys()) : name
  return records.save(free, text) ? "restored" : "failed"
}

function summarise(outcomes: Outcome[], missing: number): string {
  const count = (outcome: Outcome): number => outcomes.filter((other) => other === outcome).length
  const sentences: [amount: number, words: string][] = [
    [count("present"), "already here"],
    [count("newer"), "left alone, being newer here"],
    [count("failed"), "refused by the browser’s storage"],
    [missing, "damaged or cut off in the file"],
  ]
  const rest = sentences.filter(([amount]) => amount).map(([amount, words]) => ` ${amount} ${words}.`)
  return `Restored ${count("restored")} of ${outcomes.length + missing}.${rest.join("")}`
}

/** Adds what a backup holds, without overwriting newer work. Returns a summary for the user. */
export async function restoreBackup(file: Blob): Promise<string> {
  const { items, missing } = readBackup(new Uint8Array(await file.arrayBuffer()))
  await saveNow()
  return enqueue(async () => {
    const outcomes: Outcome[] = []
    for (const item of items) {
      if (item.kind !== "document") outcomes.push(restoreNamed(item))
      else outcomes.push(await makingRoom(() => restoreDocument(item)).catch((): Outcome => "failed"))
    }
    await catchUp().catch(() => {})
    return summarise(outcomes, missing)
  })
}
