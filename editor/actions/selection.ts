import type { LayerEntry } from "@/formats/scene/layers.ts"
import { currentClip, useDocument } from "../state/document-store.ts"
import { NO_KEYS, selectWhere, trackId, type KeySelection } from "../edits/key-selection.ts"
import { isWithin } from "../edits/layers.ts"
import { layerIndex } from "../edits/snapshot.ts"
import { playhead } from "../time/playhead.ts"
import { fitTimeWindow } from "../time/time-window.ts"
import { openClipDuration, showPose } from "../time/transport.ts"
import { isState } from "../tracks/poses.ts"
import { useView } from "../state/view-store.ts"

/** Selects keys, and with them their layers. */
export function selectKeys(keys: KeySelection): void {
  const owners = currentClip().tracks.flatMap((track) => (keys.has(trackId(track)) ? track.layer : []))
  const { layers } = useView.getState()
  const next = [...new Set(owners)]
  const isSame =
    !next.length || (next.length === layers.length && next.every((id, index) => id === layers[index]))
  useView.setState({ keys, isStyleFirst: false, layers: isSame ? layers : next })
}

export function isLocked(entry: LayerEntry | undefined): boolean {
  return !!entry && (!!entry.layer.locked || isLocked(entry.parent))
}

/** The selected layers that are not locked, and not carried along by a selected parent. */
export function movableLayers(): LayerEntry[] {
  const { layers } = useView.getState()
  const index = layerIndex(useDocument.getState().document)
  return layers
    .flatMap((id) => index.get(id) ?? [])
    .filter((entry) => !isWithin(entry.parent, layers) && !isLocked(entry))
}

export function selectLayers(layers: readonly string[]): void {
  useView.setState({ layers, keys: NO_KEYS })
}

/** Selects a layer as a click does: alone, added or taken away with Mod, or with all up to it with Shift. */
export function pickLayer(id: string, how: "alone" | "toggle" | "range" = "alone"): void {
  const { layers } = useView.getState()
  if (how === "alone" || !layers.length) return selectLayers([id])
  if (how === "toggle")
    return selectLayers(layers.includes(id) ? layers.filter((other) => other !== id) : [...layers, id])
  const order = [...layerIndex(useDocument.getState().document).keys()]
  const [from, to] = [order.indexOf(layers[0]), order.indexOf(id)]
  selectLayers(from <= to ? order.slice(from, to + 1) : order.slice(to, from + 1).reverse())
}

/** Selects every key of the clip, or every layer if it has none. */
export function selectAll(): void {
  const { tracks } = currentClip()
  if (tracks.length) selectKeys(selectWhere(tracks))
  else selectLayers([...layerIndex(useDocument.getState().document).keys()])
}

/** Steps back: out of a dialog or a tool, then out of the selected keys, then out of the selected layers. */
export function deselect(): void {
  const { dialog, tool, keys } = useView.getState()
  if (dialog) return useView.setState({ dialog: undefined })
  useView.setState(tool !== "select" ? { tool: "select" } : keys.size ? { keys: NO_KEYS } : { layers: [] })
}

/** Opens a clip, with its settings in the inspector. */
export function openClip(clip: string): void {
  const isOpen = useView.getState().clip === clip
  useView.setState({ clip, layers: [], keys: NO_KEYS })
  if (!isOpen) {
    useView.setState({ loopStart: undefined, loopEnd: undefined })
    fitTimeWindow()
  }
  if (isState(useDocument.getState().document, currentClip())) showPose()
  else if (!isOpen) playhead.set(Math.min(playhead.time, openClipDuration()))
}
