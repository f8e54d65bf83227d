import type { KeyspringDocument, Layer } from "keyspring"
import { LAYER_TYPES } from "@/formats/scene/layer-types.ts"
import { LIMITS } from "@/formats/document/limits.ts"
import { indexLayers, sceneLayers, type LayerEntry } from "@/formats/scene/layers.ts"
import type { Style } from "@/formats/scene/style.ts"
import { boxOf } from "../scene/layer-box.ts"
import { withFields } from "./fields.ts"
import { NO_KEYS } from "./key-selection.ts"
import { mapLayers, mapParts, mapReferences, renameIds, withLayers } from "./layer-tree.ts"
import { toId, freeName } from "./names.ts"
import { layerIndex, type Edit } from "./snapshot.ts"
import { renameListeners, withGroups } from "./state-references.ts"

/** For each layer in `layers`, an id that `document` does not have. */
export function freeIds(document: KeyspringDocument, layers: Layer[]): Map<string, string> {
  const taken = new Set(layerIndex(document).keys())
  const ids = new Map<string, string>()
  for (const id of indexLayers(layers).keys()) {
    const free = freeName(id, taken, "-")
    taken.add(free)
    ids.set(id, free)
  }
  return ids
}

/** `layers` under their new ids. A name that its id followed takes the id's number too. */
function relabel(layers: Layer[], ids: Map<string, string>): Layer[] {
  const numbered = mapLayers(layers, (layer) => {
    const id = ids.get(layer.id) ?? layer.id
    if (id === layer.id || !layer.name) return layer
    return { ...layer, name: `${layer.name.replace(/ \d+$/, "")} ${id.slice(id.lastIndexOf("-") + 1)}` }
  })
  return renameIds(numbered, (id) => ids.get(id) ?? id)
}

/** Adds `layer` on top of the scene, and selects it. */
export function addLayer(layer: Layer): Edit {
  return ({ document }) => {
    const [added] = relabel([layer], freeIds(document, [layer]))
    return {
      document: { ...document, layers: [...sceneLayers(document), added] },
      layers: [added.id],
      keys: NO_KEYS,
    }
  }
}

export function updateLayer(id: string, changes: Partial<Layer>): Edit {
  return ({ document }) => ({
    document: withLayers(document, (layer) => (layer.id === id ? withFields(layer, changes) : layer)),
  })
}

/** Changes static styles, by layer id. A style that is set to `undefined` is removed. */
export function setStyles(changes: ReadonlyMap<string, Partial<Style>>): Edit {
  return ({ document }) => ({
    document: withLayers(document, (layer) => {
      const style = changes.get(layer.id)
      return style ? { ...layer, style: withFields(layer.style ?? {}, style) } : layer
    }),
  })
}

/** Changes the static style of every selected layer. */
export function styleLayers(style: Partial<Style>): Edit {
  return (state) => setStyles(new Map(state.layers.map((id) => [id, style])))(state)
}

/** Names a layer. An id that followed the old name follows the new one, so that exported code uses it too. */
export function renameLayer(id: string, name: string): Edit {
  return (state) => {
    const index = layerIndex(state.document)
    const entry = index.get(id)
    if (!entry) return {}
    const { document = state.document } = updateLayer(id, { name })(state)
    if (!entry.layer.name || toId(entry.layer.name) !== id) return { document }
    const next = freeName(
      toId(name),
      [...index.keys()].filter((other) => other !== id),
      "-",
    )
    const rename = (other: string): string => (other === id ? next : other)
    const clips = document.clips.map((clip) => mapReferences(clip, rename))
    const groups = document.states?.map((group) => renameListeners(group, rename))
    return {
      document: withGroups({ ...document, layers: renameIds(sceneLayers(document), rename), clips }, groups),
      layers: state.layers.map(rename),
    }
  }
}

export function isWithin(entry: LayerEntry | undefined, ids: readonly string[]): boolean {
  return !!entry && (ids.includes(entry.layer.id) || isWithin(entry.parent, ids))
}

/** Those of `ids` that are neither inside another of them nor part of a markup layer, in the scene's order. */
export function outermostLayers(document: KeyspringDocument, ids: readonly string[]): Layer[] {
  return [...layerIndex(document).values()]
    .filter(({ layer, parent, isPart }) => ids.includes(layer.id) && !isPart && !isWithin(parent, ids))
    .map(({ layer }) => layer)
}

