/** Refuses a wrong argument. The prefix tells a developer whose message it is. */
export function fail(message: string): never {
  throw new Error(`Keyspring: ${message}`)
}

/** Reports a mistake that the page can live with. */
export function warn(message: string): void {
  console.warn(`Keyspring: ${message}`)
}
