/** Refuses a wrong argument. The prefix tells a developer whose message it is. */
export function fail(message: string): never {
  throw new Error(`Keyspring: ${message}`)
}
