import type { Clip, Layer, Value } from "keyspring"
import { barePath, isTransformChannel, restOf, round, sampleTrack, toCssName } from "keyspring/studio"
import { pathDataOf } from "@/formats/scene/shape-paths.ts"
import { toHex, toHsva } from "./color.ts"
import type { TrackName } from "../edits/key-selection.ts"
import { findTrack, keyIndexAt } from "../edits/keys.ts"
import { propertyInfo } from "./properties.ts"
import { solved } from "./solved.ts"
import { computedStyleOf, findDrawn } from "../scene/stage-elements.ts"
import { withOwnChannel } from "./own-channels.ts"

/** What the browser makes of a style that the layer does not set: an inherited one, or one from its markup. */
function computedValue(layer: Layer, property: string): Value | undefined {
  const drawn = findDrawn(layer.id)
  const text = drawn && computedStyleOf(drawn).getPropertyValue(toCssName(property)).trim()
  if (!text || property === "transformOrigin") return
  if (/^-?[\d.]+(px)?$/.test(text)) return round(parseFloat(text), 2)
  if (/^rgba?\([^()]*\)$/.test(text)) return toHex(toHsva(text))
  return propertyInfo(property).field === "number" ? undefined : text
}

function pastedOutline({ id }: Layer): string | undefined {
  const element = findDrawn(id)?.element
  const attributes = Object.fromEntries(
    [...(element?.attributes ?? [])].map(({ name, value }) => [name, value]),
  )
  return element && pathDataOf({ tag: element.localName, attributes })
}

/** The value of `property` while no track moves it. */
export function staticValue(layer: Layer, property: string): Value {
  const own = property === "d" ? (layer.d ?? pastedOutline(layer)) : layer.style?.[property]
  // A transform channel builds on the style, and does not stand in for it.
  const given = isTransformChannel(property) ? undefined : own
  return given ?? restOf(property) ?? computedValue(layer, property) ?? propertyInfo(property).initial
}

/**
 * The value to show and to edit at `time`. On a key that is the key's own value, even while a spring is still on
 * its way there, so that a field shows what was typed into it.
 */
export function editableValue(clip: Clip, layer: Layer, name: TrackName, time: number): Value {
  const track = findTrack(clip, name)
  // A move from what is on screen has led to its last key, though its spring may ring on.
  const last = track?.keyframes[0].value === null ? track.keyframes.at(-1) : undefined
  const key = last && time > last.time ? last : track?.keyframes[keyIndexAt(track, time)]
  const value = key ? key.value : track && sampleTrack(solved(track), time)
  if (name.property === "d" && value) return barePath(value)
  return typeof value === "number" && !key ? round(value, 3) : (value ?? staticValue(layer, name.property))
}

/** `editableValue` together with the position, turn or scale that the layer's style gives it. */
export function shownValue(clip: Clip, layer: Layer, name: TrackName, time: number): Value {
  const value = editableValue(clip, layer, name, time)
  return typeof value === "number" && !name.stagger ? withOwnChannel(layer, name.property, value) : value
}
