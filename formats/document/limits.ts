import { InputError } from "./input-error.ts"

/** The most that a reader accepts. Each lies far above real use. */
export const LIMITS = {
  /** Code, or a document in which a repeated picture counts once. */
  bytes: 25_000_000,
  /** A document in which a repeated picture counts each time, as it does when the scene is drawn. */
  drawnBytes: 200_000_000,
  /** The text of a document before it has been parsed and measured. A string cannot be much longer. */
  fileBytes: 500_000_000,
  keyframes: 200_000,
  layers: 50_000,
  /** Layers within layers, and elements within a markup layer. */
  nesting: 64,
  /** Any time or duration. */
  seconds: 1_000_000,
} as const

/** A document that is valid, but larger than a limit allows. */
export class LimitError extends InputError {}

export function megabytes(bytes: number): string {
  return `${bytes / 1e6} MB`
}

/** How much of an input `checkSize` needs in order to tell a document from code. */
export const OPENING_BYTES = 64

/**
 * Refuses input of `bytes` bytes before any work is spent on it. If its `opening` shows it to be JSON, it may be
 * larger, since a document's size is known only once its repeated pictures have been found.
 */
export function checkSize(bytes: number, opening: string | Uint8Array = ""): void {
  if (bytes <= LIMITS.bytes) return
  const start = opening.slice(0, OPENING_BYTES)
  const isJson = /^\s*\{\s*"/.test(typeof start === "string" ? start : new TextDecoder().decode(start))
  const limit = isJson ? LIMITS.fileBytes : LIMITS.bytes
  if (bytes <= limit) return
  throw new LimitError(`The input is larger than ${megabytes(limit)}, the most that Keyspring reads`)
}
