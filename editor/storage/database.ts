import { openDB, type DBSchema, type IDBPDatabase } from "idb"

/** A document as it is stored. Its text goes through the same reader as a file's. */
export interface DocumentRecord {
  id: string
  name: string
  text: string
  /** Milliseconds since 1970. */
  savedAt: number
  /** Counts the saves, so that a tab can tell whether another has saved since it read. */
  revision: number
  /** The page that saved it last. */
  writer: string
  /** Counts that page's drafts, so that an earlier one never replaces a later one. */
  sequence?: number
  /** When it was deleted. It is kept for a while, so that deleting can be undone. */
  deletedAt?: number
}

/** An earlier text of a document. */
export interface VersionRecord {
  documentId: string
  savedAt: number
  text: string
}

/** The file that a document is linked to. */
export interface FileRecord {
  documentId: string
  /** A file that the user picked. */
  handle?: FileSystemFileHandle
  /** Or else a file in the folder that the command serves. */
  inFolder?: { folderId: string; path: string }
  /** What the file held when the two last agreed. */
  fileText: string
  /** What the document was then, as Keyspring writes it. */
  documentText: string
}

export interface Schema extends DBSchema {
  documents: { key: string; value: DocumentRecord }
  versions: { key: [documentId: string, savedAt: number]; value: VersionRecord }
  files: { key: string; value: FileRecord }
}

export type Database = IDBPDatabase<Schema>

let opening: Promise<Database> | undefined

/** Rejects where the browser blocks storage. The next call tries again. */
export async function database(): Promise<Database> {
  const forget = (): void => void (opening = undefined)
  opening ??= openDB<Schema>("keyspring", 1, {
    upgrade(created) {
      created.createObjectStore("documents", { keyPath: "id" })
      created.createObjectStore("versions", { keyPath: ["documentId", "savedAt"] })
      created.createObjectStore("files", { keyPath: "documentId" })
    },
    // A newer release in another tab wants to upgrade the database.
    blocking() {
      void opening?.then((open) => open.close())
      forget()
    },
    terminated: forget,
  })
  opening.catch(forget)
  return opening
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("")
}
