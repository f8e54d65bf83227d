import { createReadStream } from "node:fs"
import { decodeBytes } from "@/formats/document/decode.ts"
import { InputError } from "@/formats/document/input-error.ts"
import { checkSize } from "@/formats/document/limits.ts"
import { readDocument } from "@/formats/document/read.ts"
import { writeDocument } from "@/formats/document/write.ts"
import type { ExportCommand, ImportCommand } from "./arguments.ts"

const FILE_FAULTS: Record<string, string | undefined> = {
  ENOENT: "There is no such file",
  EISDIR: "This is a folder, not a file",
  EACCES: "There is no permission to read it",
}

async function readText(file: string): Promise<string> {
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      checkSize((size += chunk.length))
      chunks.push(chunk)
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException
    throw new InputError(FILE_FAULTS[code] ?? message)
  }
  return decodeBytes(Buffer.concat(chunks))
}

export async function importFile({ file }: ImportCommand): Promise<void> {
  process.stdout.write(writeDocument(readDocument(await readText(file))))
}

export async function exportFile({ file }: ExportCommand): Promise<void> {
  process.stdout.write(writeDocument(readDocument(await readText(file))))
}
