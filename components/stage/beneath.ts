// A pasted component is whole only with its load clips, which may be several: loops of unlike length, or an entrance
// that leaves it in sight. So they go on showing beneath the clip that is open.
import type { Clip, KeyspringDocument } from "keyspring"
import { cssPropertyOf } from "keyspring/studio"
import { layerIndex } from "@/editor/edits/snapshot.ts"
import { pastedLayerOf } from "@/formats/scene/layers.ts"

export function playsOnLoad({ trigger }: Clip): boolean {
  return (trigger?.type ?? "load") === "load" && !trigger?.when
}

/** The other load clips that came with pasted markup, without what `open` moves itself. */
export function clipsBeneath(document: KeyspringDocument, open: Clip): Clip[] {
  const others = document.clips.filter((clip) => clip !== open && clip.replaces && playsOnLoad(clip))
  if (!others.length) return []
  const index = layerIndex(document)
  const taken = new Set(open.tracks.map(({ layer, property }) => `${layer} ${cssPropertyOf(property)}`))
  return others.map((clip) => ({
    ...clip,
    tracks: clip.tracks.filter(
      ({ layer, property }) =>
        pastedLayerOf(index.get(layer)) && !taken.has(`${layer} ${cssPropertyOf(property)}`),
    ),
  }))
}
