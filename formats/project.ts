// What the command and the editor say to each other when the command serves a folder or a running app.
import type { KeyspringDocument } from "keyspring"

export const PROJECT_PATH = "/project"
export const FILES_PATH = `${PROJECT_PATH}/files/`

/** The command names this in its `Server-Timing` header, which a page can read without asking for anything. */
export const PROJECT_METRIC = "keyspring-project"

/** An export that is kept beside its document. */
export type KeptExport = NonNullable<KeyspringDocument["exports"]>[number]

export interface FolderFile {
  /** From the folder, with forward slashes. */
  path: string
  /** Milliseconds since 1970. */
  savedAt: number
}

export interface Project {
  folder?: {
    /** As the user typed it. */
    name: string
    /** Tells it from any other folder that has been served at this address. */
    id: string
    /** The latest first. */
    files: FolderFile[]
  }
  app?: {
    /** The user's development server. */
    address: string
    /** The port of the proxy through which it is framed. */
    port: number
  }
}

export interface WriteRequest {
  text: string
  /** What the file held when it was last read. It is empty for a file that is to be new. */
  expected: string
}

export interface WriteResult {
  /** Why any of the document's exports was not written. */
  problems: string[]
}
