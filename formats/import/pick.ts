import type { KeyspringDocument, Layer } from "keyspring"
import type { Imported } from "./import.ts"
import { layOut } from "./scene.ts"

/** The imported document with only the clips in `names`, and without the stand-ins that only others moved. */
export function pickClips({ document, standIns }: Imported, names: ReadonlySet<string>): KeyspringDocument {
  const clips = document.clips.filter(({ name }) => names.has(name))
  if (!standIns || clips.length === document.clips.length) return { ...document, clips }
  const used = new Set(
    clips.flatMap(({ tracks, trigger }) => [...tracks.map(({ layer }) => layer), trigger?.layer]),
  )
  const isNeeded = (layer: Layer): boolean => used.has(layer.id) || Boolean(layer.children?.some(isNeeded))
  return layOut({ ...document, clips, layers: standIns.filter(isNeeded) })
}
