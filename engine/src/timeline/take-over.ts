import { stateOf } from "../element/state.ts"
import { physicsOf } from "../timing/segment.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { createMixer } from "../values/mixer.ts"
import type { Value } from "../values/value.ts"
import { shownValue, type ElementPlayer } from "./player.ts"
import type { ElementTrack } from "./prepare.ts"
import { rowAt, segmentAt } from "./track.ts"

/** Short enough to be an instant, and long enough to keep digits when differences are taken over it. */
const MOMENT = 1e-5

/** A value that a playback is moving. */
export interface MovingValue {
  value: Value
  /** How fast each of the value's numbers changes, a second. */
  velocity: number[]
}

/** What a playback is showing of `property`, worked out from its source track and not from the compiled form. */
export function movingValueOf(element: Element, property: string): MovingValue | undefined {
  const owner = (stateOf(element).player as ElementPlayer | undefined)?.ownerOf(property)
  if (!owner) return
  const [binding, track] = owner
  const [time, rate] = binding.schedule.present()
  const moment = time - binding.delay
  const segment = segmentAt(track, moment)
  const isSmooth = segment?.mixer && segment === segmentAt(track, moment + MOMENT)
  const later = isSmooth ? rowAt(track, moment + MOMENT) : []
  const velocity = isSmooth
    ? rowAt(track, moment).map((now, slot) => ((later[slot] - now) / MOMENT) * rate)
    : []
  return { value: shownValue(binding, track, time), velocity }
}

/** `track`, starting from `moving` in place of its first value. If it opens with a spring, that keeps the velocity. */
export function continueFrom(track: ElementTrack, moving: MovingValue | undefined): ElementTrack {
  const [first, second, ...rest] = track.keyframes
  if (!moving || !second) return track
  let { value } = moving
  let { ease } = first
  if (
    typeof ease === "object" &&
    second.value !== null &&
    second.time > first.time &&
    !first.time &&
    !track.delay
  ) {
    // With nowhere to go, a velocity in travels says nothing, so the spring is given a sliver of travel.
    if (typeof value === "number" && moving.velocity[0] && Math.abs(value - +second.value) < 1e-6)
      value += 2e-6
    const [from = [], to = []] =
      createMixer([value, second.value], track.property, readBrowserColor)?.rows ?? []
    const travel = from.length === moving.velocity.length ? from.map((start, slot) => to[slot] - start) : []
    const dot = (other: number[]): number => travel.reduce((sum, part, slot) => sum + part * other[slot], 0)
    const velocity = dot(moving.velocity) / dot(travel)
    if (velocity) ease = { ...physicsOf(ease, second.time - first.time), type: "spring", velocity }
  }
  return { ...track, keyframes: [{ ...first, value, ease }, second, ...rest] }
}
