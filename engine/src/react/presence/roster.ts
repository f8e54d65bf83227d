import type { Key, ReactElement } from "react"

/** A child that `AnimatePresence` shows. */
export interface RosterEntry {
  key: Key
  element: ReactElement
  /** Set once it leaves. Children that left in one render share it, and go from the page together. */
  departure?: Departure
}

/** The keys whose exits have ended. */
export type Departure = Set<Key>

/** Who is on show after the children have become `wanted`. A leaving child stays behind its old neighbour. */
export function nextRoster(shown: RosterEntry[], wanted: RosterEntry[], waits: boolean): RosterEntry[] {
  const keys = new Set(wanted.map(({ key }) => key))
  const departure: Departure = new Set()
  const leaving = shown.map((entry) => (keys.has(entry.key) ? undefined : { departure, ...entry }))
  const underWay = new Set(leaving.map((entry) => !entry?.departure.has(entry.key) && entry?.departure))

  const followers = new Map<Key | undefined, RosterEntry[]>()
  let neighbour: Key | undefined
  leaving.forEach((entry, index) => {
    if (!entry) neighbour = shown[index].key
    else if (underWay.has(entry.departure))
      followers.set(neighbour, [...(followers.get(neighbour) ?? []), entry])
  })

  const shownKeys = new Set(shown.map(({ key }) => key))
  const admitted = waits && followers.size ? wanted.filter(({ key }) => shownKeys.has(key)) : wanted
  return [
    ...(followers.get(undefined) ?? []),
    ...admitted.flatMap((entry) => [entry, ...(followers.get(entry.key) ?? [])]),
  ]
}
