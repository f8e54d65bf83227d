import type { Layer } from "keyspring"
import { groupOf } from "@/formats/states.ts"
import { poseTime } from "../tracks/poses.ts"
import { NO_KEYS } from "./key-selection.ts"
import { setKey } from "./keys.ts"
import { addLayer } from "./layers.ts"
import { clipOf, sequence, type Edit } from "./snapshot.ts"

/** Adds a layer that the user has drawn. In any state but the initial one, it fades in for that state alone. */
export function drawLayer(layer: Layer): Edit {
  return (state) => {
    const group = groupOf(state.document, state.clip)
    if (!group || group.initial === state.clip) return addLayer(layer)(state)
    // Out of sight, it must not take the clicks of what lies behind it.
    const unseen = { ...layer, style: { ...layer.style, opacity: 0, pointerEvents: "none" } }
    const fadeIn: Edit = (next) => ({
      ...setKey({ layer: next.layers[0], property: "opacity" }, poseTime(clipOf(next)), 1)(next),
      keys: NO_KEYS,
    })
    return sequence(addLayer(unseen), fadeIn)(state)
  }
}
