const MOST_ENTRIES = 4000

/** A cache by text key that starts afresh when it is full, so that it never grows without bound. */
export function createMemo<Result>(): (key: string, compute: () => Result) => Result {
  const results = new Map<string, Result>()
  return (key, compute) => {
    if (!results.has(key)) {
      if (results.size >= MOST_ENTRIES) results.clear()
      results.set(key, compute())
    }
    return results.get(key) as Result
  }
}
