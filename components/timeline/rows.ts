import type { Layer, Track } from "keyspring"
import { trackId } from "@/editor/edits/key-selection.ts"
import type { View } from "@/editor/state/view-store.ts"
import { groupBy } from "@/formats/group-by.ts"
import type { LayerEntry } from "@/formats/scene/layers.ts"

/** A layer's summary, or one of its tracks. `tracks` are those whose keys the row stands for. */
export type Row = { id: string; layer: Layer; depth: number; tracks: Track[] } & (
  { kind: "layer"; isCollapsed: boolean } | { kind: "track" }
)

export function buildRows(
  layers: ReadonlyMap<string, LayerEntry>,
  allTracks: readonly Track[],
  { collapsed, animatedOnly }: Pick<View, "collapsed" | "animatedOnly">,
): Row[] {
  const byLayer = groupBy(allTracks, ({ layer }) => layer)
  const rows: Row[] = []
  for (const { layer, depth } of layers.values()) {
    const tracks = byLayer.get(layer.id) ?? []
    if (animatedOnly && !tracks.length) continue
    const isCollapsed = collapsed.has(layer.id)
    rows.push({ kind: "layer", id: layer.id, layer, depth, tracks, isCollapsed })
    if (!isCollapsed)
      for (const track of tracks)
        rows.push({ kind: "track", id: trackId(track), layer, depth, tracks: [track] })
  }
  return rows
}

export function isSameRow(a: Row, b: Row): boolean {
  const isSameShape =
    a.kind === "track" || b.kind === "track" ? a.kind === b.kind : a.isCollapsed === b.isCollapsed
  return (
    isSameShape &&
    a.layer === b.layer &&
    a.depth === b.depth &&
    a.tracks.length === b.tracks.length &&
    a.tracks.every((track, index) => track === b.tracks[index])
  )
}
