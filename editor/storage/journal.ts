// IndexedDB may not finish a write while a page closes, so an unsaved edit is put in localStorage,
// which does, and the next page to open stores it.
import type { DocumentRecord } from "./database.ts"
import { storeDraft, WRITER, type Draft } from "./records.ts"

const PREFIX = "keyspring.unsaved."

/** Says whether the browser took it. */
export function writeJournal(draft: Draft): boolean {
  try {
    localStorage.setItem(PREFIX + WRITER, JSON.stringify(draft))
    return true
  } catch {
    return false
  }
}

export function clearJournal(): void {
  try {
    localStorage.removeItem(PREFIX + WRITER)
  } catch {
    // Where storage is blocked nothing was written.
  }
}

function readJournal(): [key: string, draft: Draft][] {
  const entries: [string, Draft][] = []
  try {
    for (const key of Object.keys(localStorage).filter((name) => name.startsWith(PREFIX))) {
      entries.push([key, JSON.parse(localStorage.getItem(key) ?? "")])
    }
  } catch {
    // An entry that cannot be read stays where it is.
  }
  return entries
}

/** Stores what closed pages left unsaved. Gives the record for each draft's id, which may be a copy. */
export async function replayJournal(): Promise<Map<string, DocumentRecord>> {
  const records = new Map<string, DocumentRecord>()
  for (const [key, draft] of readJournal()) {
    records.set(draft.id, await storeDraft(draft))
    localStorage.removeItem(key)
  }
  return records
}
