// Each property of an element is shown by one playback at a time: the newest to ask for it.
import { commitValues, type ElementState } from "./element-state.ts"
import { createAnimation, rewriteAnimation } from "../native/effect.ts"
import { CHANNELS, cssPropertyOf } from "../values/channels.ts"
import { toCssName } from "../values/properties.ts"
import type { Value, Values } from "../values/value.ts"
import type { Binding } from "./binding.ts"
import { planEffects } from "./effects.ts"
import type { NamedTrack } from "./solve-cached.ts"
import { segmentAt, valueAt } from "./track.ts"

/** What `track` shows at `time` of its playback. Only the browser knows how it mixes what cannot be added. */
export function shownValue({ state, delay }: Binding, track: NamedTrack, time: number): Value {
  const segment = segmentAt(track, time - delay)
  if (!segment || segment.mixer || (CHANNELS[track.property] && track.property !== "transform")) {
    return valueAt(track, time - delay)
  }
  return getComputedStyle(state.element).getPropertyValue(toCssName(track.property))
}

/** The playback that shows `property` now, and its track. */
export function ownerOf({ bindings }: ElementState, property: string): [Binding, NamedTrack] | undefined {
  for (const binding of bindings) {
    const track = binding.tracks.find((candidate) => candidate.property === property)
    if (track) return [binding, track]
  }
}

function rewrite(binding: Binding): void {
  const effects = planEffects(binding)
  for (const [lane, animation] of binding.animations)
    rewriteAnimation(animation, effects.get(lane)?.keyframes ?? [])
}

/** Rewrites the playbacks whose keyframes hold other channels of the same CSS properties as `properties`. */
function refreshNeighbours(state: ElementState, properties: string[]): void {
  const shared = properties.map(cssPropertyOf)
  for (const binding of state.bindings) {
    if (binding.tracks.some(({ property }) => shared.includes(cssPropertyOf(property)))) rewrite(binding)
  }
}

/** Takes the properties of `wanted` from whichever playbacks show them, and leaves their present values inline. */
export function takeProperties(state: ElementState, wanted: readonly { property: string }[]): void {
  for (const binding of state.bindings) {
    const taken = binding.tracks.filter(({ property }) => wanted.some((other) => other.property === property))
    if (!taken.length) continue
    commitTracks(binding, taken)
    binding.tracks = binding.tracks.filter((track) => !taken.includes(track))
    binding.schedule.onTaken()
    rewrite(binding)
  }
}

/** Lets `write` set `properties` inline, whatever was playing them or beside them. */
function overrule(state: ElementState, properties: string[], write: () => void): void {
  takeProperties(
    state,
    properties.map((property) => ({ property })),
  )
  write()
  refreshNeighbours(state, properties)
}

/** Writes what `tracks` show now to the inline style. */
export function commitTracks(binding: Binding, tracks: NamedTrack[]): void {
  const [time] = binding.schedule.present()
  const values: Values = Object.fromEntries(
    tracks.map((track) => [track.property, shownValue(binding, track, time)]),
  )
  binding.undo.push(commitValues(binding.state, values))
}

/** Shows a binding on its element. Its animations are left idle, for the playback to start. */
export function bind(binding: Binding): void {
  const { state, source } = binding
  const { element } = state
  const others = state.bindings
  binding.tracks = source
  state.overrule = overrule
  state.bindings = [...others, binding]
  // Dashes measure a path in these units, so that pathLength runs from 0 to 1.
  if (source.some(({ property }) => property.startsWith("path"))) element.setAttribute("pathLength", "1")
  for (const [lane, template] of planEffects(binding)) {
    binding.animations.set(lane, createAnimation(element, template))
    if (template.inline) binding.undo.push(commitValues(state, template.inline))
  }
  if (others.length)
    refreshNeighbours(
      { ...state, bindings: others },
      source.map(({ property }) => property),
    )
}

/** Ends a binding's animations. What it has written inline stays. */
export function unbind(binding: Binding): void {
  const { state, tracks, animations } = binding
  state.bindings = state.bindings.filter((other) => other !== binding)
  for (const animation of animations.values()) animation.cancel()
  animations.clear()
  refreshNeighbours(
    state,
    tracks.map(({ property }) => property),
  )
}
