import { create } from "zustand"
import { decodeFile } from "@/formats/document/decode.ts"
import { writeDocument } from "@/formats/document/write.ts"
import { useProject } from "../project/project.ts"
import { adoptDocument, useDocument } from "../state/document-store.ts"
import { saveNow, settledDocument, useStorage } from "./autosave.ts"
import { database, type FileRecord } from "./database.ts"
import { fileName } from "./files.ts"
import { createDocument } from "./library.ts"
import { fileOf } from "./linked-file.ts"
import { readRecord } from "./records.ts"

/** The parts of the File System Access API that TypeScript does not know. */
interface Pickers {
  showOpenFilePicker(options: object): Promise<FileSystemFileHandle[]>
  showSaveFilePicker(options: object): Promise<FileSystemFileHandle>
}

export type LinkStatus =
  | { kind: "linked" }
  /** After a reload the browser wants a click before it allows writing again. */
  | { kind: "locked" }
  /** The file and the document have both changed since they last agreed. */
  | { kind: "conflict" }
  | { kind: "failed"; reason: string }

interface FileLink {
  link?: FileRecord
  status?: LinkStatus
  /** What went wrong beside the document when it was last written, such as an export that could not be. */
  problems?: string[]
}

export const useFileLink = create<FileLink>(() => ({}))

/** Browsers report no changes to a file, so a linked one is looked at this often while the page is in sight. */
const CHECK_INTERVAL_MS = 1000

const FILE_TYPES = [{ description: "Keyspring document", accept: { "application/json": [".json"] } }]

let queue = Promise.resolve()
let timer: ReturnType<typeof setTimeout> | undefined

export function canLinkFiles(): boolean {
  return "showSaveFilePicker" in window
}

export async function rememberLink(link: FileRecord): Promise<void> {
  if (link.documentId === useStorage.getState().id) useFileLink.setState({ link })
  // Without storage the link still holds until the page is closed.
  await database()
    .then((open) => open.put("files", link))
    .catch(() => {})
}

async function reconcile(link: FileRecord, prefer?: "file" | "document"): Promise<LinkStatus> {
  const file = fileOf(link)
  if (!(await file.isWritable())) return { kind: "locked" }
  const fileText = await file.read()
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
      await rememberLink({ ...link, fileText, documentText: writeDocument(settledDocument()) })
      // Writing a file back as it is brings the exports beside it up to date.
      if (link.inFolder) useFileLink.setState({ problems: await file.write(fileText, fileText) })
      return { kind: "linked" }
    }
  }
  const writes = documentChanged || prefer
  if (writes) useFileLink.setState({ problems: await file.write(documentText, fileText) })
  await rememberLink({ ...link, fileText: writes ? documentText : fileText, documentText })
  return { kind: "linked" }
}

/** Brings the file and the document together. `prefer` settles a conflict. */
export function syncFile(prefer?: "file" | "document"): Promise<void> {
  return (queue = queue.then(async () => {
    clearTimeout(timer)
    const { link } = useFileLink.getState()
    if (!link) return
    const status = await reconcile(link, prefer).catch((error: Error): LinkStatus => {
      // The file changed between being read and being written. The next check sees how.
      if (error.name === "ConflictError") return { kind: "linked" }
      return {
        kind: "failed",
        reason: error.name === "NotFoundError" ? "It has been moved or deleted" : error.message,
      }
    })
    const current = useFileLink.getState()
    if (
      current.link?.documentId === link.documentId &&
      JSON.stringify(current.status) !== JSON.stringify(status)
    ) {
      useFileLink.setState({ status })
    }
    if (!document.hidden) timer = setTimeout(syncFile, CHECK_INTERVAL_MS)
  }))
}

/** Writes the open document to a file of the user's choice, now and after every edit. */
export async function linkToNewFile(): Promise<void> {
  const options = { suggestedName: fileName(settledDocument().name), types: FILE_TYPES }
  const handle = await (window as unknown as Pickers).showSaveFilePicker(options)
  await rememberLink({ documentId: useStorage.getState().id, handle, fileText: "", documentText: "" })
  await syncFile("document")
}

/** Opens a file as a new document that stays linked to it. */
export async function openLinkedFile(): Promise<void> {
  const [handle] = await (window as unknown as Pickers).showOpenFilePicker({ types: FILE_TYPES })
  const fileText = await decodeFile(await handle.getFile())
  const opened = await readRecord({ text: fileText })
  await createDocument(opened)
  await rememberLink({
    documentId: useStorage.getState().id,
    handle,
    fileText,
    documentText: writeDocument(opened),
  })
  await unlockFile()
}

export async function unlockFile(): Promise<void> {
  const { link } = useFileLink.getState()
  // A refusal shows as a locked link.
  if (link)
    await fileOf(link)
      .isWritable(true)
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
      // The file of a folder that is not being served is out of reach, and its document is one like any other.
      const isInReach = !link?.inFolder || link.inFolder.folderId === useProject.getState().folder?.id
      if (link && isInReach && id === useStorage.getState().id) useFileLink.setState({ link })
    }
    if (id !== previous.id || saved !== previous.saved) await syncFile()
  })
  document.addEventListener("visibilitychange", () => void syncFile())
}
