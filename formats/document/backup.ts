// A backup is JSON Lines: a heading, and then one line for each thing that is kept. Each line stands alone, so
// that a damaged one costs only itself, and the file may be larger than any one string can be.
import { InputError, NewerVersionError } from "./input-error.ts"

const VERSION = 1

export type BackupItem =
  | { kind: "document"; id: string; name: string; savedAt: number; deletedAt?: number; text: string }
  | { kind: "spring" | "preset"; name: string; text: string }

export interface Backup {
  items: BackupItem[]
  /** How many of the things that the heading counts are damaged or cut off. */
  missing: number
}

const LINE_FEED = 0x0a

export function isBackup(text: string): boolean {
  return text.startsWith('{"keyspringBackup":')
}

export function writeBackup(items: BackupItem[]): Blob {
  const lines = [{ keyspringBackup: VERSION, items: items.length }, ...items]
  return new Blob(
    lines.map((line) => `${JSON.stringify(line)}\n`),
    { type: "application/jsonl" },
  )
}

function* linesOf(bytes: Uint8Array): Generator<string, undefined> {
  const decoder = new TextDecoder()
  for (let start = 0; start < bytes.length;) {
    const found = bytes.indexOf(LINE_FEED, start)
    const end = found < 0 ? bytes.length : found
    yield decoder.decode(bytes.subarray(start, end))
    start = end + 1
  }
}

function parseLine(line: string): Record<string, unknown> {
  try {
    return JSON.parse(line) ?? {}
  } catch {
    return {}
  }
}

const isMoment = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0

function readItem(line: string): BackupItem | undefined {
  const { kind, id, name, savedAt, deletedAt, text } = parseLine(line)
  if (typeof name !== "string" || typeof text !== "string") return
  if (kind === "spring" || kind === "preset") return { kind, name, text }
  if (kind !== "document" || typeof id !== "string" || !id || !isMoment(savedAt)) return
  return { kind, id, name, savedAt, text, ...(isMoment(deletedAt) && { deletedAt }) }
}

/** All that can be read of a backup. Throws an `InputError` if the file is none. */
export function readBackup(bytes: Uint8Array): Backup {
  const lines = linesOf(bytes)
  const { keyspringBackup: version, items: count } = parseLine(lines.next().value ?? "")
  if (typeof version !== "number" || typeof count !== "number") {
    throw new InputError("This is not a Keyspring backup. To open a single document, use Import")
  }
  if (version > VERSION) {
    throw new NewerVersionError(`This backup is version ${version}. Update Keyspring to restore it`)
  }
  const items = Array.from(lines, readItem).filter((item) => item !== undefined)
  return { items, missing: Math.max(0, count - items.length) }
}
