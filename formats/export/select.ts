import type { KeyspringDocument } from "keyspring"
import { measureClip, solveDocumentTrack } from "keyspring/studio"
import { InputError, quote } from "../document/input-error.ts"
import type { ExportOptions } from "./formats.ts"
import { layersOf } from "./plan/layers.ts"

/** The part of `document` that `options` ask for. The scene stays whole. */
export function selectPart(
  document: KeyspringDocument,
  { clip: name, layers }: ExportOptions,
): KeyspringDocument {
  const clips = document.clips.filter((clip) => name === undefined || clip.name === name)
  if (name !== undefined && !clips.length) {
    const names = document.clips.slice(0, 20).map((clip) => quote(clip.name))
    throw new InputError(`There is no clip ${quote(name)}. The clips are ${names.join(", ")}`)
  }
  if (!layers) return { ...document, clips }

  const known = layersOf(document)
  const unknown = layers.find((id) => !known.has(id))
  if (unknown !== undefined) throw new InputError(`There is no layer with the id ${quote(unknown)}`)
  const narrowed = clips.map((clip) => {
    const tracks = clip.tracks.filter(({ layer }) => layers.includes(layer))
    if (tracks.length === clip.tracks.length) return clip
    // The tracks that are left out must not change how long a loop is, or what starts the clip.
    const { trigger, repeat } = clip
    const keepsLength = repeat || trigger?.type === "scroll"
    return {
      ...clip,
      tracks,
      ...(keepsLength && {
        duration: measureClip(clip, document.layers, (track) => solveDocumentTrack(track).end),
      }),
      ...(trigger && { trigger: { layer: clip.tracks[0].layer, ...trigger } }),
    }
  })
  return { ...document, clips: narrowed }
}
