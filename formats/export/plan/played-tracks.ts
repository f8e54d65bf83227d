import type { Clip, KeyspringDocument, Track, Value } from "keyspring"
import { hidingKeyframes, plainTracks } from "keyspring/studio"
import { markupLayerOf } from "../../scene/layers.ts"
import { layersOf } from "./layers.ts"

const SHOWN_CAP = /linecap\W+(round|square)/i

/** Whether a path can be followed in `x` and `y` themselves: no other clip moves them, and they are in pixels. */
function ownsPosition(layer: string, clip: Clip, { clips }: KeyspringDocument): boolean {
  const shiftsIn = ({ tracks }: Clip): Track[] =>
    tracks.filter((track) => track.layer === layer && (track.property === "x" || track.property === "y"))
  const arePixels = shiftsIn(clip).every(({ keyframes }) =>
    keyframes.every(({ value }) => typeof value !== "string"),
  )
  return arePixels && clips.every((other) => other === clip || !shiftsIn(other).length)
}

/** The opacity of a layer's stroke, if it has caps that may show as a dot. `null` leaves it to the author's CSS. */
function cappedOpacity(id: string, document: KeyspringDocument): Value | null | undefined {
  const entry = document.layers && layersOf(document).get(id)
  const markup = markupLayerOf(entry)
  const look = JSON.stringify([entry?.layer.style, markup?.nodes, markup?.css])
  if (!SHOWN_CAP.test(look)) return
  return entry?.layer.style?.strokeOpacity ?? (look.includes("stroke-opacity") ? null : 1)
}

/** The tracks of `clip` as the runtime plays them: with `along` and the trims as channels, and no dot at no length. */
export function playedTracks(clip: Clip, document: KeyspringDocument): Track[] {
  const tracks = plainTracks(clip.tracks, (layer) => ownsPosition(layer, clip, document))
  const hiding = tracks.flatMap((track) => {
    if (track.property !== "pathLength") return []
    const fades = tracks.some(({ layer, property }) => layer === track.layer && property === "strokeOpacity")
    const opacity = fades ? undefined : cappedOpacity(track.layer, document)
    if (opacity === undefined) return []
    const hidden = hidingKeyframes(track.keyframes, opacity)
    // A state may follow one that left the stroke hidden.
    const keyframes = !hidden.length && "takesOver" in track ? [{ time: 0, value: opacity }] : hidden
    return keyframes.length ? { ...track, property: "strokeOpacity", keyframes } : []
  })
  return [...tracks, ...hiding]
}
