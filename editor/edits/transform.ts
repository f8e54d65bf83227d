// What the stage's handles do to a layer. They follow the rule of the inspector's fields, in `properties.ts`.
import { round } from "keyspring/studio"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { shownClip } from "@/formats/shown-clip.ts"
import type { Point } from "../scene/point.ts"
import { hasOwnChannel, ownChannel } from "../tracks/own-channels.ts"
import { leadsToPose } from "../tracks/poses.ts"
import { shownValue } from "../tracks/values.ts"
import { setStyles } from "./layers.ts"
import { alongTrack, shiftAlong } from "./motion-path.ts"
import { AXES, shiftPosition } from "./position.ts"
import { NOT_RECORDING, setProperty, setsKey, type Recording } from "./properties.ts"
import { clipOf, layerIndex, sequence, type Edit } from "./snapshot.ts"

/** Gives a channel a value that is made from the one that it has. */
function changeChannel(
  id: string,
  property: string,
  recording: Recording | undefined,
  change: (value: number) => number,
): Edit {
  return (state) => {
    const name = { layer: id, property }
    const { layer } = layerIndex(state.document).get(id)!
    const clip = clipOf(state)
    const former = setsKey(clip, name, recording)
      ? shownValue(shownClip(state.document, clip), layer, name, recording.time)
      : hasOwnChannel(layer, property)
        ? ownChannel(layer, property)
        : shownValue(clip, layer, name, 0)
    // A value in other units, such as a percentage, is left to the inspector.
    if (typeof former !== "number" || change(former) === former) return {}
    return setProperty(name, round(change(former), 3), recording)(state)
  }
}

/** Moves the layer itself, which carries its whole animation along. */
export function placeBy(id: string, by: Point): Edit {
  return (state) => {
    const { left, top } = layerIndex(state.document).get(id)!.layer.style ?? {}
    if (typeof left === "number" && typeof top === "number")
      return setStyles(new Map([[id, { left: round(left + by.x, 2), top: round(top + by.y, 2) }]]))(state)
    return sequence(...AXES.map((axis) => changeChannel(id, axis, NOT_RECORDING, (from) => from + by[axis])))(
      state,
    )
  }
}

/** Moves by a distance in the layer's parent. */
export function moveBy(id: string, by: Point, recording: Recording): Edit {
  return (state) => {
    if (!by.x && !by.y) return {}
    const clip = clipOf(state)
    const along = alongTrack(clip, id)
    if (along) return shiftAlong(along, recording.time, by)(state)
    const isKeyed = AXES.some((property) => setsKey(clip, { layer: id, property }, recording))
    if (!isKeyed) return placeBy(id, by)(state)
    if (!leadsToPose(state.document, clip)) return shiftPosition(id, recording.time, by)(state)
    // A pose has no route whose other keys must stay, so an axis that has not moved needs no track.
    const keying = { ...recording, always: true }
    return sequence(...AXES.map((axis) => changeChannel(id, axis, keying, (from) => from + by[axis])))(state)
  }
}

/** Turns by `degrees`, to a whole number of `step`s. */
export function rotateBy(id: string, degrees: number, recording: Recording, step: number): Edit {
  return changeChannel(id, "rotate", recording, (from) => Math.round((from + degrees) / step) * step)
}

export type ScaleChannel = "scale" | "scaleX" | "scaleY"

export function scaleBy(id: string, property: ScaleChannel, factor: number, recording: Recording): Edit {
  return changeChannel(id, property, recording, (from) => round(from * factor, 2))
}

/** Whether its handles change its size, and not its scale, while nothing is being keyed. */
export function isResizable({ layer, isPart, parent }: LayerEntry): boolean {
  const { left, top } = layer.style ?? {}
  const hasPlace =
    (typeof left === "number" && typeof top === "number") || parent?.layer.style?.display === "flex"
  return !isPart && (layer.type === "box" || layer.type === "image") && hasPlace
}
