import type { KeyspringDocument } from "keyspring"
import type { DocumentRecord } from "@/editor/storage/database.ts"
import { allRecords, readRecord } from "@/editor/storage/records.ts"
import { searchTermsOf, titleOf } from "@/editor/storage/titles.ts"
import { useState } from "react"
import { useStored, type Stored } from "./use-stored.ts"

/** A stored document as the list shows it. */
export interface LibraryEntry {
  record: DocumentRecord
  /** Missing if the record cannot be read. */
  document?: KeyspringDocument
  title: string
  searchTerms: string[]
}

async function readEntry(record: DocumentRecord): Promise<LibraryEntry> {
  const document = await readRecord(record).catch(() => undefined)
  if (!document) return { record, title: record.name, searchTerms: [record.name] }
  return { record, document, title: titleOf(document), searchTerms: searchTermsOf(document) }
}

/** Reads the library, and parses again only the records that have changed since it last did. */
function createReader(): () => Promise<LibraryEntry[]> {
  const known = new Map<string, LibraryEntry>()
  const entryOf = async (record: DocumentRecord): Promise<LibraryEntry> => {
    const earlier = known.get(record.id)
    const entry = earlier?.record.text === record.text ? { ...earlier, record } : await readEntry(record)
    known.set(record.id, entry)
    return entry
  }
  return async () => Promise.all((await allRecords()).map(entryOf))
}

/** Every stored document, deleted or not, the latest first. */
export function useLibrary(): Stored<LibraryEntry> {
  const [read] = useState(createReader)
  return useStored(read)
}
