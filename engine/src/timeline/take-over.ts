import { computedStyle } from "../dom/pseudo-element.ts"
import { readEasing } from "../easing/parse.ts"
import { portableEasing } from "../easing/portable.ts"
import { stateOf } from "../element/state.ts"
import { lerp } from "../math.ts"
import { physicsOf, type Ease } from "../timing/segment.ts"
import { readBrowserColor } from "../values/browser-color.ts"
import { CHANNELS } from "../values/channels.ts"
import { createMixer } from "../values/mixer.ts"
import { toCssName, toCssValue } from "../values/properties.ts"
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

/** As `movingValueOf`. A spring may swing a radius or a size below 0, and the browser then shows its limit. */
export function movingOnScreen(element: Element, property: string): MovingValue | undefined {
  const moving = movingValueOf(element, property)
  const name = toCssName(property)
  if (
    !moving ||
    CHANNELS[property] ||
    globalThis.CSS?.supports?.(name, toCssValue(property, moving.value)) !== false
  )
    return moving
  return { value: computedStyle(element).getPropertyValue(name), velocity: [] }
}

/** The part of a curve's time over which it turns from the velocity that it was handed to its own. */
const TURN = 0.3

/** Whether the first segment of `track` begins at once, and leads to a known value. */
function setsOutAtOnce({ keyframes: [first, second], delay }: ElementTrack): boolean {
  return second.value !== null && second.time > first.time && !first.time && !delay
}

/** The value from which a move to `to` starts, and the velocity of `moving` along that move, in travels a second. */
function launch(moving: MovingValue, to: Value, property: string): { value: Value; velocity: number } {
  let { value } = moving
  // With nowhere to go, a velocity in travels says nothing, so the move is given a sliver of travel.
  if (typeof value === "number" && moving.velocity[0] && Math.abs(value - +to) < 1e-6) value += 2e-6
  const [start = [], end = []] = createMixer([value, to], property, readBrowserColor)?.rows ?? []
  const travel = start.length === moving.velocity.length ? start.map((from, slot) => end[slot] - from) : []
  const dot = (other: number[]): number => travel.reduce((sum, part, slot) => sum + part * other[slot], 0)
  return { value, velocity: dot(moving.velocity) / dot(travel) }
}

/** `track`, starting from `moving` in place of its first value. If it opens with a spring, that keeps the velocity. */
export function continueFrom(track: ElementTrack, moving: MovingValue | undefined): ElementTrack {
  const [first, second, ...rest] = track.keyframes
  if (!moving || !second) return track
  if (typeof first.ease !== "object" || !setsOutAtOnce(track))
    return { ...track, keyframes: [{ ...first, value: moving.value }, second, ...rest] }
  const { value, velocity } = launch(moving, second.value!, track.property)
  const ease: Ease = velocity
    ? { ...physicsOf(first.ease, second.time), type: "spring", velocity }
    : first.ease
  return { ...track, keyframes: [{ ...first, value, ease }, second, ...rest] }
}

/** As `continueFrom`, and a curve keeps the velocity too: it sets out at that speed, and bends into its own shape. */
export function withMomentum(track: ElementTrack, moving: MovingValue | undefined): ElementTrack {
  const [first, second, ...rest] = track.keyframes
  const { ease: easing = "linear" } = first
  const isCurve = typeof easing === "string" && !easing.startsWith("step")
  if (!moving || !second || !isCurve || !setsOutAtOnce(track)) return continueFrom(track, moving)
  const { value, velocity } = launch(moving, second.value!, track.property)
  if (!velocity) return continueFrom(track, moving)
  const curve = readEasing(portableEasing(easing))
  const ease = (progress: number): number => {
    const turned = Math.min(progress / TURN, 1)
    return lerp(velocity * second.time * progress, curve(progress), turned * turned * (3 - 2 * turned))
  }
  return { ...track, keyframes: [{ ...first, value, ease }, second, ...rest] }
}
