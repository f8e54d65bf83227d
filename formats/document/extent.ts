// How large a document is, in each of the ways that are limited. The reader and the editor both ask here, so
// that no edit can make a document that would not open again.
import { LIMITS, megabytes } from "./limits.ts"
import { isPicture } from "./pictures.ts"

interface Extent {
  /** The length of the compact JSON, apart from pictures. */
  textBytes: number
  pictures: Set<string>
  /** The length of the pictures, counted at each use. */
  pictureBytes: number
  keyframes: number
  layers: number
  layerNesting: number
  markupNesting: number
  /** The greatest time or duration. */
  seconds: number
}

const TIME_FIELDS = new Set(["time", "duration", "each", "after"])

/** An edit reuses the lists that it does not change, so measuring again costs only what the edit touched. */
const measuredLists = new WeakMap<unknown[], Extent>()

function emptyExtent(): Extent {
  const counts = { keyframes: 0, layers: 0, layerNesting: 0, markupNesting: 0, seconds: 0 }
  return { textBytes: 0, pictures: new Set(), pictureBytes: 0, ...counts }
}

function addExtent(total: Extent, part: Extent): void {
  total.textBytes += part.textBytes
  for (const picture of part.pictures) total.pictures.add(picture)
  total.pictureBytes += part.pictureBytes
  total.keyframes += part.keyframes
  total.layers += part.layers
  total.layerNesting = Math.max(total.layerNesting, part.layerNesting)
  total.markupNesting = Math.max(total.markupNesting, part.markupNesting)
  total.seconds = Math.max(total.seconds, part.seconds)
}

function measureList(list: unknown[], field: string, isInMarkup: boolean): Extent {
  const known = measuredLists.get(list)
  if (known) return known
  const isMarkup = isInMarkup || field === "nodes"
  const extent = emptyExtent()
  for (const item of list) addValue(extent, item, "", isMarkup)
  if (field === "keyframes") extent.keyframes += list.length
  if (list.length && (field === "layers" || field === "nodes" || field === "children")) {
    extent[isMarkup ? "markupNesting" : "layerNesting"]++
    if (!isMarkup) extent.layers += list.length
  }
  measuredLists.set(list, extent)
  return extent
}

function addValue(total: Extent, value: unknown, field: string, isInMarkup: boolean): void {
  if (value === undefined) return
  // The field's name, with its quotes, its colon and a comma.
  total.textBytes += field.length + 4
  if (Array.isArray(value)) {
    addExtent(total, measureList(value, field, isInMarkup))
  } else if (value && typeof value === "object") {
    for (const [name, item] of Object.entries(value)) addValue(total, item, name, isInMarkup)
  } else if (typeof value === "string" && isPicture(value)) {
    total.pictures.add(value)
    total.pictureBytes += value.length
  } else {
    total.textBytes += String(value).length
    if (typeof value === "number" && TIME_FIELDS.has(field)) total.seconds = Math.max(total.seconds, value)
  }
}

interface Limit {
  most: number
  amount(extent: Extent): number
  /** Completes "The document has …". */
  excess: string
}

const count = (amount: number): string => amount.toLocaleString("en")

const DOCUMENT_LIMITS: Limit[] = [
  {
    most: LIMITS.nesting,
    amount: ({ layerNesting, markupNesting }) => Math.max(layerNesting, markupNesting),
    excess: `more than ${LIMITS.nesting} levels of nesting`,
  },
  {
    most: LIMITS.keyframes,
    amount: ({ keyframes }) => keyframes,
    excess: `more than ${count(LIMITS.keyframes)} keyframes`,
  },
  { most: LIMITS.layers, amount: ({ layers }) => layers, excess: `more than ${count(LIMITS.layers)} layers` },
  {
    most: LIMITS.bytes,
    amount: ({ textBytes, pictures }) => [...pictures].reduce((sum, { length }) => sum + length, textBytes),
    excess: `a size larger than ${megabytes(LIMITS.bytes)}`,
  },
  {
    most: LIMITS.drawnBytes,
    amount: ({ pictureBytes }) => pictureBytes,
    excess: `more than ${megabytes(LIMITS.drawnBytes)} of pictures, counting every copy`,
  },
]

/** The schema refuses such a time too, and says where it is. An edit needs the answer without the schema. */
const TIME_LIMIT: Limit = {
  most: LIMITS.seconds,
  amount: ({ seconds }) => seconds,
  excess: `a time past ${count(LIMITS.seconds)} s`,
}

function measure(document: object): Extent {
  const extent = emptyExtent()
  addValue(extent, document, "", false)
  return extent
}

/** What `document` has too much of, if anything, as in "more than 50,000 layers". */
export function excessOf(document: object): string | undefined {
  const extent = measure(document)
  return DOCUMENT_LIMITS.find(({ most, amount }) => amount(extent) > most)?.excess
}

/** Edits that only reword or move things make a document's text a little longer or shorter. */
const SLIGHT_GROWTH = 1.001

/** The limit that an edit would pass. A document that is over one already can be edited, but cannot grow. */
export function excessOfEdit(before: object, after: object): string | undefined {
  const [earlier, later] = [measure(before), measure(after)]
  const isPassed = ({ most, amount }: Limit): boolean =>
    amount(later) > (amount(earlier) > most ? amount(earlier) * SLIGHT_GROWTH : most)
  return [...DOCUMENT_LIMITS, TIME_LIMIT].find(isPassed)?.excess
}
