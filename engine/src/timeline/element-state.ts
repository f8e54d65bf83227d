import { withoutOverlays } from "../native/overlay.ts"
import type { Binding } from "./binding.ts"
import { CHANNELS, channelsOf, cssPropertyOf, renderProperty } from "../values/channels.ts"
import { toCssName } from "../values/properties.ts"
import type { Values } from "../values/value.ts"

export type StyledElement = Element & ElementCSSInlineStyle

/** What an element's transform property was before Keyspring touched it, and what Keyspring last left there. */
interface OwnTransform {
  computed: string
  inline: string
  written: string
}

/** What Keyspring knows about one element. Channels cannot be read back from CSS, so they are kept here. */
export interface ElementState {
  element: StyledElement
  /** The playbacks that show on it, in the order in which the browser composites them. */
  bindings: Binding[]
  /** The channels that finished playbacks left. */
  channels: Values
  own: Record<string, OwnTransform | undefined>
  /** Set by the first playback, so that code which only sets values does not bundle the compiler. */
  overrule?(state: ElementState, properties: string[], write: () => void): void
}

const states = /* @__PURE__ */ new WeakMap<Element, ElementState>()

export function stateOf(element: Element): ElementState {
  let state = states.get(element)
  if (!state)
    states.set(element, (state = { element: element as StyledElement, bindings: [], channels: {}, own: {} }))
  return state
}

/** Whether the playing channels of `cssProperty` must be laid over the element's own value of it. */
export function isTransform(cssProperty: string): boolean {
  return /^(translate|rotate|scale|transform)$/.test(cssProperty)
}

let trustsReadings = false

/** Runs `work`, which starts many playbacks, on the own transforms that were read just before it. */
export function withoutRereading(work: () => void): void {
  trustsReadings = true
  try {
    work()
  } finally {
    trustsReadings = false
  }
}

/** Learns the element's own value beneath the channel `property`. It reads styles, so call it before any write. */
export function readOwnTransform(state: ElementState, property: string, computed: CSSStyleDeclaration): void {
  const cssProperty = cssPropertyOf(property)
  const own = state.own[cssProperty]
  if (!CHANNELS[property] || (own && trustsReadings) || !isTransform(cssProperty)) return
  const inline = state.element.style.getPropertyValue(cssProperty)
  const isPlaying = state.bindings.some(({ tracks }) =>
    tracks.some((track) => cssPropertyOf(track.property) === cssProperty),
  )
  if (own && (isPlaying || (inline === own.written && inline !== own.inline))) return
  // Somebody else has written the property since, and their value replaces what was left there.
  if (own && inline !== own.written)
    for (const channel of channelsOf(cssProperty)) delete state.channels[channel]
  state.own[cssProperty] = {
    computed: withoutOverlays(() => computed.getPropertyValue(cssProperty)) || "none",
    inline,
    written: inline,
  }
}

/**
 * Writes `values` to the element's inline style. Channels that do nothing leave no trace.
 * Returns the undoing, which spares whatever has been written over since.
 */
export function commitValues(state: ElementState, values: Values): () => void {
  const { style } = state.element
  const undo = Object.keys(values).map((property) => {
    const cssProperty = cssPropertyOf(property)
    const name = toCssName(cssProperty)
    if (!CHANNELS[property]) {
      const before = style.getPropertyValue(name)
      style.setProperty(name, renderProperty(property, values))
      const written = style.getPropertyValue(name)
      return () => style.getPropertyValue(name) === written && style.setProperty(name, before)
    }
    const before = state.channels[property]
    const own = state.own[cssProperty]
    state.channels[property] = values[property]
    const isIdle = channelsOf(cssProperty).every((channel) => {
      const value = state.channels[channel]
      if (channel === "transform") return value === undefined || value === own?.computed
      return value === undefined || (own && parseFloat(`${value}`) === CHANNELS[channel]?.[1])
    })
    style.setProperty(
      name,
      isIdle ? (own?.inline ?? "") : renderProperty(cssProperty, state.channels, own?.computed),
    )
    if (own) own.written = style.getPropertyValue(name)
    return () => state.channels[property] === values[property] && commitValues(state, { [property]: before })
  })
  return () => undo.forEach((step) => step())
}
