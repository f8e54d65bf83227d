import { useSyncExternalStore } from "react"

// The playhead moves every frame, so it lives outside React: views subscribe and write to the DOM themselves.
let time = 0
const listeners = new Set<(time: number) => void>()

export const playhead = {
  get time(): number {
    return time
  },
  set(next: number): void {
    if (next === time) return
    time = next
    for (const listener of listeners) listener(time)
  },
  /** Calls `listener` now and after every move. Returns the function that stops it. */
  follow(listener: (time: number) => void): () => void {
    listeners.add(listener)
    listener(time)
    return () => void listeners.delete(listener)
  },
}

/** As often as a person can read a number that is changing. */
const READING_INTERVAL_MS = 120

const readers = new Set<() => void>()
let readTime = 0
let pause: ReturnType<typeof setTimeout> | undefined

function tellReaders(): void {
  pause = undefined
  if (readTime === time) return
  readTime = time
  if (readers.size) pause = setTimeout(tellReaders, READING_INTERVAL_MS)
  for (const notify of readers) notify()
}

listeners.add(() => pause ?? tellReaders())

function subscribeSlowly(notify: () => void): () => void {
  readers.add(notify)
  return () => readers.delete(notify)
}

/**
 * The playhead for form fields: at once after a single move, and a few times a second while it keeps moving.
 * A field that shows the same at any time passes `false`, and gets 0.
 */
export function useReadableTime(follows: boolean): number {
  return useSyncExternalStore(
    subscribeSlowly,
    () => (follows ? readTime : 0),
    () => 0,
  )
}
