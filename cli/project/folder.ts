import { createHash } from "node:crypto"
import { readdirSync, realpathSync, statSync } from "node:fs"
import { join, posix } from "node:path"
import { InputError, quote } from "@/formats/document/input-error.ts"
import { readDocument } from "@/formats/document/read.ts"
import type { FolderFile, WriteRequest, WriteResult } from "@/formats/project.ts"
import { isOffLimits, placeInside, readText, writeAtomically } from "./files.ts"
import { keepExports } from "./kept-exports.ts"

/** A folder of the user's project that holds documents. */
export interface Folder {
  /** Its real path. */
  root: string
  /** As the user typed it. */
  name: string
  id: string
}

/** The file has changed since the editor read it. */
export class ConflictError extends InputError {}

const DEEPEST = 6

export function openFolder(name: string): Folder {
  if (!statSync(name, { throwIfNoEntry: false })?.isDirectory())
    throw new InputError(`There is no folder ${quote(name)}. Make it first`)
  const root = realpathSync(name)
  return { root, name, id: createHash("sha256").update(root).digest("hex").slice(0, 12) }
}

/** Whether a text is meant as a document, though it may be damaged. A project has other JSON files too. */
function looksLikeDocument(text: string): boolean {
  return /"version"\s*:\s*"?\d+"?\s*[,}]/.test(text) && /"clips"\s*:\s*\[/.test(text)
}

function holdsDocument(file: string): boolean {
  try {
    return looksLikeDocument(readText(file) ?? "")
  } catch {
    // It is not text, or may not be read.
    return false
  }
}

function filesUnder(root: string, path: string, depth: number): FolderFile[] {
  return readdirSync(join(root, path), { withFileTypes: true }).flatMap((entry) => {
    const inner = posix.join(path, entry.name)
    if (isOffLimits(entry.name)) return []
    if (entry.isDirectory()) return depth < DEEPEST ? filesUnder(root, inner, depth + 1) : []
    const isDocument = entry.isFile() && entry.name.endsWith(".json") && holdsDocument(join(root, inner))
    return isDocument ? { path: inner, savedAt: statSync(join(root, inner)).mtimeMs } : []
  })
}

/** The folder's documents, the latest first. */
export function listDocuments({ root }: Folder): FolderFile[] {
  return filesUnder(root, "", 0).sort((a, b) => b.savedAt - a.savedAt)
}

function documentFile({ root }: Folder, path: string): string {
  if (!path.endsWith(".json")) throw new InputError(`${quote(path)} is not a .json file`)
  return placeInside(root, path)
}

/** The text of the document at `path`, if there is a file there. */
export function readDocumentText(folder: Folder, path: string): string | undefined {
  const text = readText(documentFile(folder, path))
  if (text !== undefined && !looksLikeDocument(text))
    throw new InputError(`${quote(path)} is not a Keyspring document`)
  return text
}

/** Saves a document and its exports, unless the file is not as the editor last saw it. */
export function saveDocument(folder: Folder, path: string, { text, expected }: WriteRequest): WriteResult {
  const document = readDocument(text)
  const present = readDocumentText(folder, path) ?? ""
  if (present !== expected) throw new ConflictError(`${quote(path)} has changed on disk`)
  if (present !== text) writeAtomically(documentFile(folder, path), text)
  const outcomes = keepExports(folder.root, path, document, true)
  return {
    problems: outcomes.flatMap(({ path, problem }) => (problem ? `${path} was not written. ${problem}` : [])),
  }
}
