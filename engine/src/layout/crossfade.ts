import { playKeyframes } from "../native/effect.ts"
import { timeToCover } from "../timing/pace.ts"
import type { Flight } from "./flight.ts"

/** The opacity overlay of each element that shares an id. */
const fades = /* @__PURE__ */ new WeakMap<Element, Animation>()

/** Gives `element` its own opacity back. */
export function reveal(element: Element): void {
  fades.get(element)?.cancel()
  fades.delete(element)
}

function fade(
  element: Element,
  keyframes: Keyframe[],
  flight: Flight | undefined,
  fill: FillMode,
): Animation {
  reveal(element)
  const timing = flight && { delay: flight.delay * 1000, duration: flight.timing.duration * 1000 }
  const animation = playKeyframes(element, keyframes, { ...timing, fill })
  fades.set(element, animation)
  return animation
}

/** Hides `element` until `reveal`. It keeps its place in the layout, and any focus. */
export function conceal(element: Element): Animation {
  const hidden = { opacity: 0, pointerEvents: "none" }
  return fade(element, [hidden, hidden], undefined, "both")
}

/**
 * Shows `lead` in place of `follower` during `flight`. The one is fully in before the other starts to go, so
 * that the page never shows through. A crossfade that is turned round goes on from the present opacities.
 * `fadeIn` is the easing of the lead's opacity, which by default rises evenly over the first half of the way.
 */
export function crossfade(lead: Element, follower: Element, flight: Flight, fadeIn?: string): Animation {
  const [leadFrom, followerFrom] = [lead, follower].map((element) => getComputedStyle(element).opacity)
  const arriving = fades.has(lead) ? leadFrom : 0
  const [half, most] = [0.5, 0.95].map(
    (part) => timeToCover(flight.timing, part) / flight.timing.duration || 0,
  )
  // It heads for whatever opacity the lead has meanwhile, which an entrance of its own may be changing.
  const coming = [{ opacity: arriving, offset: 0, easing: fadeIn ?? `linear(0, 1 ${half * 100}% 100%)` }]
  fade(lead, coming, flight, "backwards").finished.then(
    () => reveal(lead),
    () => {},
  )
  const going = [
    { opacity: followerFrom },
    { opacity: followerFrom, offset: half },
    { opacity: 0, offset: most },
    { opacity: 0 },
  ]
  return fade(follower, going, flight, "both")
}
