// The two kinds of file that a document can be linked to, behind one face: a file that the user picked, and one in
// the folder that the command serves.
import { decodeFile } from "@/formats/document/decode.ts"
import { readFolderFile, writeFolderFile } from "../project/project.ts"
import type { FileRecord } from "./database.ts"

/** The parts of the File System Access API that TypeScript does not know. */
interface Permitted {
  queryPermission?(options: object): Promise<PermissionState>
  requestPermission?(options: object): Promise<PermissionState>
}

export interface LinkedFile {
  name: string
  /** Whether it may be written. With `asks`, the user is asked if need be. */
  isWritable(asks?: boolean): Promise<boolean>
  read(): Promise<string>
  /** Returns what went wrong beside the document itself. `expected` is the text that is being replaced. */
  write(text: string, expected: string): Promise<string[]>
}

function pickedFile(handle: FileSystemFileHandle & Permitted): LinkedFile {
  return {
    name: handle.name,
    async isWritable(asks) {
      const state = await handle[asks ? "requestPermission" : "queryPermission"]?.({ mode: "readwrite" })
      return (state ?? "granted") === "granted"
    },
    read: async () => decodeFile(await handle.getFile()),
    async write(text) {
      const stream = await handle.createWritable()
      await stream.write(text)
      await stream.close()
      return []
    },
  }
}

function folderFile({ folderId, path }: NonNullable<FileRecord["inFolder"]>, isNew: boolean): LinkedFile {
  return {
    name: path,
    isWritable: async () => true,
    async read() {
      const text = await readFolderFile(folderId, path)
      if (text === null && !isNew) throw new DOMException(path, "NotFoundError")
      return text ?? ""
    },
    write: async (text, expected) => (await writeFolderFile(folderId, path, { text, expected })).problems,
  }
}

export function fileOf({ handle, inFolder, fileText }: FileRecord): LinkedFile {
  return inFolder ? folderFile(inFolder, !fileText) : pickedFile(handle!)
}
