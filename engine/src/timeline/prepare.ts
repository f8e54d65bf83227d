import { readOwnTransform, stateOf, type ElementState } from "./element-state.ts"
import type { SourceKeyframe } from "../timing/segment.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { toCssName, unitOf } from "../values/properties.ts"
import type { Value } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { takeProperties } from "./ownership.ts"
import { solveCached, type NamedTrack } from "./solve-cached.ts"

/** One property of one element, and the keyframes to play on it. */
export interface ElementTrack {
  element: Element
  property: string
  keyframes: readonly SourceKeyframe[]
  /** Seconds by which the keyframes are late. */
  delay?: number
}

export type PreparedBinding = Pick<Binding, "state" | "delay" | "source">

/** The value that `property` has on the element while nothing plays it. */
export function restingValue(state: ElementState, property: string): Value {
  if (CHANNELS[property] && property !== "transform") return state.channels[property] ?? CHANNELS[property][1]
  const computed = getComputedStyle(state.element)
  if (property === "transform") {
    readOwnTransform(state, property, computed)
    return state.channels.transform ?? state.own.transform!.computed
  }
  const name = toCssName(property)
  const inline = state.element.style.getPropertyValue(name)
  // Reading a plain number inline spares a style recalculation. Grid tracks would be computed to pixels, which do not mix with `fr`.
  const text = /^[\d.]+$|\dfr/.test(inline) ? inline : computed.getPropertyValue(name).trim()
  const number = +(text.replace(unitOf(property), "") || NaN)
  return Number.isNaN(number) ? text : number
}

/**
 * Solves `tracks` against their elements. Every style is read before any animation is made, and tracks are
 * checked before any is taken from an older playback, so that a wrong one leaves the page as it was.
 */
export function prepareBindings(tracks: readonly ElementTrack[]): PreparedBinding[] {
  const byElement = new Map<Element, ElementTrack[]>()
  const solved = new Map<ElementTrack["keyframes"], NamedTrack>()
  const solve = ({ property, keyframes }: ElementTrack, own: () => Value, shift = 0): NamedTrack => {
    const known = keyframes.map((key) => ({ ...key, time: key.time + shift, value: key.value ?? own() }))
    return solveCached(property, known, readBrowserColor)
  }
  for (const track of tracks) {
    const { element, keyframes, property } = track
    if (!keyframes.length) continue
    if (solved.get(keyframes)?.property !== property)
      solved.set(
        keyframes,
        solve(track, () => 0),
      )
    const own = byElement.get(element) ?? []
    const twin = own.findIndex((other) => other.property === property)
    own[twin < 0 ? own.length : twin] = track
    byElement.set(element, own)
  }
  for (const [element, own] of byElement) takeProperties(stateOf(element), own)

  return [...byElement].flatMap(([element, own]) => {
    const state = stateOf(element)
    const computed = getComputedStyle(element)
    const delay = Math.min(...own.map((track) => track.delay ?? 0))
    const source = own.map((track) => {
      readOwnTransform(state, track.property, computed)
      const shift = (track.delay ?? 0) - delay
      const shared = solved.get(track.keyframes)
      const isShared =
        shared?.property === track.property && !shift && track.keyframes.every(({ value }) => value !== null)
      return isShared ? shared : solve(track, () => restingValue(state, track.property), shift)
    })
    // Unlike transform lists cannot be baked beside channels, so a plain transform is added after them.
    const plain = source.filter(({ property }) => property === "transform")
    const isSplit =
      plain.length && source.filter(({ property }) => cssPropertyOf(property) === "transform").length > 1
    const groups = isSplit ? [source.filter((track) => track !== plain[0]), plain] : [source]
    return groups.map((group) => ({ state, delay, source: group }))
  })
}
