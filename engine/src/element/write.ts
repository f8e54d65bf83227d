import { stopAll, type Stop } from "../dom/listen.ts"
import { CHANNELS, channelsOf, cssPropertyOf, isTransformChannel } from "../values/channels.ts"
import { toCssName, toCssValue } from "../values/properties.ts"
import { renderProperty } from "../values/render.ts"
import type { Value, Values } from "../values/value.ts"
import { writeStyle } from "./inline.ts"
import { showRest } from "./rest.ts"
import { stateOf, type ElementState } from "./state.ts"

/** While several changes are made in one go, the elements that wait to show them. */
let waiting: Set<ElementState> | undefined

/** Brings what the element shows up to date with its channels and playbacks, even during `inOneGo`. */
export function redrawNow(state: ElementState): void {
  waiting?.delete(state)
  state.player?.redraw()
  showRest(state)
}

/** Brings what the element shows up to date with its channels and playbacks. */
export function redraw(state: ElementState): void {
  if (waiting) waiting.add(state)
  else redrawNow(state)
}

/** Runs `work`, and redraws each element that it changes only once, at its end. */
export function inOneGo<Result>(work: () => Result): Result {
  if (waiting) return work()
  const changed = (waiting = new Set())
  try {
    return work()
  } finally {
    waiting = undefined
    changed.forEach(redrawNow)
  }
}

/** A plain `transform` rests inline. If somebody else has written there since, their value replaces ours. */
export function forgetOverwrittenTransform({ element, channels, overwritten, model }: ElementState): void {
  if (
    !overwritten.transform ||
    overwritten.transform.written === element.style.transform ||
    model.replacesOwn
  )
    return
  overwritten.transform = channels.transform = undefined
}

function commitStyle({ element }: ElementState, property: string, value: Value): Stop {
  const name = toCssName(property)
  const before = element.style.getPropertyValue(name)
  writeStyle(element, name, toCssValue(property, value))
  const written = element.style.getPropertyValue(name)
  return () => {
    if (element.style.getPropertyValue(name) === written) writeStyle(element, name, before)
  }
}

function commitChannel(state: ElementState, channel: string, given: Value | undefined): Stop {
  const { channels, element, own, model } = state
  const before = channels[channel]
  // A plain transform that has come back to the element's own leaves that to the page's CSS again.
  const isOwn = channel === "transform" && given === own?.values.transform && !model.replacesOwn
  const value = (channels[channel] = isOwn ? undefined : given)
  if (!isTransformChannel(channel)) {
    const cssProperty = cssPropertyOf(channel)
    const isSet = channelsOf(cssProperty).some((name) => channels[name] !== undefined)
    writeStyle(element, toCssName(cssProperty), isSet ? renderProperty(cssProperty, channels) : "")
  }
  return () => {
    if (channels[channel] === value) commitValues(state, { [channel]: before })
  }
}

/**
 * Leaves `values` on the element, as its resting values. Channels that do nothing leave no trace.
 * Returns the undoing, which spares whatever has been written over since.
 */
export function commitValues(state: ElementState, values: Values): Stop {
  forgetOverwrittenTransform(state)
  const properties = Object.keys(values)
  const undo = properties.map((property) =>
    CHANNELS[property]
      ? commitChannel(state, property, values[property])
      : commitStyle(state, property, values[property] ?? ""),
  )
  if (properties.some((property) => CHANNELS[property])) redraw(state)
  return stopAll(undo)
}

/** Shows `values` on `element` at once, and takes those properties from any playback. */
export function setValues(element: Element, values: Values): void {
  const state = stateOf(element)
  inOneGo(() => {
    state.player?.release(Object.keys(values))
    commitValues(state, values)
  })
}
