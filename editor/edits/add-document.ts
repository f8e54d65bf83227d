import type { KeyspringDocument } from "keyspring"
import { sceneLayers } from "@/formats/scene/layers.ts"
import { addClip } from "./clips.ts"
import { mapReferences, renameIds } from "./layer-tree.ts"
import { freeIds } from "./layers.ts"
import { sequence, type Edit } from "./snapshot.ts"

function fontsOfBoth(
  { fonts: own = [] }: KeyspringDocument,
  { fonts = [] }: KeyspringDocument,
): Partial<KeyspringDocument> {
  const added = fonts.filter(({ src }) => !own.some((font) => font.src === src))
  return added.length ? { fonts: [...own, ...added] } : {}
}

/** Adds the layers and clips of `other` beside those that are there, under free names, and opens its first clip. */
export function addDocument(other: KeyspringDocument): Edit {
  return (state) => {
    const { document } = state
    const ids = freeIds(document, sceneLayers(other))
    const layers = renameIds(sceneLayers(other), (id) => ids.get(id) ?? id)
    const [first, ...rest] = other.clips.map((clip) => addClip(mapReferences(clip, (id) => ids.get(id))))
    const withLayers = {
      ...state,
      document: {
        ...document,
        ...fontsOfBoth(document, other),
        layers: [...sceneLayers(document), ...layers],
      },
    }
    const withFirst = { ...withLayers, ...first(withLayers) }
    return { ...sequence(...rest)(withFirst), clip: withFirst.clip, layers: [] }
  }
}
