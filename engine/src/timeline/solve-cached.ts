import type { EasingReader } from "../easing/curve.ts"
import { createMemo } from "../memo.ts"
import type { SourceKeyframe } from "../timing/segment.ts"
import type { ColorReader } from "../values/tokens.ts"
import type { Value } from "../values/value.ts"
import { solveTrack, type SolvedTrack } from "./track.ts"

/** A solved track with a short name, by which what is compiled from it can be cached in turn. */
export interface NamedTrack extends SolvedTrack {
  id: number
}

let lastId = 0
const solved = /* @__PURE__ */ createMemo<NamedTrack>()
const functionIds = /* @__PURE__ */ new WeakMap<object, number>()

function nameFunctions(_: string, value: unknown): unknown {
  // JSON has `null` for these, which would make a wrong value equal to a right one.
  if (typeof value === "number" && !Number.isFinite(value)) return `${value}`
  if (typeof value !== "function") return value
  if (!functionIds.has(value)) functionIds.set(value, ++lastId)
  return functionIds.get(value)
}

/** Text that is the same for equal data. Functions are equal only to themselves. */
export function contentKey(data: unknown): string {
  return JSON.stringify(data, nameFunctions)
}

/** Solves equal tracks once. They are compared by content, since callers may change a document between calls. */
export function solveCached(
  property: string,
  keyframes: readonly SourceKeyframe<Value>[],
  readColor: ColorReader,
  readEasing?: EasingReader,
): NamedTrack {
  return solved(`${property} ${!readEasing} ${contentKey(keyframes)}`, () => ({
    ...solveTrack(property, copyKeyframes(keyframes), readColor, readEasing),
    id: ++lastId,
  }))
}

function copyKeyframes(keyframes: readonly SourceKeyframe<Value>[]): SourceKeyframe<Value>[] {
  return keyframes.map(({ time, value, ease }) => ({
    time,
    value,
    ease: typeof ease === "object" ? { ...ease } : ease,
  }))
}
