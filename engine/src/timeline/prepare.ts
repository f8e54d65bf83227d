import { readBrowserColor } from "../values/browser-color.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { isMovement, toCssName } from "../values/properties.ts"
import type { Binding } from "./binding.ts"
import type { Value } from "./document.ts"
import { readOwnTransform, stateOf, type ElementState } from "./element-state.ts"
import { takeProperties } from "./ownership.ts"
import { solveCached, type NamedTrack } from "./solve-cached.ts"
import type { SourceKeyframe } from "./track.ts"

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
  const channel = CHANNELS[property]
  if (channel)
    return (
      state.channels[property] ??
      (property === "transform" ? state.own.transform?.computed : undefined) ??
      channel[1]
    )
  const name = toCssName(property)
  // A plain number inline is its own computed value, and reading it there spares a style recalculation.
  const inline = state.element.style.getPropertyValue(name)
  const text = +(inline || NaN) >= 0 ? inline : getComputedStyle(state.element).getPropertyValue(name).trim()
  return text && !Number.isNaN(+text) ? +text : text
}

/**
 * Solves `tracks` against their elements. Every style is read before any animation is made, and tracks are
 * checked before any is taken from an older playback, so that a wrong one leaves the page as it was.
 * With `heldAt`, movement stands at its first or last value and only fades remain.
 */
export function prepareBindings(tracks: readonly ElementTrack[], heldAt?: 0 | -1): PreparedBinding[] {
  const byElement = new Map<Element, ElementTrack[]>()
  const solved = new Map<ElementTrack["keyframes"], NamedTrack>()
  const solve = ({ property, keyframes }: ElementTrack, own: () => Value, shift = 0): NamedTrack => {
    const known = keyframes.map((key) => ({ ...key, time: key.time + shift, value: key.value ?? own() }))
    const track = solveCached(property, known, readBrowserColor)
    if (heldAt === undefined || !isMovement(cssPropertyOf(property))) return track
    const { value } = track.keyframes.at(heldAt) as SourceKeyframe<Value>
    return solveCached(property, [{ time: 0, value }], readBrowserColor)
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
