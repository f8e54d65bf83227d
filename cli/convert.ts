import { createReadStream } from "node:fs"
import { InputError } from "@/formats/document/input-error.ts"
import { checkSize } from "@/formats/document/limits.ts"
import { writeDocument } from "@/formats/document/write.ts"
import { exportDocument } from "@/formats/export/export.ts"
import { selectPart } from "@/formats/export/select.ts"
import { importBytes, type Imported } from "@/formats/import/import.ts"
import { pickClips } from "@/formats/import/pick.ts"
import { UsageError, type ExportCommand, type ImportCommand, type PictureCommand } from "./arguments.ts"

const FILE_FAULTS: Record<string, string | undefined> = {
  ENOENT: "There is no such file",
  EISDIR: "This is a folder, not a file",
  EACCES: "There is no permission to read it",
}

async function readBytes(file: string): Promise<Buffer> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      chunks.push(chunk)
      checkSize((size += chunk.length), chunks[0])
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException
    throw new InputError(FILE_FAULTS[code] ?? message)
  }
  return Buffer.concat(chunks)
}

/** The document in a file of any kind. Its faults and notes name the file. */
async function load(file: string): Promise<Imported> {
  const label = file === "-" ? "standard input" : file
  try {
    const imported = await importBytes(await readBytes(file), file === "-" ? undefined : file)
    for (const { line, message } of imported.notes)
      console.error(`${label}${line ? `:${line}` : ""}: ${message}`)
    return imported
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${label}: ${error.message}`) : error
  }
}

export async function importFile({ file, clip }: ImportCommand): Promise<void> {
  const imported = await load(file)
  const { clips } = selectPart(imported.document, { clip })
  process.stdout.write(writeDocument(pickClips(imported, new Set(clips.map(({ name }) => name)))))
}

export async function exportFile({ file, format, ...options }: ExportCommand): Promise<void> {
  const { code, notes } = exportDocument((await load(file)).document, format, options)
  for (const note of notes) console.error(`Note: ${note}`)
  process.stdout.write(code)
}

export async function exportPictureFile({ file, format, ...options }: PictureCommand): Promise<void> {
  if (format === "dotlottie" && process.stdout.isTTY)
    throw new UsageError("A .lottie file is not text. Send it to a file, with > NAME.lottie")
  const { exportPicture } = await import("@/formats/export/picture.ts")
  const { bytes, notes } = exportPicture((await load(file)).document, format, options)
  for (const note of notes) console.error(`Note: ${note}`)
  process.stdout.write(bytes)
}
