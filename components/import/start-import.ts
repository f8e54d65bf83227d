import type { KeyspringDocument } from "keyspring"
import { create } from "zustand"
import { tryEdit } from "@/editor/state/document-store.ts"
import { addDocument } from "@/editor/edits/add-document.ts"
import { addMarkup } from "@/editor/markup/add-markup.ts"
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
  const { destination, imported } = useImport.getState()
  if (destination === "new") await openNewDocument(document)
  else if (!tryEdit("Import", addDocument(document))) return
  const [{ name, tracks }, ...more] = document.clips
  const one = tracks.length ? `the clip “${name}”` : `“${document.name}”`
  toast(`Imported ${more.length ? `${more.length + 1} clips` : one}.`)
  if (imported?.source === "Lottie" && destination === "new")
    void import("../media/show-saving.ts").then(({ showSaving }) => showSaving(document))
}

/** Tells what could not be carried over, without standing in the way: the first note, and a way to the rest. */
export function showNotes(imported: Imported): void {
  const [first, ...rest] = imported.notes
  if (!first) return
  const showAll = (): void => {
    useImport.setState({ ...EMPTY, imported, isDone: true }, true)
    openDialog("import")
  }
  toast(
    `${first.message}.`,
    rest.length ? { action: { label: `${rest.length} more`, run: showAll }, lasting: true } : {},
  )
}

/** Puts imported markup on the stage of the open document. */
export function finishMarkup(imported: Imported): void {
  addMarkup(imported.document)
  showNotes(imported)
}

/** Takes what was pasted or dropped on the editor. Markup goes on the stage at once, and other code to the dialog. */
export async function receive(source: string | File): Promise<void> {
  useImport.setState({ ...EMPTY, text: typeof source === "string" ? source : "" }, true)
  const imported = await read(source)
  if (imported?.hasMarkup) {
    useImport.setState(EMPTY, true)
    finishMarkup(imported)
  } else if (typeof source === "string") openDialog("import")
  else await openFile(imported)
}

/** Opens a file that was chosen in the dialog. */
export async function importFile(file: File): Promise<void> {
  await openFile(await read(file))
}

/** Opens a file at once. The dialog shows only if there is a fault, a choice to make or something left out. */
async function openFile(imported: Imported | undefined): Promise<void> {
  if (imported && !isLibrary(imported)) {
    await finishImport(imported.document)
    if (!imported.notes.length) return closeImport()
    useImport.setState({ isDone: true })
  }
  openDialog("import")
}
