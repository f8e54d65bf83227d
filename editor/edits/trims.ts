import type { Clip, Layer } from "keyspring"
import { TRIMS } from "keyspring/studio"
import { NO_KEYS } from "./key-selection.ts"
import { setStyles } from "./layers.ts"
import { layerIndex, sequence, type Edit } from "./snapshot.ts"

/** Whether a stroke has a start, an end and an offset, and not only the part of it that is drawn. */
export function hasTrims({ id, style = {} }: Layer, clips: readonly Clip[]): boolean {
  const isKeyed = clips.some(({ tracks }) =>
    tracks.some(({ layer, property }) => layer === id && TRIMS.includes(property)),
  )
  return isKeyed || TRIMS.some((name) => name in style)
}

/** Makes the drawn part of a stroke its trim's end, in its style and in every clip. */
export function startTrimming(id: string): Edit {
  return (state) => {
    const { document } = state
    const { layer } = layerIndex(document).get(id)!
    if (hasTrims(layer, document.clips)) return {}
    const clips = document.clips.map((clip) => ({
      ...clip,
      tracks: clip.tracks.map((track) =>
        track.layer === id && track.property === "pathLength" ? { ...track, property: "trimEnd" } : track,
      ),
    }))
    const style = { pathLength: undefined, trimEnd: layer.style?.pathLength ?? 1 }
    return sequence(
      () => ({ document: { ...document, clips }, keys: NO_KEYS }),
      setStyles(new Map([[id, style]])),
    )(state)
  }
}
