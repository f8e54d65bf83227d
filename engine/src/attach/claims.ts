import { computedStyle } from "../dom/pseudo-element.ts"
import { restingValue } from "../element/read.ts"
import { stateOf, type ElementState } from "../element/state.ts"
import { commitValues } from "../element/write.ts"
import type { Clip, StateGroup } from "../timeline/document.ts"
import type { ElementTrack } from "../timeline/prepare.ts"
import { movingValueOf } from "../timeline/take-over.ts"
import { CHANNELS } from "../values/channels.ts"
import { toCssName } from "../values/properties.ts"
import type { Value } from "../values/value.ts"

/** What the clips of one document have asked of one property of one element. */
export interface Claims {
  /** Its value before any of them played. */
  own(): Value
  restore(): void
  /** Where the last clip that is not held left it. */
  left?: Value
  /** The clips that hold it now, oldest first, each with its last value. */
  held: Map<object, Value>
  /** Where the present state of each group leaves it, by the group's place. A pose outranks a held clip. */
  poses: (Value | undefined)[]
  /** Where the oldest of those started. */
  start?: Value | null
  /** The page has rules of its own for the states that move it, as pasted markup does. */
  isShared?: boolean
  /** Starts the endless clip again that a held one has taken it from. */
  resume?(): void
}

/** Returns what puts back the inline value that `property` has now. */
function rememberInline(state: ElementState, property: string): () => void {
  const channel = state.channels[property]
  const inline = state.element.style.getPropertyValue(toCssName(property))
  return () => {
    if (CHANNELS[property]) commitValues(state, { [property]: channel })
    else state.element.style.setProperty(toCssName(property), inline)
  }
}

/** Whether anything that a document does may go back to an element's own value, or start from it. */
export function asksForOwnValues(clips: Clip[], groups: readonly StateGroup[]): boolean {
  const asks = ({ trigger, replaces, tracks }: Clip): unknown =>
    trigger?.when ||
    replaces ||
    tracks.some(({ keyframes }) => !keyframes[1] || keyframes.some(({ value }) => value === null))
  return groups.length > 0 || clips.some(asks)
}

/** Reading an element's own value makes the browser work out its styles. Unless `readsNow`, it waits for a need. */
export function createClaims({ element, property }: ElementTrack, readsNow: boolean): Claims {
  const state = stateOf(element)
  let value: Value | undefined
  const own = (): Value => (value ??= restingValue(state, property))
  if (readsNow) own()
  return { own, restore: rememberInline(state, property), held: new Map(), poses: [] }
}

/** The value that a state gives the property. Of several groups, the last has the say. */
export function poseOf({ poses }: Claims): Value | undefined {
  return poses.findLast((pose) => pose !== undefined)
}

/** Where the property comes to rest, given all that has been asked of it. */
export function destinationOf(claims: Claims): Value {
  return poseOf(claims) ?? [...claims.held.values()].at(-1) ?? claims.left ?? claims.own()
}

/** Leaves a property to the page's CSS if that says the same, since an inline value would hide its other states. */
export function handBack({ element, property }: ElementTrack, { restore }: Claims): void {
  const state = stateOf(element)
  if (movingValueOf(element, property) || (CHANNELS[property] && property !== "transform")) return
  const read = (): string => computedStyle(element).getPropertyValue(toCssName(property))
  const [shown, keep] = [read(), rememberInline(state, property)]
  restore()
  if (read() !== shown) keep()
}
