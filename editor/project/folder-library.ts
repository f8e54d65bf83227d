// A document of the folder is a stored document that is linked to its file. So it has versions, survives a stopped
// command, and meets changes on disk as any linked document does.
import { writeDocument } from "@/formats/document/write.ts"
import { claimName } from "@/formats/names.ts"
import { reporting } from "../actions/report.ts"
import { useDocument } from "../state/document-store.ts"
import { settledDocument, useStorage } from "../storage/autosave.ts"
import { database } from "../storage/database.ts"
import { rememberLink, syncFile, useFileLink } from "../storage/file-link.ts"
import { fileName } from "../storage/files.ts"
import { createDocument, openRecord } from "../storage/library.ts"
import { findRecord, readRecord } from "../storage/records.ts"
import { titleOf } from "../storage/titles.ts"
import { readFolderFile, refreshProject, useProject } from "./project.ts"

/** The documents of this page that are new, and that go into the folder with their first keyframe. */
const unfiled = new Set<string>()

/** The stored documents that stand for files of the served folder, by their paths. */
async function linkedIds(): Promise<Map<string, string>> {
  const links = await database()
    .then((open) => open.getAll("files"))
    .catch(() => [])
  const { folder } = useProject.getState()
  return new Map(
    links.flatMap(({ inFolder, documentId }) =>
      inFolder && inFolder.folderId === folder?.id ? [[inFolder.path, documentId]] : [],
    ),
  )
}

export async function openFolderFile(path: string): Promise<void> {
  const folderId = useProject.getState().folder!.id
  const id = (await linkedIds()).get(path)
  const record = id ? await findRecord(id) : undefined
  if (record && !record.deletedAt && (await openRecord(record))) return
  if (id) await (await database()).delete("files", id)
  const fileText = await readFolderFile(folderId, path)
  if (fileText === null) throw new Error(`“${path}” has been moved or deleted`)
  const opened = await readRecord({ text: fileText })
  await createDocument(opened)
  const documentId = useStorage.getState().id
  unfiled.delete(documentId)
  await rememberLink({
    documentId,
    inFolder: { folderId, path },
    fileText,
    documentText: writeDocument(opened),
  })
  await syncFile()
}

/** Writes the open document to a new file of the folder, now and after every edit. */
export async function saveIntoFolder(): Promise<void> {
  const documentId = useStorage.getState().id
  unfiled.delete(documentId)
  const { folder } = await refreshProject()
  if (!folder) return
  const stem = (name: string): string => name.toLowerCase().replace(/\.json$/, "")
  const taken = new Set(folder.files.map(({ path }) => stem(path)))
  const path = `${claimName(stem(fileName(titleOf(settledDocument()))), taken)}.json`
  await rememberLink({ documentId, inFolder: { folderId: folder.id, path }, fileText: "", documentText: "" })
  await syncFile()
}

/** A file is named after what its document moves, so it waits until the user has made something move. */
function isWorthFiling(): boolean {
  return useDocument.getState().past.length > 0 && settledDocument().clips.some(({ tracks }) => tracks.length)
}

/** Has each document that is made from now on saved into the folder. */
export function fileNewDocuments(): void {
  useStorage.subscribe(({ id, revision, saved }, previous) => {
    if (id !== previous.id && !revision) unfiled.add(id)
    const isUnfiled = unfiled.has(id) && !useFileLink.getState().link
    if (isUnfiled && id === previous.id && saved !== previous.saved && isWorthFiling())
      void reporting(saveIntoFolder)
  })
}

/** Opens the folder's document that was open last, or else its latest, and says whether it has any. */
export async function openInFolder(lastId: string): Promise<boolean> {
  const { files = [] } = useProject.getState().folder ?? {}
  const ids = await linkedIds()
  const file = files.find(({ path }) => ids.get(path) === lastId) ?? files[0]
  if (file) await reporting(() => openFolderFile(file.path))
  return Boolean(useStorage.getState().id)
}
