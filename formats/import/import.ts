import type { KeyspringDocument, Layer, MarkupSource } from "keyspring"
import { decodeBytes, normaliseText } from "../document/decode.ts"
import { InputError } from "../document/input-error.ts"
import { readDocumentValue } from "../document/read.ts"
import { readOutline } from "../export/outline.ts"
import { isArchive, unwrap } from "./detect.ts"
import { createDraft, type Draft, type Note } from "./draft.ts"
import { findImporter, type Reading } from "./importers.ts"
import { readOwnMotion, splitOwnMotion } from "./own-motion.ts"
import { layOut, layOutBeside } from "./scene.ts"

export interface Imported {
  document: KeyspringDocument
  /** What the text turned out to be, such as "CSS" or "Motion". */
  source: string
  /** The layers before they were laid out, if they only stand in for elements that the code names. */
  standIns?: Layer[]
  /** Its first layer is the user's own markup. */
  hasMarkup?: boolean
  notes: Note[]
}

const NOTHING_FOUND =
  "No animation was found. Keyspring reads HTML, SVG, CSS @keyframes and transitions, Motion, GSAP, element.animate(), Lottie and its own JSON"

/** The draft's document, with the states and named eases that the comments of our own export tell of. */
async function finish(draft: Draft, text: string, name?: string): Promise<KeyspringDocument> {
  const outline = readOutline(text)
  if (!outline.groups.length && !Object.keys(outline.eases).length) return draft.finish(name)
  const { findListeners, withOutline } = await import("./outline.ts")
  const listeners = findListeners(outline, draft)
  return withOutline(draft.finish(name), outline, listeners)
}

/** The document that `read` drafts from `text`. Throws an `InputError` if it finds neither markup nor an animation. */
async function importWith(
  read: (draft: Draft) => Promise<Reading>,
  text: string,
  name?: string,
): Promise<Imported> {
  const draft = createDraft()
  const { sources, document } = await read(draft)
  if (document) return { document, source: sources[0], notes: draft.notes }
  const drafted = await finish(draft, text, name)
  const notes = draft.notes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
  const source = new Intl.ListFormat("en-GB").format(new Set(sources))
  if (draft.scene)
    return { document: readDocumentValue(layOutBeside(drafted)), source, hasMarkup: true, notes }
  if (!drafted.clips.length) {
    const [first] = notes
    throw new InputError(first ? `No animation could be read. ${first.message}` : NOTHING_FOUND, {
      line: first?.line,
    })
  }
  return { document: readDocumentValue(layOut(drafted)), source, standIns: drafted.layers, notes }
}

/**
 * The document that any text holds: Keyspring JSON, Lottie, markup, a style sheet or a script. Its parser is loaded when
 * first needed, and code is only parsed, never run. Throws an `InputError` if there is nothing to be had.
 */
export async function importText(given: string, name?: string, fileName?: string): Promise<Imported> {
  const text = unwrap(normaliseText(given))
  const importer = findImporter(text, fileName)
  if (!importer) throw new InputError(text.trim() ? NOTHING_FOUND : "The input is empty")
  const own = splitOwnMotion(text)
  const read = (draft: Draft): Promise<Reading> =>
    own ? readOwnMotion(own, importer, draft) : importer.read(text, draft, name)
  return importWith(read, text, name)
}

export function requireMarkup(imported: Imported): Imported {
  if (!imported.hasMarkup) throw new InputError("There is no HTML or SVG element in that text")
  return imported
}

/** The document of markup whose style sheet is given apart from it. */
export async function importMarkup({ html, css = "" }: MarkupSource): Promise<Imported> {
  if (!css.trim()) return requireMarkup(await importText(html))
  const { readPageText } = await import("./read-page.ts")
  return requireMarkup(
    await importWith((draft) => readPageText(unwrap(normaliseText(html)), draft, normaliseText(css)), css),
  )
}

async function importArchive(bytes: Uint8Array, name?: string): Promise<Imported> {
  const { readArchive } = await import("./lottie/archive.ts")
  return importWith(async (draft) => {
    const note = (message: string): void => draft.note(undefined, message)
    return { sources: ["Lottie"], document: readArchive(bytes, { name, note }) }
  }, "")
}

/** The document that a file holds, named after the file. */
export async function importBytes(bytes: Uint8Array, fileName = ""): Promise<Imported> {
  const name = fileName.replace(/^.*[/\\]/, "").replace(/(\.(min|module))?\.\w+$/, "") || undefined
  if (isArchive(bytes)) return importArchive(bytes, name)
  const guesses: Note[] = []
  const text = decodeBytes(bytes, (message) => guesses.push({ message }))
  const imported = await importText(text, name, fileName).catch((error) => {
    // A wrong guess can be the very cause of the fault.
    if (error?.name !== "InputError" || !guesses.length) throw error
    throw new InputError(
      `${error.message}. The file is not valid UTF-8, which may be the cause: save it as UTF-8`,
    )
  })
  return { ...imported, notes: [...guesses, ...imported.notes] }
}
