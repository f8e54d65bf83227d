import type { KeyspringDocument } from "keyspring"
import { writeCompact } from "@/formats/document/pictures.ts"
import { indexLayers } from "@/formats/scene/layers.ts"
import { currentClip, edit, snapshot, tryEdit } from "../state/document-store.ts"
import { NO_KEYS } from "../edits/key-selection.ts"
import { addKeys, deleteKeys } from "../edits/keys.ts"
import { mapReferences } from "../edits/layer-tree.ts"
import { addLayer, deleteLayers, freeIds, outermostLayers } from "../edits/layers.ts"
import { copyKeys, pasteTracks } from "../edits/paste.ts"
import { sequence, type Edit } from "../edits/snapshot.ts"
import { playhead } from "../time/playhead.ts"
import { toast } from "../state/toasts.ts"

// What is copied is a small document of its own, so it crosses tabs as text and is checked like any file.
// It has a scene if layers were copied, and none if keys were.
const SIGNATURE = '{"copied":true,'

let lastCopied: string | undefined

/** The selected keys, or else the selected layers with their tracks, as text for the clipboard. */
export function copySelection(): string | undefined {
  const { document, keys, layers: selected } = snapshot()
  const clip = currentClip()
  const layers = keys.size ? undefined : outermostLayers(document, selected)
  if (layers && !layers.length) return
  const tracks = layers
    ? clip.tracks.filter(({ layer }) => indexLayers(layers).has(layer))
    : copyKeys(clip, keys)
  const copied = { copied: true, version: 1 as const, name: "", layers, clips: [{ name: clip.name, tracks }] }
  return (lastCopied = writeCompact(copied))
}

export function deleteSelection(): void {
  if (snapshot().keys.size) edit("Delete keyframes", deleteKeys())
  else edit("Delete layers", deleteLayers)
}

export function isCopiedSelection(text: string): boolean {
  return text.startsWith(SIGNATURE)
}

export function hasCopied(): boolean {
  return lastCopied !== undefined
}

function pasteLayers({ layers = [], clips: [clip] }: KeyspringDocument): Edit {
  const one =
    (layer: (typeof layers)[number]): Edit =>
    (state) => {
      const ids = freeIds(state.document, [layer])
      return sequence(addLayer(layer), addKeys(mapReferences(clip, (id) => ids.get(id)).tracks))(state)
    }
  return sequence(...layers.map(one), () => ({ keys: NO_KEYS }))
}

/** Pastes keys at the playhead, or layers on top of the scene. */
export async function pasteSelection(text = lastCopied): Promise<void> {
  if (!text) return
  const { readDocument } = await import("@/formats/document/read.ts")
  const copied = readDocument(text)
  const before = snapshot().document
  const isAllowed = copied.layers
    ? tryEdit("Paste layers", pasteLayers(copied))
    : tryEdit("Paste keyframes", pasteTracks(copied.clips[0].tracks, playhead.time))
  if (isAllowed && snapshot().document === before) toast("Select the layer to paste the keyframes onto.")
}
