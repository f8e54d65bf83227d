import { useSyncExternalStore } from "react"

/** Small things that the user keeps by name, in the browser's local storage. */
export interface NamedRecords<Item> {
  /** Those that can be read, in the order of their names. One that cannot is left where it is. */
  useAll(): Item[]
  /** Stores `text`, in place of any of that name, and says whether the browser allowed it. */
  save(name: string, text: string): boolean
  names(): string[]
  /** The text of each by its name, whether or not it can be read. */
  texts(): Map<string, string>
  remove(name: string): void
}

/** Each is a record of its own, so that two tabs never overwrite each other's and none can spoil the rest. */
export function createNamedRecords<Item>(
  prefix: string,
  read: (text: string, name: string) => Item | undefined,
): NamedRecords<Item> {
  const changeEvent = `${prefix}change`
  const none: Item[] = []
  let cached: Item[] | undefined

  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work()
    } catch {
      return undefined
    }
  }
  const names = (): string[] =>
    (attempt(() => Object.keys(localStorage)) ?? [])
      .filter((key) => key.startsWith(prefix))
      .map((key) => key.slice(prefix.length))
  const texts = (): Map<string, string> =>
    new Map(names().map((name) => [name, localStorage.getItem(prefix + name) ?? ""]))
  const readAll = (): Item[] =>
    [...texts()]
      .sort(([a], [b]) => a.localeCompare(b))
      .flatMap(([name, text]) => attempt(() => read(text, name)) ?? [])

  const subscribe = (notify: () => void): (() => void) => {
    const listening = new AbortController()
    const refresh = (): void => {
      cached = undefined
      notify()
    }
    for (const type of ["storage", changeEvent]) addEventListener(type, refresh, listening)
    refresh()
    return () => listening.abort()
  }
  const change = (work: () => void): boolean =>
    attempt(() => {
      work()
      return dispatchEvent(new Event(changeEvent))
    }) ?? false

  return {
    useAll: () =>
      useSyncExternalStore(
        subscribe,
        () => (cached ??= readAll()),
        () => none,
      ),
    save: (name, text) => change(() => localStorage.setItem(prefix + name, text)),
    names,
    texts,
    remove: (name) => void change(() => localStorage.removeItem(prefix + name)),
  }
}
