import type { Key, ReactElement } from "react"

/** A child that `AnimatePresence` shows. */
export interface Member {
  key: Key
  element: ReactElement
  /** Set once it leaves. Children that left in one render share it, and go from the page together. */
  departure?: Departure
}

/** The keys whose exits have ended. */
export type Departure = Set<Key>

/** Who is on show after the children have become `wanted`. A leaving child stays behind its old neighbour. */
export function nextRoster(shown: Member[], wanted: Member[], waits: boolean): Member[] {
  const keys = new Set(wanted.map(({ key }) => key))
  const departure: Departure = new Set()
  const leaving = shown.map((member) => (keys.has(member.key) ? undefined : { departure, ...member }))
  const underWay = new Set(leaving.map((member) => !member?.departure.has(member.key) && member?.departure))

  const followers = new Map<Key | undefined, Member[]>()
  let neighbour: Key | undefined
  leaving.forEach((member, index) => {
    if (!member) neighbour = shown[index].key
    else if (underWay.has(member.departure))
      followers.set(neighbour, [...(followers.get(neighbour) ?? []), member])
  })

  const shownKeys = new Set(shown.map(({ key }) => key))
  const admitted = waits && followers.size ? wanted.filter(({ key }) => shownKeys.has(key)) : wanted
  return [
    ...(followers.get(undefined) ?? []),
    ...admitted.flatMap((member) => [member, ...(followers.get(member.key) ?? [])]),
  ]
}
