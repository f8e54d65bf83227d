import type { Clip, KeyspringDocument, Layer } from "keyspring"
import type { LayerEntry } from "@/formats/scene/layers.ts"
import { outlineOf, rectanglePath } from "@/formats/scene/shape-paths.ts"
import { boxOf } from "../scene/layer-box.ts"
import { fittedTo } from "../scene/stock-shapes.ts"
import { editableValue } from "../tracks/values.ts"
import { withLayers } from "./layer-tree.ts"
import { keyProperty } from "./properties.ts"
import { clipOf, layerIndex, sequence, type Edit } from "./snapshot.ts"

/** The names that a box's styles have on a path. */
const AS_PAINT = new Map([
  ["backgroundColor", "fill"],
  ["borderColor", "stroke"],
  ["borderWidth", "strokeWidth"],
])

/** A morph that is asked for at the very start takes this many seconds. */
const FIRST_MORPH = 0.6

export function canBecomePath({ layer, isPart }: LayerEntry): boolean {
  return !isPart && layer.type === "box" && !layer.children?.length
}

function boxOutline(layer: Layer): string {
  const { width, height } = boxOf(layer)
  const radius = `${layer.style?.borderRadius ?? 0}`
  const given = parseFloat(radius) || 0
  const [radiusX, radiusY] = [width, height].map((size) =>
    radius.endsWith("%") ? (given / 100) * size : Math.min(given, width / 2, height / 2),
  )
  return rectanglePath([0, 0, width, height], radiusX, radiusY)
}

/** The outline of a path, of a pasted shape or of a plain box. Other layers have none. */
export function shapeOf(document: KeyspringDocument, entry: LayerEntry): string | undefined {
  return canBecomePath(entry) ? boxOutline(entry.layer) : outlineOf(document, entry.layer.id)
}

/** A shadow follows a path's outline only as a filter, which has no spread and no list. */
function asDropShadow(shadow: string): string | undefined {
  const [, offsets, color] =
    /^((?:-?[\d.]+(?:px)? ){3})(?:-?[\d.]+(?:px)? )?(#\w+|\w+\([^()]*\))$/.exec(shadow) ?? []
  return offsets && `drop-shadow(${offsets}${color})`
}

function asPathLayer(layer: Layer): Layer {
  const { borderRadius: _radius, backgroundImage, boxShadow, ...rest } = layer.style ?? {}
  const renamed = Object.entries(rest).map(([name, value]) => [AS_PAINT.get(name) ?? name, value])
  const filter = asDropShadow(`${boxShadow}`)
  const style = {
    fill: "none",
    ...(filter && { filter }),
    ...Object.fromEntries(renamed),
    ...(backgroundImage && backgroundImage !== "none" && { fill: backgroundImage }),
  }
  return { ...layer, type: "path", d: boxOutline(layer), style }
}

/** Makes a plain box the path of the same look, so that the pen can reshape it and it can morph. */
export function convertToPath(id: string): Edit {
  return ({ document }) => {
    if (!canBecomePath(layerIndex(document).get(id)!)) return {}
    const repaint = (clip: Clip): Clip => ({
      ...clip,
      tracks: clip.tracks.map((track) => {
        const property = track.layer === id && AS_PAINT.get(track.property)
        return property ? { ...track, property } : track
      }),
    })
    const next = withLayers(document, (layer) => (layer.id === id ? asPathLayer(layer) : layer))
    return { document: { ...next, clips: document.clips.map(repaint) } }
  }
}

/** Keys the outline `shape` on a layer, fitted to the place and the size of the outline that it has. */
export function morphInto(id: string, shape: string, time: number): Edit {
  return sequence(convertToPath(id), (state) => {
    const name = { layer: id, property: "d" }
    const { layer } = layerIndex(state.document).get(id)!
    const present = `${editableValue(clipOf(state), layer, name, time)}`
    return keyProperty(name, fittedTo(shape, present), time || FIRST_MORPH)(state)
  })
}
