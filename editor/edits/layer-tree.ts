import type { Clip, KeyspringDocument, Layer, MarkupNode } from "keyspring"
import { sceneLayers } from "@/formats/scene/layers.ts"
import { withFields } from "./fields.ts"

/** Rewrites a tree from its leaves up. `change` returns the layers to put in a layer's place. */
export function mapLayers(layers: Layer[], change: (layer: Layer) => Layer | Layer[]): Layer[] {
  const next = layers.flatMap((layer) => {
    const children = layer.children && mapLayers(layer.children, change)
    return change(
      children === layer.children
        ? layer
        : withFields(layer, { children: children?.length ? children : undefined }),
    )
  })
  return next.length === layers.length && next.every((layer, index) => layer === layers[index])
    ? layers
    : next
}

/** `document` with its layers rewritten. Stand-ins become real layers once they are edited. */
export function withLayers(
  document: KeyspringDocument,
  change: (layer: Layer) => Layer | Layer[],
): KeyspringDocument {
  const before = sceneLayers(document)
  const layers = mapLayers(before, change)
  return layers === before ? document : { ...document, layers }
}

/** Gives a markup layer's parts other ids. A part whose id becomes `undefined` is removed. */
export function mapParts(nodes: MarkupNode[], rename: (id: string) => string | undefined): MarkupNode[] {
  return nodes.flatMap((node): MarkupNode | MarkupNode[] => {
    if (typeof node === "string") return node
    const layer = node.layer && rename(node.layer)
    return node.layer && !layer
      ? []
      : withFields(node, { layer, children: node.children && mapParts(node.children, rename) })
  })
}

/** Points a clip's tracks and trigger at other ids. Tracks whose id becomes `undefined` are removed. */
export function mapReferences(clip: Clip, rename: (id: string) => string | undefined): Clip {
  const tracks = clip.tracks.flatMap((track) => {
    const layer = rename(track.layer)
    return layer === track.layer ? track : layer === undefined ? [] : { ...track, layer }
  })
  const { trigger } = clip
  return withFields(clip, {
    tracks,
    trigger: trigger?.layer === undefined ? trigger : withFields(trigger, { layer: rename(trigger.layer) }),
  })
}

/** `layers` under the ids that `rename` gives. */
export function renameIds(layers: Layer[], rename: (id: string) => string): Layer[] {
  return mapLayers(layers, (layer) => {
    const id = rename(layer.id)
    return id === layer.id && !layer.nodes
      ? layer
      : withFields(layer, { id, nodes: layer.nodes && mapParts(layer.nodes, rename) })
  })
}
