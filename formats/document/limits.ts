import { InputError } from "./input-error.ts"

/** The most that a reader accepts. Each lies far above real use. */
export const LIMITS = {
  bytes: 25_000_000,
  keyframes: 200_000,
  layers: 50_000,
  /** Layers within layers, and elements within a markup layer. */
  nesting: 64,
  /** Any time or duration. */
  seconds: 1_000_000,
} as const

/** Refuses input of `bytes` bytes before any work is spent on it. */
export function checkSize(bytes: number): void {
  if (bytes <= LIMITS.bytes) return
  throw new InputError(`The input is larger than ${LIMITS.bytes / 1e6} MB, the most that Keyspring reads`)
}
