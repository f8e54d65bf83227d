import type { KeyspringDocument } from "keyspring"
import { isBackup } from "./backup.ts"
import { checkReferences, checkValues } from "./checks.ts"
import { normaliseText } from "./decode.ts"
import { explainIssue } from "./explain.ts"
import { excessOf } from "./extent.ts"
import { InputError } from "./input-error.ts"
import { locatePath, parseJson } from "./json.ts"
import { LimitError } from "./limits.ts"
import { migrate } from "./migrations.ts"
import { resolveEases } from "./named-eases.ts"
import { restorePictures } from "./pictures.ts"
import { documentSchema } from "./schema.ts"
import { writeLayout } from "./write.ts"

export interface ReadOptions {
  /** Keyspring itself stored the document, so it opens however large it is. */
  isOwn?: boolean
}

const byTime = (a: { time: number }, b: { time: number }): number => a.time - b.time

/**
 * The document that an already parsed value holds, as a new object: current in version, valid, with its
 * keyframes in order and with at least one clip. Throws an `InputError` otherwise.
 */
export function readDocumentValue(value: unknown, { isOwn }: ReadOptions = {}): KeyspringDocument {
  const migrated = migrate(value)
  checkValues(migrated)
  const whole = restorePictures(migrated)
  const excess = !isOwn && excessOf(whole)
  if (excess) throw new LimitError(`The document has ${excess}`)
  const { data: document, error } = documentSchema.safeParse(whole)
  if (error) throw explainIssue(error.issues[0], whole)
  checkReferences(document)
  for (const { tracks, markers } of document.clips) {
    // The sort is stable, so the two sides of a jump stay in their order.
    for (const { keyframes } of tracks) keyframes.sort(byTime)
    markers?.sort(byTime)
  }
  if (!document.clips.length) document.clips.push({ name: "main", tracks: [] })
  return resolveEases(document)
}

/** How every file that Keyspring saves begins. */
const SAVED_OPENING = /^\{\n {2}"(\$schema|version)": /

/** A file that is just as Keyspring saved it must open, even if a release without some limit saved it. */
function readIfUntouched(text: string, value: unknown): KeyspringDocument | undefined {
  if (!SAVED_OPENING.test(text)) return
  const isUntouched = writeLayout(value as object) === text
  return isUntouched ? readDocumentValue(value, { isOwn: true }) : undefined
}

/** The document that JSON text holds. An `InputError` gives the line of a fault as well as its path. */
export function readDocument(source: string, options?: ReadOptions): KeyspringDocument {
  const text = normaliseText(source)
  if (isBackup(text)) throw new InputError("This is a backup. Restore it from “All documents” in the editor")
  const value = parseJson(text)
  try {
    return readDocumentValue(value, options)
  } catch (error) {
    const saved = error instanceof LimitError && readIfUntouched(text, value)
    if (saved) return saved
    if (!(error instanceof InputError) || error.name !== "InputError" || !error.place.path) throw error
    throw new InputError(error.reason, locatePath(text, error.place.path))
  }
}
