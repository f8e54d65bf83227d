import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { tryEdit } from "@/editor/state/document-store.ts"
import { addDocument } from "@/editor/edits/add-document.ts"
import { openNewDocument } from "@/editor/storage/start.ts"
import { toast } from "@/editor/state/toasts.ts"
import { openDialog } from "@/editor/state/view-store.ts"
import { readFileBytes } from "@/formats/document/decode.ts"
import { InputError } from "@/formats/document/input-error.ts"
import type { Imported } from "@/formats/import/import.ts"

interface ImportState {
  /** What is in the dialog's text box. */
  text: string
  destination: "new" | "open"
  imported?: Imported
  error?: string
  /** It has been opened, and the dialog stays only to show what was left out. */
  isDone?: boolean
}

/** With more clips than this, a style sheet is a library to choose from. */
const MOST_CLIPS_UNASKED = 6

const EMPTY: ImportState = { text: "", destination: "new" }

export const useImport = create<ImportState>(() => EMPTY)

let latestReading = 0

export function isLibrary({ document, standIns }: Imported): boolean {
  return Boolean(standIns) && document.clips.length > MOST_CLIPS_UNASKED
}

export function closeImport(): void {
  latestReading++
  openDialog(undefined)
  useImport.setState(EMPTY, true)
}

/** Reads a text or a file. If another reading begins meanwhile, this one is dropped. */
async function read(source: string | File): Promise<Imported | undefined> {
  const reading = ++latestReading
  const settle = (imported?: Imported, error?: string): Imported | undefined => {
    if (reading !== latestReading) return
    useImport.setState({ imported, error, isDone: false })
    return imported
  }
  try {
    const { importBytes, importText } = await import("@/formats/import/import.ts")
    if (typeof source === "string") return settle(source.trim() ? await importText(source) : undefined)
    return settle(await importBytes(await readFileBytes(source), source.name))
  } catch (error) {
    const message =
      error instanceof InputError ? error.message : `It could not be read: ${(error as Error).message}`
    return settle(undefined, typeof source === "string" ? message : `${source.name}: ${message}`)
  }
}

/** Reads what is in the text box. */
export async function readPasted(): Promise<void> {
  await read(useImport.getState().text)
}

/** Opens `document` as a new one, or adds it to the open one as one undo step. */
export async function finishImport(document: KeyspringDocument): Promise<void> {
  if (useImport.getState().destination === "new") await openNewDocument(document)
  else if (!tryEdit("Import", addDocument(document))) return
  const { length } = document.clips
  toast(`Imported ${length === 1 ? `the clip “${document.clips[0].name}”` : `${length} clips`}.`)
}

/** Shows pasted code in the Import dialog. */
export async function importText(text: string): Promise<void> {
  useImport.setState({ ...EMPTY, text }, true)
  openDialog("import")
  await readPasted()
}

/** Opens a file at once. The dialog shows only if there is a fault, a choice to make or something left out. */
export async function importFile(file: File): Promise<void> {
  const imported = await read(file)
  if (imported && !isLibrary(imported)) {
    await finishImport(imported.document)
    if (!imported.notes.length) return closeImport()
    useImport.setState({ isDone: true })
  }
  openDialog("import")
}