/** Deletes the selected layers, with what is inside them and their tracks in every clip. */
export const deleteLayers: Edit = ({ document, layers: selected }) => {
  if (!selected.length) return {}
  const index = layerIndex(document)
  const keep = (id: string): string | undefined => (isWithin(index.get(id), selected) ? undefined : id)
  const layers = mapLayers(sceneLayers(document), (layer) => {
    if (!keep(layer.id)) return []
    return layer.nodes ? { ...layer, nodes: mapParts(layer.nodes, keep) } : layer
  })
  return {
    document: { ...document, layers, clips: document.clips.map((clip) => mapReferences(clip, keep)) },
    layers: [],
  }
}

/** Copies the selected layers beside themselves, with their tracks in every clip. */
export const duplicateLayers: Edit = ({ document, layers: selected }) => {
  const originals = outermostLayers(document, selected)
  if (!originals.length) return {}
  const ids = freeIds(document, originals)
  const copies = new Map(relabel(originals, ids).map((copy, index) => [originals[index].id, copy]))
  const { layers } = withLayers(document, (layer) => {
    const copy = copies.get(layer.id)
    return copy ? [layer, withFields(copy, { selector: undefined })] : layer
  })
  const clips = document.clips.map((clip) => ({
    ...clip,
    tracks: [...clip.tracks, ...mapReferences(clip, (id) => ids.get(id)).tracks],
  }))
  return {
    document: { ...document, layers, clips },
    layers: [...copies.values()].map(({ id }) => id),
    keys: NO_KEYS,
  }
}

export function canHoldLayers({ layer, isPart }: LayerEntry): boolean {
  return !isPart && LAYER_TYPES[layer.type].holdsLayers
}

/** Where `left` and `top` put a layer on the stage, before any transform. */
function stagePosition(entry: LayerEntry | undefined, side: "left" | "top"): number {
  if (!entry) return 0
  const own = isFlowing(entry.parent) ? boxOf(entry.layer)[side] : entry.layer.style?.[side]
  return (typeof own === "number" ? own : 0) + stagePosition(entry.parent, side)
}

const isFlowing = (entry: LayerEntry | undefined): boolean => entry?.layer.style?.display === "flex"

/** The layer of `entry` as a child of `target`. A row or a column places it, and elsewhere it stays where it is. */
function rehoused(entry: LayerEntry, target: LayerEntry | undefined): Layer {
  const { layer, parent } = entry
  if (!layer.style) return layer
  const [left, top] = (["left", "top"] as const).map((side) => {
    if (isFlowing(target)) return undefined
    const isInPixels = typeof layer.style![side] === "number" || isFlowing(parent)
    return isInPixels ? stagePosition(entry, side) - stagePosition(target, side) : layer.style![side]
  })
  return withFields(layer, { style: withFields(layer.style, { left, top }), mask: undefined })
}

/** Moves a layer to the place `index` among the other children of `parent`, and keeps it where it is on the stage. */
export function moveLayer(id: string, parent: string | undefined, index: number): Edit {
  return ({ document }) => {
    const layers = layerIndex(document)
    const entry = layers.get(id)
    const target = parent === undefined ? undefined : layers.get(parent)
    if (!entry || entry.isPart || (target && (!canHoldLayers(target) || isWithin(target, [id])))) return {}
    const height = Math.max(...[...indexLayers([entry.layer]).values()].map(({ depth }) => depth))
    if ((target ? target.depth + 1 : 0) + height >= LIMITS.nesting) return {}
    const siblings = target?.layer.children ?? sceneLayers(document)
    if (target === entry.parent && siblings[index] === entry.layer) return {}

    const moved = target === entry.parent ? entry.layer : rehoused(entry, target)
    const rest = mapLayers(sceneLayers(document), (layer) => (layer.id === id ? [] : layer))
    const nest = (layer: Layer): Layer =>
      layer.id === parent ? { ...layer, children: (layer.children ?? []).toSpliced(index, 0, moved) } : layer
    return {
      document: { ...document, layers: target ? mapLayers(rest, nest) : rest.toSpliced(index, 0, moved) },
    }
  }
}
