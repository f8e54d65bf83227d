import type { KeyspringDocument } from "keyspring"
import { measureClip, solveDocumentTrack } from "keyspring/studio"
import { InputError, quote } from "../document/input-error.ts"
import { groupOf, mapListenedLayers } from "../states.ts"
import type { ExportOptions } from "./formats.ts"
import { layersOf } from "./plan/layers.ts"

/** `document` with only the clip called `name`. A state means nothing alone, so it brings its group. */
function withOnlyClip(document: KeyspringDocument, name: string): KeyspringDocument {
  const group = groupOf(document, name)
  const clips = document.clips.filter((clip) => (group?.clips ?? [name]).includes(clip.name))
  return { ...document, clips, states: group && [group] }
}

/** The part of `document` that `options` ask for. The scene stays whole. */
export function selectPart(
  whole: KeyspringDocument,
  { clip: name, layers }: ExportOptions,
): KeyspringDocument {
  const document = name === undefined ? whole : withOnlyClip(whole, name)
  const { clips } = document
  if (name !== undefined && !clips.length) {
    const names = whole.clips.slice(0, 20).map((clip) => quote(clip.name))
    throw new InputError(`There is no clip ${quote(name)}. The clips are ${names.join(", ")}`)
  }
  if (!layers) return document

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
  return { ...document, clips: narrowed, states: mapListenedLayers(document, (layer) => layer) }
}
