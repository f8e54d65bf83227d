import type { KeyspringDocument, Layer } from "keyspring"
import { decodeBytes, normaliseText } from "../document/decode.ts"
import { InputError } from "../document/input-error.ts"
import { readDocument, readDocumentValue } from "../document/read.ts"
import { sceneLayers } from "../scene/layers.ts"
import { detectLanguage, partsOfPage, unwrap } from "./detect.ts"
import { createDraft, type Draft, type Note } from "./draft.ts"
import { layOut } from "./scene.ts"
import type { ScriptFindings } from "./script/read-script.ts"

export interface Imported {
  document: KeyspringDocument
  /** What the text turned out to be, such as "CSS" or "Motion". */
  source: string
  /** The layers before they were laid out, if they only stand in for elements that the code names. */
  standIns?: Layer[]
  notes: Note[]
}

const NOTHING_FOUND =
  "No animation was found. Keyspring reads CSS @keyframes and transitions, Motion, GSAP, element.animate() and its own JSON"

/** A document that one of our own modules holds, with the selectors that the module gives its layers. */
function readEmbedded({ value, line, targets }: NonNullable<ScriptFindings["embedded"]>): KeyspringDocument {
  try {
    const document = readDocumentValue(value)
    const withSelector = (layer: Layer): Layer => {
      const selector = targets?.[layer.id]
      return typeof selector === "string" && selector !== `.${layer.id}` ? { ...layer, selector } : layer
    }
    const layers = sceneLayers(document).map(withSelector)
    return layers.some(({ selector }) => selector) ? { ...document, layers } : document
  } catch (error) {
    throw error instanceof InputError && !error.place.line
      ? new InputError(error.reason, { ...error.place, line })
      : error
  }
}

async function readCode(
  language: "css" | "script",
  text: string,
  draft: Draft,
): Promise<{ sources: string[]; embedded?: KeyspringDocument }> {
  if (language === "css") {
    const { readCss } = await import("./css/read-css.ts")
    readCss(text, draft)
    return { sources: ["CSS"] }
  }
  const { readScript } = await import("./script/read-script.ts")
  const { libraries, sheet, embedded } = readScript(text, draft)
  const { sources = [] } = sheet && !embedded ? await readCode("css", sheet, draft) : {}
  return { sources: [...libraries, ...sources], embedded: embedded && readEmbedded(embedded) }
}

/**
 * The document that any text holds: Keyspring JSON, a style sheet, a script or a page. Its parser is loaded when
 * first needed, and code is only parsed, never run. Throws an `InputError` if there is no animation to be had.
 */
export async function importText(given: string, name?: string): Promise<Imported> {
  const text = unwrap(normaliseText(given))
  const language = detectLanguage(text)
  if (language === "json") return { document: readDocument(text), source: "Keyspring", notes: [] }
  if (!language) throw new InputError(text.trim() ? NOTHING_FOUND : "The input is empty")

  const draft = createDraft()
  const sources = new Set<string>()
  for (const part of language === "page" ? partsOfPage(text) : [{ language, text }]) {
    const { sources: found, embedded } = await readCode(part.language, part.text, draft)
    if (embedded) return { document: embedded, source: "Keyspring", notes: [] }
    for (const source of found) sources.add(source)
  }
  const drafted = draft.finish(name)
  const notes = draft.notes.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
  if (!drafted.clips.length) {
    const [first] = notes
    throw new InputError(first ? `No animation could be read. ${first.message}` : NOTHING_FOUND, {
      line: first?.line,
    })
  }
  return {
    document: readDocumentValue(layOut(drafted)),
    source: [...sources].join(" and "),
    standIns: drafted.layers,
    notes,
  }
}

/** The document that a file holds, named after the file. */
export async function importBytes(bytes: Uint8Array, fileName = ""): Promise<Imported> {
  const guesses: Note[] = []
  const text = decodeBytes(bytes, (message) => guesses.push({ message }))
  const name = fileName.replace(/^.*[/\\]/, "").replace(/(\.(min|module))?\.\w+$/, "") || undefined
  const imported = await importText(text, name).catch((error) => {
    // A wrong guess can be the very cause of the fault.
    if (error?.name !== "InputError" || !guesses.length) throw error
    throw new InputError(
      `${error.message}. The file is not valid UTF-8, which may be the cause: save it as UTF-8`,
    )
  })
  return { ...imported, notes: [...guesses, ...imported.notes] }
}
