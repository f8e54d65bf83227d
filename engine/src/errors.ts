/** Refuses a wrong argument. The prefix tells a developer whose message it is. */
export function fail(message: string): never {
  throw new Error(`Keyspring: ${message}`)
}

/** Reports a mistake that the page can live with. */
export function warn(message: string): void {
  console.warn(`Keyspring: ${message}`)
}

/** Reports an error without stopping the work at hand. jsdom has no `reportError`. */
export function reportFault(error: unknown): void {
  ;(globalThis.reportError ?? console.error)(error)
}

declare const process: { env: { NODE_ENV?: string } }

const warned = /* @__PURE__ */ new Set<string>()

function warnOnce(message: string): void {
  if (!warned.has(message)) warn(message)
  warned.add(message)
}

/** Reports a doubtful option once, and only to its developer. */
export function warnInDevelopment(message: string): void {
  try {
    if (process.env.NODE_ENV !== "production") warnOnce(message)
  } catch {
    // Without a bundler there is no `process`, and nothing says that this is production.
    warnOnce(message)
  }
}

/** Runs `work` where an error would unmount the user's app, and gives nothing if one of its options is refused. */
export function tolerate<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch (error) {
    warnInDevelopment(`${(error as Error).message}`.replace(/^Keyspring: /, ""))
  }
}
