import { canAnimate } from "../dom/support.ts"
import { inFlight } from "../native/overlay.ts"
import {
  activeChannels,
  APART,
  arrangementBeside,
  channelsOf,
  INSIDE,
  type Arrangement,
} from "../values/channels.ts"
import { ALIASES, type Aliases } from "../values/names.ts"
import { renderProperty } from "../values/render.ts"
import type { Value, Values } from "../values/value.ts"
import type { ElementState, TransformTemplate } from "./state.ts"

/** How an element's channels meet the transforms that the page's CSS gives it. */
export interface ChannelModel {
  aliases: Aliases
  /** Channels take the place of the element's own `transform`. Otherwise they are added to it. */
  replacesOwn: boolean
  /** Every channel, in the order in which they apply. */
  order: Arrangement
  /** Where a channel that the element has no value for starts. Defaults to the value at which it does nothing. */
  startOf?(element: Element, channel: string): Value | undefined
  /** Where the channels go, as the element is now. Every arrangement that it gives must look the same. */
  arrange(state: ElementState): Arrangement
  /** `values` as a `transform` that stands in place of the element's own. */
  replace(values: Values, arrangement: Arrangement, template?: TransformTemplate): string
}

/** Whether the element has a value for `channel`, at rest or in motion. */
export function hasChannel({ channels, player }: ElementState, channel: string): boolean {
  return channels[channel] !== undefined || !!player?.channels.includes(channel)
}

/** Whether the element's own `transform` has no part in what it shows. */
export function replacesOwnTransform(state: ElementState): boolean {
  return state.model.replacesOwn || hasChannel(state, "transform")
}

/** Whether turning and scaling give the same picture in their own CSS properties as inside the element's `transform`. */
function fitsApart({ element, own, pivot }: ElementState): boolean {
  const { rotate, scale, transform } = own?.values ?? {}
  if (!rotate || !scale || !transform || pivot || inFlight.has(element)) return false
  // A `rotate` with an axis, or a `scale` that differs by axis, has more than one part.
  return arrangementBeside(transform) === APART && !`${rotate}${scale}`.includes(" ")
}

/** Whatever the page's CSS says stays in effect. An element turns and scales inside it, and moves outside it. */
export const BESIDE_OWN: ChannelModel = {
  aliases: ALIASES,
  replacesOwn: false,
  order: /* @__PURE__ */ channelsOf("translate", "rotate", "scale", "transform"),
  replace: (values, arrangement) =>
    renderProperty("transform", activeChannels(values, "transform", arrangement), "none", arrangement),
  arrange(state) {
    if (!canAnimate() || hasChannel(state, "transform")) return APART
    const { player, own } = state
    // At rest, `INSIDE` is right whatever the page's CSS comes to say. But Chromium runs no CSS transition on a
    // property that has an effect, so an element with transitions keeps its `transform` free where it can.
    const wantsApart = player?.channels.length || own?.transitions
    return player?.arrangement ?? (wantsApart && fitsApart(state) ? APART : INSIDE)
  },
}
