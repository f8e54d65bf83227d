// Editing the source may change its own motion too. That change is carried over wherever the user has not tuned
// the same thing: a three-way merge, as in version control, in which the user's side wins.
import type { Clip, Track } from "keyspring"
import { round } from "keyspring/studio"
import { withFields } from "../edits/fields.ts"
import { trackId } from "../edits/key-selection.ts"

/** Equal for values that a saved file would hold alike. */
function spell(value: unknown): string | undefined {
  return JSON.stringify(value, (_, part: unknown) => {
    if (typeof part === "number") return round(part, 6)
    const isObject = part && typeof part === "object" && !Array.isArray(part)
    return isObject ? Object.fromEntries(Object.entries(part).sort(([a], [b]) => a.localeCompare(b))) : part
  })
}

/** The user's value, unless that is still what the old source gave. */
function choose<Value>(users: Value, old: Value, next: Value): Value {
  return spell(users) === spell(old) && spell(old) !== spell(next) ? next : users
}

function mergeLists<Item>(
  [users, olds, nexts]: Item[][],
  keyOf: (item: Item) => string,
  merge: (users?: Item, old?: Item, next?: Item) => Item | undefined,
): Item[] {
  const sides = [users, olds, nexts].map((items) => new Map(items.map((item) => [keyOf(item), item])))
  const keys = new Set([...users, ...nexts].map(keyOf))
  return [...keys].flatMap((key) => merge(...sides.map((side) => side.get(key))) ?? [])
}

function mergeClip(users?: Clip, old?: Clip, next?: Clip): Clip | undefined {
  if (!users || !next) return choose(users, old, next)
  const tracks = mergeLists<Track>([users.tracks, old?.tracks ?? [], next.tracks], trackId, choose)
  const field = <Name extends keyof Clip>(name: Name): Clip[Name] | undefined =>
    choose<Clip[Name] | undefined>(users[name], old?.[name], next[name])
  return withFields(users, {
    tracks,
    duration: field("duration"),
    repeat: field("repeat"),
    alternate: field("alternate"),
    trigger: field("trigger"),
    replaces: next.replaces,
  })
}

function isAlike(first: Clip, second: Clip): boolean {
  const [one, other] = [first, second].map(({ trigger, tracks, repeat }) =>
    spell([trigger?.type, trigger?.layer, repeat, tracks.map(trackId)]),
  )
  return one === other
}

/** The document's clips, with what differs between those of the old source and of the new. */
export function mergeClips(users: Clip[], old: Clip[], next: Clip[]): Clip[] {
  const moving = (clips: Clip[]): Clip[] => clips.filter(({ tracks }) => tracks.length)
  // A clip is named after an element, so renaming that renames the clip, which is still the same one.
  const named = moving(next).map((clip) => {
    const isGone = ({ name }: Clip): boolean => !next.some((other) => other.name === name)
    const twin =
      !old.some(({ name }) => name === clip.name) &&
      moving(old)
        .filter(isGone)
        .find((other) => isAlike(other, clip))
    return twin ? { ...clip, name: twin.name } : clip
  })
  const merged = mergeLists([users, moving(old), named], ({ name }) => name, mergeClip)
  return merged.length ? merged : [{ name: "main", tracks: [] }]
}
