import { InputError } from "./input-error.ts"
import { checkSize, OPENING_BYTES } from "./limits.ts"

const BYTE_ORDER_MARKS: [encoding: string, ...bytes: number[]][] = [
  ["utf-32", 0xff, 0xfe, 0, 0],
  ["utf-32", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
]

/** Windows-1252 from 0x80 to 0x9F. Node 20's decoder treats the encoding as Latin-1, which lacks these. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ"

function markedEncoding(bytes: Uint8Array): string | undefined {
  const mark = BYTE_ORDER_MARKS.find(([, ...start]) => start.every((byte, index) => bytes[index] === byte))
  if (mark) return mark[0]
  // Code is mostly ASCII, so UTF-16 without a mark shows as a zero in every second byte.
  const head = bytes.subarray(0, 512)
  const zeros = (side: number): number => head.filter((byte, index) => !byte && index % 2 === side).length
  if (zeros(1) > head.length / 4 && zeros(0) < head.length / 16) return "utf-16le"
  if (zeros(0) > head.length / 4 && zeros(1) < head.length / 16) return "utf-16be"
}

/** Told when the encoding had to be guessed. */
type GuessReport = (message: string) => void

function decodeDeclared(bytes: Uint8Array, label: string): string | undefined {
  try {
    const decoder = new TextDecoder(label)
    return /^(utf|windows-1252)/.test(decoder.encoding) ? undefined : decoder.decode(bytes)
  } catch {
    throw new InputError(`The encoding "${label}" is not known. Save the file as UTF-8`, { line: 1 })
  }
}

/** UTF-8, or else the encoding that a style sheet's `@charset` names, or else Windows-1252. */
function decodeUnmarked(bytes: Uint8Array, onGuess: GuessReport): string {
  const utf8 = new TextDecoder().decode(bytes)
  const broken = utf8.split("\ufffd").length - 1
  if (!broken || new TextEncoder().encode(utf8).length === bytes.length) return utf8
  const [, label] = /^@charset "([\w-]+)";/.exec(utf8) ?? []
  const declared = label && decodeDeclared(bytes, label)
  if (declared) return declared
  if (utf8.replace(/[\p{ASCII}\ufffd]+/gu, "").length > 2 * broken) {
    onGuess("Some bytes are not valid UTF-8, and were replaced")
    return utf8
  }
  onGuess("The file is not UTF-8, and was read as Windows-1252. If its names look wrong, save it as UTF-8")
  return new TextDecoder("latin1")
    .decode(bytes)
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 0x80])
}

/** Text as every reader wants it: within the size limit, with no byte-order mark and with `\n` line ends. */
export function normaliseText(text: string): string {
  checkSize(text.length, text)
  return text.replace(/^\ufeff+/, "").replace(/\r\n?/g, "\n")
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeBytes(bytes: Uint8Array, onGuess: GuessReport = () => {}): string {
  checkSize(bytes.length, bytes)
  const encoding = markedEncoding(bytes)
  if (encoding === "utf-32") throw new InputError("The file is in UTF-32. Save it as UTF-8")
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : decodeUnmarked(bytes, onGuess)
  if (text.includes("\0")) throw new InputError("The file is not text. Keyspring reads JSON, CSS and scripts")
  return normaliseText(text)
}

/** The content of a file that the user chose or dropped. An oversized one is refused unread. */
export async function readFileBytes(file: Blob): Promise<Uint8Array> {
  checkSize(file.size, await file.slice(0, OPENING_BYTES).text())
  return new Uint8Array(await file.arrayBuffer())
}

export async function decodeFile(file: Blob): Promise<string> {
  return decodeBytes(await readFileBytes(file))
}
