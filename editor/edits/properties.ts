import { CHANNELS, type Value } from "keyspring/studio"
import type { TrackName } from "./key-selection.ts"
import { findTrack, setKey } from "./keys.ts"
import { setStyles, updateLayer } from "./layers.ts"
import { clipOf, type Edit } from "./snapshot.ts"

export interface Recording {
  time: number
  /** Auto-key: a property without a track gets one. */
  always: boolean
  /** Its value until now. */
  former: Value
}

/** Keys a value if the property is animated, is a channel or is being recorded, and else sets the layer's style. */
export function setProperty(name: TrackName, value: Value, { time, always, former }: Recording): Edit {
  return (state) => {
    const { layer, property } = name
    if (always || CHANNELS[property] || findTrack(clipOf(state), name))
      return setKey(name, time, value, former)(state)
    if (property === "d") return updateLayer(layer, { d: String(value) })(state)
    return setStyles(new Map([[layer, { [property]: value }]]))(state)
  }
}
