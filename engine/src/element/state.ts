import type { Point } from "../dom/geometry.ts"
import type { Arrangement } from "../values/channels.ts"
import type { Values } from "../values/value.ts"
import { BESIDE_OWN, type ChannelModel } from "./model.ts"

export type StyledElement = Element & ElementCSSInlineStyle

/** What the page's own CSS gave an element's transform properties when they were last read. */
export interface OwnTransform {
  /** The computed value of each. One that something else was animating is missing. */
  values: Record<string, string | undefined>
  /** The page's CSS has transitions on the element. */
  transitions: boolean
}

/** An inline declaration that Keyspring has written over. */
export interface Overwritten {
  before: string
  written: string
}

/** Rewrites the `transform` that channels come to. It gets them with their units, and that `transform`. */
export type TransformTemplate = (channels: Record<string, string>, generated: string) => string

/** The playbacks of an element, as far as the code that holds its resting values must know them. */
export interface Player {
  /** The transform channels that they move. */
  channels: string[]
  /** The arrangement that they need to reach the compositor, where the usual ones would keep them off it. */
  arrangement?: Arrangement
  /** The CSS properties that their native animations draw, resting channels included. */
  drawn: string[]
  /** The present values of the channels that they leave to script. */
  scripted?: Values
  animations(): Animation[]
  /** Takes `properties` from them, and leaves the present values. */
  release(properties: string[]): void
  /** Brings their animations up to date with the element's state. */
  redraw(): void
}

/** What Keyspring knows about one element. Channels cannot be read back from CSS, so they are kept here. */
export interface ElementState {
  element: StyledElement
  model: ChannelModel
  /** The channels that were set, or that finished playbacks left. */
  channels: Values
  own?: OwnTransform
  /** The point that it turns about, where that cannot be its `transform-origin`. */
  pivot?: Point
  template?: TransformTemplate
  /** By CSS property, the effect that adds the resting channels to the element's own value, and what it adds. */
  holds: Record<string, [Animation, string] | undefined>
  overwritten: Record<string, Overwritten | undefined>
  /** Set by the first playback, so that code which only sets values does not bundle the compiler. */
  player?: Player
}

const states = /* @__PURE__ */ new WeakMap<Element, ElementState>()

export function stateOf(element: Element): ElementState {
  let state = states.get(element)
  if (!state) {
    state = { element: element as StyledElement, model: BESIDE_OWN, channels: {}, holds: {}, overwritten: {} }
    states.set(element, state)
  }
  return state
}
