// Code that depends on a condition can go several ways. A clip has no conditions, so each way becomes a clip.
import type { Group, Place } from "./place.ts"
import { Choice, createFields, isFields, type Known } from "./values/known.ts"

/** A target's values lie at most this far inside a call's arguments or an element's props. */
const DEEPEST = 4

export const EACH_WAY =
  "This depends on a condition in the code. Each way is a clip, and only the first has a trigger"

/** How many ways `value` can go. */
export function countWays(value: Known, depth = 0): number {
  if (value instanceof Choice) return value.options.length
  const parts =
    depth < DEEPEST && (Array.isArray(value) || isFields(value)) ? Object.values<Known>(value) : []
  return parts.reduce<number>((most, part) => Math.max(most, countWays(part, depth + 1)), 1)
}

/** `value` as it is on one way: `{ x: on ? 100 : 0 }` is `{ x: 100 }` on the first and `{ x: 0 }` on the second. */
export function sideOf(value: Known, side: number, depth = 0): Known {
  if (value instanceof Choice)
    return sideOf(value.options[Math.min(side, value.options.length - 1)], side, depth)
  if (depth >= DEEPEST) return value
  if (Array.isArray(value)) return value.map((item) => sideOf(item, side, depth + 1))
  if (!isFields(value)) return value
  const fields = createFields(value)
  for (const [name, field] of Object.entries(value)) fields[name] = sideOf(field, side, depth + 1)
  const { "…": spread } = fields
  if (!isFields(spread)) return fields
  delete fields["…"]
  return createFields(fields, spread)
}

const otherWays = new WeakMap<Group, Group[]>()

/** The place for one way of a condition at `place`. Conditions of one function are taken to go the same way. */
export function placeOnWay(place: Place, side: number, line: number | undefined): Place {
  const doubts = [...place.doubts, { line, message: EACH_WAY }]
  if (!side) return { ...place, doubts }
  const groups = otherWays.get(place.group) ?? []
  otherWays.set(place.group, groups)
  groups[side] ??= { name: `${place.group.name ?? "main"}-${side + 1}`, waits: true, otherWayOf: place.group }
  return { ...place, doubts, group: groups[side], isOtherWay: true }
}

/** A call's arguments and its place, for each way that the arguments can go. */
export function waysOf(
  args: Known[],
  place: Place,
  line: number | undefined,
): [args: Known[], place: Place][] {
  const length = countWays(args)
  const argumentsOn = (side: number): Known[] => args.map((value) => sideOf(value, side))
  if (length === 1) return [[argumentsOn(0), place]]
  return Array.from({ length }, (_, side) => [argumentsOn(side), placeOnWay(place, side, line)])
}
