// A picture is a long `data:` URL, and duplicating its layer repeats it. In a document's text, a picture that the
// scene uses more than once stands in the table `sharedPictures`, and its key stands wherever it is used. Only the
// scene is treated so, because the runtime reads the clips as they are.
import type { KeyspringDocument } from "keyspring"

/** A shorter text is not worth a row in the table. */
const SHORTEST_PICTURE = 1024

/** Whether `text` is a picture or a font, or CSS that embeds one. */
export function isPicture(text: string): boolean {
  return text.length >= SHORTEST_PICTURE && text.includes("data:")
}

/** A copy of a JSON value, with each of its strings passed through `change`. */
function mapTexts(value: unknown, change: (text: string) => string): unknown {
  if (typeof value === "string") return change(value)
  if (!value || typeof value !== "object") return value
  if (Array.isArray(value)) return value.map((item) => mapTexts(item, change))
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapTexts(item, change)]))
}

/** `document` as it is written: with each repeated picture in the table. */
export function sharePictures(document: KeyspringDocument): object {
  const uses = new Map<string, number>()
  mapTexts(document.layers, (text) => {
    uses.set(text, (uses.get(text) ?? 0) + 1)
    return text
  })

  const keys = new Map<string, string>()
  let number = 0
  for (const [text, count] of uses) {
    if (count === 1 || !isPicture(text)) continue
    // A key must not be a text that the scene already has.
    do number++
    while (uses.has(`picture:${number}`))
    keys.set(text, `picture:${number}`)
  }
  if (!keys.size) return document
  return {
    ...document,
    layers: mapTexts(document.layers, (text) => keys.get(text) ?? text),
    sharedPictures: Object.fromEntries([...keys].map(([text, key]) => [key, text])),
  }
}

/** The opposite of `sharePictures`, for a document that has not been validated yet. */
export function restorePictures(written: Record<string, unknown>): Record<string, unknown> {
  const { sharedPictures, ...document } = written
  if (!sharedPictures || typeof sharedPictures !== "object" || !document.layers) return written
  const pictures = new Map(Object.entries(sharedPictures))
  return { ...document, layers: mapTexts(document.layers, (text) => pictures.get(text) ?? text) }
}

/** A document as JSON without white space, for browser storage and links. */
export function writeCompact(document: KeyspringDocument): string {
  return JSON.stringify(sharePictures(document))
}
