import type { KeyspringDocument } from "keyspring"
import { checkLimits, checkReferences } from "./checks.ts"
import { normaliseText } from "./decode.ts"
import { explainIssue } from "./explain.ts"
import { InputError } from "./input-error.ts"
import { locatePath, parseJson } from "./json.ts"
import { migrate } from "./migrations.ts"
import { documentSchema } from "./schema.ts"

const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time

/**
 * The document that an already parsed value holds, as a new object: current in version, valid, with its
 * keyframes in order and with at least one clip. Throws an `InputError` otherwise.
 */
export function readDocumentValue(value: unknown): KeyspringDocument {
  const migrated = migrate(value)
  checkLimits(migrated)
  const { data: document, error } = documentSchema.safeParse(migrated)
  if (error) throw explainIssue(error.issues[0], migrated)
  checkReferences(document)
  for (const { tracks, markers } of document.clips) {
    // The sort is stable, so the two sides of a jump stay in their order.
    for (const { keyframes } of tracks) keyframes.sort(byTime)
    markers?.sort(byTime)
  }
  if (!document.clips.length) document.clips.push({ name: "main", tracks: [] })
  return document
}

/** The document that JSON text holds. An `InputError` gives the line of a fault as well as its path. */
export function readDocument(source: string): KeyspringDocument {
  const text = normaliseText(source)
  const value = parseJson(text)
  try {
    return readDocumentValue(value)
  } catch (error) {
    if (!(error instanceof InputError) || error.name !== "InputError" || !error.place.path) throw error
    throw new InputError(error.reason, locatePath(text, error.place.path))
  }
}
