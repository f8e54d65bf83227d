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

function subscribeSlowly(notify: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  let reported = time
  const report = (): void => {
    timer = undefined
    if (reported === time) return
    readTime = reported = time
    timer = setTimeout(report, READING_INTERVAL_MS)
    notify()
  }
  readTime = time
  const stop = playhead.follow(() => timer ?? report())
  return () => {
    clearTimeout(timer)
    stop()
  }
}

let readTime = 0

/** The playhead for form fields: at once after a single move, and a few times a second while it keeps moving. */
export function useReadableTime(): number {
  return useSyncExternalStore(
    subscribeSlowly,
    () => readTime,
    () => 0,
  )
}
