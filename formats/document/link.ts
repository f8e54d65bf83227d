import type { KeyspringDocument } from "keyspring"
import { InputError, NewerVersionError } from "./input-error.ts"
import { checkSize } from "./limits.ts"
import { writeCompact } from "./pictures.ts"

// A link is `#document=1.<data>`: the number is the version of this packing, and the data is the document's
// JSON, deflated with a checksum and written in URL-safe Base64.
const PREFIX = "#document="
const PACKING = 1

/** Chromium drops addresses of more than 2 MB. */
const LONGEST_LINK = 2_000_000

async function transform(
  bytes: Uint8Array<ArrayBuffer>,
  stream: CompressionStream | DecompressionStream,
): Promise<Blob> {
  const reader = new Blob([bytes]).stream().pipeThrough(stream).getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  for (let size = 0, next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value)
    checkSize((size += next.value.length))
  }
  return new Blob(chunks)
}

export function isDocumentLink(fragment: string): boolean {
  return fragment.startsWith(PREFIX)
}

/** The fragment of an address that holds `document`. */
export async function writeLink(document: KeyspringDocument): Promise<string> {
  const packed = await transform(
    new TextEncoder().encode(writeCompact(document)),
    new CompressionStream("deflate"),
  )
  const binary = Array.from(new Uint8Array(await packed.arrayBuffer()), (byte) =>
    String.fromCharCode(byte),
  ).join("")
  const data = btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")
  if (data.length > LONGEST_LINK)
    throw new InputError("This document is too large for a link. Save it as a file instead")
  return `${PREFIX}${PACKING}.${data}`
}

/** The document in the fragment of an address. Throws an `InputError` if there is no whole one. */
export async function readLink(fragment: string): Promise<KeyspringDocument> {
  const [, packing, data = ""] = /^(\d+)\.([^]*)/.exec(fragment.slice(PREFIX.length)) ?? []
  if (data.length > LONGEST_LINK)
    throw new InputError("The link is longer than 2 MB, the most that Keyspring reads")
  if (+packing > PACKING)
    throw new NewerVersionError(`The link is of version ${packing}, from a newer Keyspring`)
  let text: string
  try {
    const binary = atob(data.replaceAll("-", "+").replaceAll("_", "/"))
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0))
    text = await (await transform(bytes, new DecompressionStream("deflate"))).text()
  } catch (error) {
    if (error instanceof InputError) throw error
    text = ""
  }
  if (!text)
    throw new InputError("The link is cut off or damaged. Ask for it again, or for the document as a file")
  const { readDocument } = await import("./read.ts")
  return readDocument(text)
}
