import type { EasingReader } from "../easing/curve.ts"
import { stateOf } from "../element/state.ts"
import { shiftKeyframes } from "../timing/keyframes.ts"
import type { SourceKeyframe } from "../timing/segment.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { cssPropertyOf } from "../values/channels.ts"
import type { Value } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { solveCached, type NamedTrack } from "./solve-cached.ts"

/** One property of one element, and the keyframes to play on it. */
export interface ElementTrack<Content = Value | null> {
  element: Element
  property: string
  keyframes: readonly SourceKeyframe<Content>[]
  /** Seconds by which the keyframes are late. */
  delay?: number
}

/** A track that has no `null` among its values. */
export type KnownTrack = ElementTrack<Value>

export type PreparedBinding = Pick<Binding, "state" | "delay" | "source">

const solvedForAnimate = /* @__PURE__ */ new WeakMap<object, NamedTrack>()

/** Each element's tracks. Of two for one property, the later counts. */
function groupByElement(tracks: readonly KnownTrack[]): Map<Element, KnownTrack[]> {
  const byElement = new Map<Element, KnownTrack[]>()
  for (const track of tracks) {
    if (!track.keyframes.length) continue
    const own = byElement.get(track.element) ?? []
    const twin = own.findIndex((other) => other.property === track.property)
    own[twin < 0 ? own.length : twin] = track
    byElement.set(track.element, own)
  }
  return byElement
}

/** Unlike transform lists cannot be baked beside channels, so a plain transform is added after them. */
function splitOffTransform(source: NamedTrack[]): NamedTrack[][] {
  const plain = source.find(({ property }) => property === "transform")
  const others = source.filter((track) => track !== plain)
  const isShared = others.some(({ property }) => cssPropertyOf(property) === "transform")
  return plain && isShared ? [others, [plain]] : [source]
}

/** Solves `tracks` and sorts them by element. It changes nothing, so a wrong track leaves the page as it was. */
export function prepareBindings(tracks: readonly KnownTrack[], readEasing?: EasingReader): PreparedBinding[] {
  // Many elements share one list of keyframes, which is then looked up by its content only once.
  // A clip's lists belong to its user, who may change them before the next call.
  const solved = readEasing ? new WeakMap<object, NamedTrack>() : solvedForAnimate
  const solve = ({ property, keyframes }: KnownTrack, shift: number): NamedTrack => {
    if (shift) return solveCached(property, shiftKeyframes(keyframes, shift), readBrowserColor, readEasing)
    if (solved.get(keyframes)?.property !== property)
      solved.set(keyframes, solveCached(property, keyframes, readBrowserColor, readEasing))
    return solved.get(keyframes)!
  }
  return [...groupByElement(tracks)].flatMap(([element, own]) => {
    const delay = Math.min(...own.map((track) => track.delay ?? 0))
    const source = own.map((track) => solve(track, (track.delay ?? 0) - delay))
    return splitOffTransform(source).map((group) => ({ state: stateOf(element), delay, source: group }))
  })
}
