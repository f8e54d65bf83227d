import type { Clip, KeyspringDocument, Layer, MarkupSource } from "keyspring"
import { writeNode } from "@/formats/scene/html.ts"
import { indexLayers, layerName } from "@/formats/scene/layers.ts"
import { withFields } from "../edits/fields.ts"
import { NO_KEYS } from "../edits/key-selection.ts"
import { mapLayers, mapReferences, renameIds, withLayers } from "../edits/layer-tree.ts"
import { freeName } from "../edits/names.ts"
import { layerIndex, type Edit } from "../edits/snapshot.ts"
import { matchParts } from "./match-parts.ts"
import { mergeClips } from "./merge-clips.ts"

/** The text of a markup layer. One that was stored without it is written out from its nodes. */
export function sourceOf({ source, nodes = [], css }: Layer): MarkupSource {
  return source ?? { html: nodes.map(writeNode).join(""), css: css?.replaceAll(":scope", ":root") }
}

interface Reading {
  layer: Layer
  clips: Clip[]
}

/** An imported document under the ids that its parts have in `document`. New parts get ids that are free. */
function underOwnIds(imported: KeyspringDocument, own: Layer, document: KeyspringDocument): Reading {
  const [markup] = imported.layers!
  const ids = matchParts(markup, own)
  const taken = new Set(layerIndex(document).keys())
  for (const id of indexLayers([markup]).keys()) {
    if (!ids.has(id)) ids.set(id, freeName(id, taken, "-"))
    taken.add(ids.get(id)!)
  }
  const [layer] = renameIds([markup], (id) => ids.get(id)!)
  return { layer, clips: imported.clips.map((clip) => mapReferences(clip, (id) => ids.get(id))) }
}

/** The new markup layer, with what the user has set on it and on its parts. */
function withUsersSettings(next: Layer, own: Layer, old: Layer): Layer {
  const [owns, olds] = [indexLayers([own]), indexLayers([old])]
  const [merged] = mapLayers([next], (layer) => {
    const [users, before] = [owns.get(layer.id)?.layer, olds.get(layer.id)?.layer]
    if (!users) return layer
    const styles = Object.entries(users.style ?? {}).filter(
      ([name, value]) => before?.style?.[name] !== value,
    )
    const style = { ...layer.style, ...Object.fromEntries(styles) }
    return withFields(layer, {
      name: users.name === before?.name ? layer.name : users.name,
      selector: users.selector === before?.selector || !users.selector ? layer.selector : users.selector,
      style: Object.keys(style).length ? style : undefined,
      d: users.d,
      hidden: users.hidden,
      locked: users.locked,
      backdrop: users.backdrop,
    })
  })
  return merged
}

/** The names of the parts of `own` that have keys in `document`, and that the new source no longer has. */
export function partsLostIn(next: KeyspringDocument, own: Layer, document: KeyspringDocument): string[] {
  const kept = new Set(matchParts(next.layers![0], own).values())
  const keyed = new Set(document.clips.flatMap(({ tracks }) => tracks.map(({ layer }) => layer)))
  return [...indexLayers([own]).values()]
    .filter(({ layer }) => keyed.has(layer.id) && !kept.has(layer.id))
    .map(({ layer }) => layerName(layer))
}

/** Gives the markup layer `id` a new source, and keeps its keys. `old` and `next` are what the two sources import as. */
export function replaceSource(id: string, old: KeyspringDocument, next: KeyspringDocument): Edit {
  return ({ document }) => {
    const own = layerIndex(document).get(id)!.layer
    const [before, after] = [old, next].map((imported) => underOwnIds(imported, own, document))
    const markup = withUsersSettings(after.layer, own, before.layer)
    const changed = withLayers(document, (layer) => (layer.id === id ? markup : layer))
    const index = layerIndex(changed)
    const clips = mergeClips(document.clips, before.clips, after.clips).map((clip) =>
      mapReferences(clip, (layer) => (index.has(layer) ? layer : undefined)),
    )
    return { document: { ...changed, clips }, keys: NO_KEYS }
  }
}
