// A browser draws the caps of a dash that has no length, so a stroke that is trimmed to nothing would leave a dot.
// While it has no length, it is made transparent.
import { computedStyle } from "../../dom/pseudo-element.ts"
import { round } from "../../math.ts"
import type { SourceKeyframe } from "../../timing/segment.ts"
import type { Value } from "../../values/value.ts"
import type { Keyframe } from "../document.ts"
import type { ElementTrack } from "../prepare.ts"

/** A stroke stays hidden this many seconds longer on either side, so that the moment of no length is inside. */
const MARGIN = 0.001

/** Kept because a playback may leave an element's stroke transparent. */
const ownOpacities = /* @__PURE__ */ new WeakMap<Element, number>()

/** The keyframes of `strokeOpacity` for a stroke with these `pathLength`s. It needs none if it always has a length. */
export function hidingKeyframes(lengths: readonly SourceKeyframe[], ownOpacity: Value | null): Keyframe[] {
  const opacityAt = ({ value }: SourceKeyframe): Value | null =>
    parseFloat(`${value}`) <= 0 ? 0 : ownOpacity
  const jumps = lengths.slice(1).flatMap((key, index) => {
    const [from, to] = [lengths[index], key].map(opacityAt)
    const margin = Math.min(MARGIN, key.time - lengths[index].time)
    const time = round(to === 0 ? key.time - margin : lengths[index].time + margin, 6)
    return from === to ? [] : [from, to].map((value) => ({ time, value, ease: "step-end" }))
  })
  // A clip that is let go takes as long to return as its last keyframe says, and then switches.
  const last = { time: lengths.at(-1)!.time, value: opacityAt(lengths.at(-1)!) }
  // A stroke that starts from what is on screen may have been left hidden.
  return jumps.length || last.value === 0 || lengths[0].value === null ? [...jumps, last] : []
}

function hidingTrack(track: ElementTrack): ElementTrack[] {
  const { element } = track
  const { strokeLinecap, strokeOpacity } = computedStyle(element)
  if (+strokeOpacity) ownOpacities.set(element, +strokeOpacity)
  const own = strokeLinecap !== "butt" && ownOpacities.get(element)
  const keyframes = own ? hidingKeyframes(track.keyframes, own) : []
  return keyframes.length ? [{ ...track, property: "strokeOpacity", keyframes }] : []
}

/** `tracks`, and a track that hides each stroke among them while it would be a dot. */
export function withDotsHidden(tracks: ElementTrack[]): ElementTrack[] {
  const fading = new Set(tracks.map(({ element, property }) => property === "strokeOpacity" && element))
  const drawn = tracks.filter(({ element, property }) => property === "pathLength" && !fading.has(element))
  return [...tracks, ...drawn.flatMap(hidingTrack)]
}
