import { create } from "zustand"
import { decodeFile } from "@/formats/document/decode.ts"
import { writeDocument } from "@/formats/document/write.ts"
import { adoptDocument, useDocument } from "../state/document-store.ts"
import { saveNow, settledDocument, useStorage } from "./autosave.ts"
import { database, type FileRecord } from "./database.ts"
import { fileName } from "./files.ts"
import { createDocument } from "./library.ts"
import { readRecord } from "./records.ts"

/** The parts of the File System Access API that TypeScript does not know. */
interface Pickers {
  showOpenFilePicker(options: object): Promise<FileSystemFileHandle[]>
  showSaveFilePicker(options: object): Promise<FileSystemFileHandle>
}

interface Permitted {
  queryPermission?(options: object): Promise<PermissionState>
  requestPermission?(options: object): Promise<PermissionState>
}

export type LinkStatus =
  | { kind: "linked" }
  /** After a reload the browser wants a click before it allows writing again. */
  | { kind: "locked" }
  /** The file and the document have both changed since they last agreed. */
  | { kind: "conflict" }
  | { kind: "failed"; reason: string }

export const useFileLink = create<{ link?: FileRecord; status?: LinkStatus }>(() => ({}))

/** Browsers report no changes to a file, so a linked one is looked at this often while the page is in sight. */
const CHECK_INTERVAL_MS = 1000

const FILE_TYPES = [{ description: "Keyspring document", accept: { "application/json": [".json"] } }]
const WRITING = { mode: "readwrite" }

let queue = Promise.resolve()
let timer: ReturnType<typeof setTimeout> | undefined

export function canLinkFiles(): boolean {
  return "showSaveFilePicker" in window
}

async function remember(link: FileRecord): Promise<void> {
  if (link.documentId === useStorage.getState().id) useFileLink.setState({ link })
  // Without storage the link still holds until the page is closed.
  await database()
    .then((open) => open.put("files", link))
    .catch(() => {})
}

async function reconcile(link: FileRecord, prefer?: "file" | "document"): Promise<LinkStatus> {
  const { handle } = link
  if (((await (handle as Permitted).queryPermission?.(WRITING)) ?? "granted") !== "granted")
    return { kind: "locked" }
  const fileText = await decodeFile(await handle.getFile())
  const isOpen = (): boolean =>
    link.documentId === useStorage.getState().id && !useDocument.getState().gesture
  const document = settledDocument()
  const documentText = writeDocument(document)
  const [fileChanged, documentChanged] = [fileText !== link.fileText, documentText !== link.documentText]
  if (!isOpen() || !(fileChanged || documentChanged)) return { kind: "linked" }

  if (fileChanged && prefer !== "document") {
    const theirs = await readRecord({ text: fileText })
    const theirText = writeDocument(theirs)
    // A formatter that only rewrote the layout has changed nothing.
    if (theirText !== link.documentText || prefer) {
      if (documentChanged && theirText !== documentText && !prefer) return { kind: "conflict" }
      if (!isOpen() || document !== settledDocument()) return { kind: "linked" }
      adoptDocument("Change on disk", theirs)
      await remember({ ...link, fileText, documentText: writeDocument(settledDocument()) })
      return { kind: "linked" }
    }
  }
  const writes = documentChanged || prefer
  if (writes) {
    const stream = await handle.createWritable()
    await stream.write(documentText)
    await stream.close()
  }
  await remember({ ...link, fileText: writes ? documentText : fileText, documentText })
  return { kind: "linked" }
}

/** Brings the file and the document together. `prefer` settles a conflict. */
export function syncFile(prefer?: "file" | "document"): Promise<void> {
  return (queue = queue.then(async () => {
    clearTimeout(timer)
    const { link } = useFileLink.getState()
    if (!link) return
    const status = await reconcile(link, prefer).catch((error: Error): LinkStatus => {
      return {
        kind: "failed",
        reason: error.name === "NotFoundError" ? "It has been moved or deleted" : error.message,
      }
    })
    const current = useFileLink.getState()
    if (current.link?.handle === link.handle && JSON.stringify(current.status) !== JSON.stringify(status)) {
      useFileLink.setState({ status })
    }
    if (!document.hidden) timer = setTimeout(syncFile, CHECK_INTERVAL_MS)
  }))
}

/** Writes the open document to a file of the user's choice, now and after every edit. */
export async function linkToNewFile(): Promise<void> {
  const options = { suggestedName: fileName(settledDocument().name), types: FILE_TYPES }
  const handle = await (window as unknown as Pickers).showSaveFilePicker(options)
  await remember({ documentId: useStorage.getState().id, handle, fileText: "", documentText: "" })
  await syncFile("document")
}

/** Opens a file as a new document that stays linked to it. */
export async function openLinkedFile(): Promise<void> {
  const [handle] = await (window as unknown as Pickers).showOpenFilePicker({ types: FILE_TYPES })
  const fileText = await decodeFile(await handle.getFile())
  const opened = await readRecord({ text: fileText })
  await createDocument(opened)
  await remember({
    documentId: useStorage.getState().id,
    handle,
    fileText,
    documentText: writeDocument(opened),
  })
  await unlockFile()
}

export async function unlockFile(): Promise<void> {
  // A refusal shows as a locked link.
  await (useFileLink.getState().link?.handle as Permitted | undefined)
    ?.requestPermission?.(WRITING)
    .catch(() => {})
  await syncFile()
}

/** Takes the file's side of a conflict. The document's side stays among its earlier versions. */
export async function preferFile(): Promise<void> {
  await saveNow()
  await syncFile("file")
  await saveNow({ keepVersion: true })
}

export async function unlinkFile(): Promise<void> {
  useFileLink.setState({}, true)
  await (await database()).delete("files", useStorage.getState().id)
}

export function startFileLinks(): void {
  useStorage.subscribe(async ({ id, saved }, previous) => {
    if (id !== previous.id) {
      useFileLink.setState({}, true)
      const link = await database()
        .then((open) => open.get("files", id))
        .catch(() => undefined)
      if (link && id === useStorage.getState().id) useFileLink.setState({ link })
    }
    if (id !== previous.id || saved !== previous.saved) await syncFile()
  })
  document.addEventListener("visibilitychange", () => void syncFile())
}
