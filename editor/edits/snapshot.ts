import type { Clip, KeyspringDocument } from "keyspring"
import { indexLayers, sceneLayers, type LayerEntry } from "@/formats/scene/layers.ts"
import type { Selection } from "../state/view-store.ts"
import { selectedTracks, trackId, type KeySelection } from "./key-selection.ts"

/** A document and what is selected in it: all that an edit reads, and all that it may change. */
export interface Snapshot extends Selection {
  document: KeyspringDocument
}

/** A pure function. It returns only what it changes, and reuses every object that it does not. */
export type Edit = (state: Snapshot) => Partial<Snapshot>

export function clipOf({ document, clip }: Pick<Snapshot, "document" | "clip">): Clip {
  return document.clips.find(({ name }) => name === clip) ?? document.clips[0]
}

export function layerIndex(document: KeyspringDocument): ReadonlyMap<string, LayerEntry> {
  return indexLayers(sceneLayers(document))
}

/** The edits, one after the other. */
export function sequence(...edits: Edit[]): Edit {
  return (state) => edits.reduce<Snapshot>((next, change) => ({ ...next, ...change(next) }), state)
}

/** An edit of the open clip. */
export function editClip(change: (clip: Clip, state: Snapshot) => { clip: Clip; keys?: KeySelection }): Edit {
  return (state) => {
    const open = clipOf(state)
    const { clip, keys = state.keys } = change(open, state)
    if (clip === open) return { keys }
    const { document } = state
    const next = { ...document, clips: document.clips.map((other) => (other === open ? clip : other)) }
    // Stand-ins are made from the tracks, so an edit that would change them turns them into real layers first.
    const layers = sceneLayers(document)
    return { document: sceneLayers(next) === layers ? next : { ...next, layers }, clip: clip.name, keys }
  }
}

/** `state` without whatever it selects that its document no longer has. */
export function reconcile(state: Snapshot): Snapshot {
  const clip = clipOf(state)
  const index = layerIndex(state.document)
  const layers = state.layers.every((id) => index.has(id))
    ? state.layers
    : state.layers.filter((id) => index.has(id))
  const keys = new Map<string, readonly number[]>()
  let isIntact = true
  for (const [track, selected] of selectedTracks(clip, state.keys)) {
    const places = selected.filter((place) => place < track.keyframes.length)
    if (places.length) keys.set(trackId(track), places)
    isIntact &&= places.length === selected.length
  }
  return {
    document: state.document,
    clip: clip.name,
    layers,
    keys: isIntact && keys.size === state.keys.size ? state.keys : keys,
  }
}
