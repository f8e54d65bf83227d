import { InputError } from "@/formats/document/input-error.ts"
import { readDocument } from "@/formats/document/read.ts"
import type { FolderCommand } from "../arguments.ts"
import { listDocuments, openFolder, readDocumentText, type Folder } from "./folder.ts"
import { keepExports, type ExportOutcome } from "./kept-exports.ts"

function outcomesOf(folder: Folder, path: string, writes: boolean): ExportOutcome[] {
  try {
    return keepExports(folder.root, path, readDocument(readDocumentText(folder, path) ?? ""), writes)
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    return [{ path, problem: error.message }]
  }
}

/** Refreshes the exports that the documents of a folder name, or only checks them. Any fault fails the command. */
export function exportFolder({ folder: name, check }: FolderCommand): void {
  const folder = openFolder(name)
  const paths = listDocuments(folder).map(({ path }) => path)
  const outcomes = paths.sort().flatMap((path) => outcomesOf(folder, path, !check))
  for (const { path, problem, wasStale } of outcomes) {
    if (problem) console.error(`${path}: ${problem}`)
    else if (wasStale) console.log(`${path}: ${check ? "out of date" : "written"}`)
  }
  const faults = outcomes.filter(({ problem, wasStale }) => problem || (check && wasStale)).length
  if (faults) throw new InputError(`Files in ${name} that are not as they should be: ${faults}`)
  console.log(`Documents: ${paths.length}. Exports that are up to date: ${outcomes.length}.`)
}
