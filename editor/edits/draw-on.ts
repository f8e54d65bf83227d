import type { Keyframe, KeyspringDocument, Track, Value } from "keyspring"
import { measurePath, round } from "keyspring/studio"
import { stageOf, type LayerEntry } from "@/formats/scene/layers.ts"
import { outlineOf } from "@/formats/scene/shape-paths.ts"
import { readContours, writeContours } from "../scene/contours.ts"
import { artboardBounds, pathMatrixOf } from "../scene/frames.ts"
import { roundTime } from "../time/time.ts"
import { staticValue } from "../tracks/values.ts"
import { addKeys } from "./keys.ts"
import { isWithin } from "./layers.ts"
import { layerIndex, type Edit } from "./snapshot.ts"
import { hasTrims } from "./trims.ts"

/** In seconds from the start: the outline is drawn, and towards its end the fill comes in. */
const DRAWING = [0, 1]
const FILLING = [0.7, 1.2]

/** The width of a borrowed outline, in the stage's pixels. */
const OUTLINE_WIDTH = 2

const isPlainColor = (paint: Value): boolean => !/^none$|url\(|gradient\(/.test(`${paint}`)

/** The shapes among the layers `ids` and inside them. */
export function shapesWithin(document: KeyspringDocument, ids: readonly string[]): LayerEntry[] {
  return [...layerIndex(document).values()].filter(
    (entry) =>
      entry.layer.type === "path" &&
      isWithin(entry, ids) &&
      readContours(outlineOf(document, entry.layer.id) ?? "").length > 0,
  )
}

/** How many of the stage's pixels one unit of a shape's path data is. */
function unitOf(document: KeyspringDocument, id: string): number {
  const matrix = pathMatrixOf(id)
  const zoom = artboardBounds().width / stageOf(document).width
  return (matrix && Math.hypot(matrix.a, matrix.b) / zoom) || 1
}

/** The longest subpath's part of the length. A browser draws all subpaths at once, so the outline is whole by then. */
function longestShare(outline: string): number {
  const lengths = readContours(outline).map((contour) => measurePath(writeContours([contour])).length)
  return round(Math.max(...lengths) / lengths.reduce((sum, length) => sum + length), 3) || 1
}

function drawingTracks(document: KeyspringDocument, { layer }: LayerEntry, start: number): Track[] {
  const track = (property: string, times: number[], ...values: Value[]): Track => ({
    layer: layer.id,
    property,
    keyframes: values.map((value, index): Keyframe => ({
      time: roundTime(start + times[index]),
      value,
      ease: "ease-in-out",
    })),
  })
  const [stroke, fill] = [staticValue(layer, "stroke"), staticValue(layer, "fill")]
  const drawn = hasTrims(layer, document.clips) ? "trimEnd" : "pathLength"
  const whole = longestShare(outlineOf(document, layer.id)!)
  const tracks = [
    whole < 1 ? track(drawn, [...DRAWING, FILLING[1]], 0, whole, 1) : track(drawn, DRAWING, 0, 1),
  ]
  if (fill === "none") return tracks
  tracks.push(track("fillOpacity", FILLING, 0, staticValue(layer, "fillOpacity")))
  if (stroke !== "none") return tracks

  // A shape that is only filled borrows an outline, which thins away so that it ends as it was.
  return [
    ...tracks,
    track("stroke", DRAWING, isPlainColor(fill) ? fill : staticValue(layer, "color")),
    track("strokeWidth", FILLING, round(OUTLINE_WIDTH / unitOf(document, layer.id), 2), 0),
  ]
}

/** Keys the selected shapes, and those inside the selected layers, so that they draw themselves from `time`. */
export function drawOn(time: number): Edit {
  return (state) => {
    const { document, layers } = state
    return addKeys(shapesWithin(document, layers).flatMap((entry) => drawingTracks(document, entry, time)))(
      state,
    )
  }
}
