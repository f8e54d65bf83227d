import { play, type KeyspringDocument, type Track } from "keyspring"
import { clipOf, layerIndex } from "@/editor/edits/snapshot.ts"
import { isPreviewed } from "@/editor/state/muting.ts"
import type { View } from "@/editor/state/view-store.ts"
import { groupBy } from "@/formats/group-by.ts"
import { safeTrack } from "@/formats/scene/safe-clips.ts"
import { createSceneView, type SceneElements } from "./scene-view.ts"
import { canBeStill, holdStill, type Held } from "./stills.ts"

export type PreviewSettings = Pick<View, "clip" | "muted" | "soloed" | "reducedMotion">

export interface Preview {
  show(document: KeyspringDocument, settings: PreviewSettings): void
  seek(time: number): void
  dispose(): void
}

/** With more moving layers than this, the stage counts as crowded. */
const MOST_PLAYED_LAYERS = 40

/** A clip's tracks in groups that touch no element in common, by the id of each group's outermost layer. */
function groupTracks(document: KeyspringDocument, tracks: Track[]): Map<string, Track[]> {
  const index = layerIndex(document)
  const movesChildren = new Set(
    tracks.filter(({ stagger }) => stagger && !stagger.by).map(({ layer }) => layer),
  )
  return groupBy(tracks, ({ layer }) => {
    let entry = index.get(layer)
    while (entry?.parent && movesChildren.has(entry.parent.layer.id)) entry = entry.parent
    return entry?.layer.id ?? layer
  })
}

/**
 * A scene with its clip held at a moment, through the runtime's own `play`. Each layer is played as a clip of
 * its own, so that an edit compiles only the layer that it touched.
 */
export function createPreview(
  host: HTMLElement,
  elements: SceneElements = new Map(),
  onChange?: () => void,
): Preview {
  const scene = createSceneView(host, elements, { isPicture: true })
  const playing = new Map<string, { tracks: Track[]; controls: Held }>()
  let isReduced = false
  let isCrowded = false
  let time = 0

  const stopWhere = (isStale: (tracks: Track[], id: string) => boolean): void => {
    for (const [id, { tracks, controls }] of playing) {
      if (!isStale(tracks, id)) continue
      controls.cancel()
      playing.delete(id)
    }
  }

  const hold = (id: string, tracks: Track[]): Held => {
    const safe = tracks.map(safeTrack)
    const element = elements.get(id)
    if (isCrowded && !isReduced && element && safe.every(canBeStill)) return holdStill(element, safe)
    return play({ version: 1, clips: [{ name: id, tracks: safe }] }, scene.root, {
      targets: Object.fromEntries(tracks.map(({ layer }) => [layer, elements.get(layer)])),
      autoplay: false,
      reducedMotion: isReduced ? "always" : "never",
    })
  }

  return {
    show(document, settings) {
      scene.draw(document, (ids) => {
        if (ids?.length === 0) return
        stopWhere(
          (tracks, id) =>
            !ids || tracks.some(({ layer, stagger }) => ids.includes(layer) || stagger) || ids.includes(id),
        )
      })
      const { tracks: all } = clipOf({ document, clip: settings.clip })
      const groups = groupTracks(
        document,
        all.filter((track) => elements.has(track.layer) && isPreviewed(track, settings)),
      )
      const crowds = groups.size > MOST_PLAYED_LAYERS
      stopWhere((tracks, id) => {
        const next = groups.get(id)
        return (
          isReduced !== settings.reducedMotion ||
          isCrowded !== crowds ||
          next?.length !== tracks.length ||
          next.some((track, place) => track !== tracks[place])
        )
      })
      isReduced = settings.reducedMotion
      isCrowded = crowds

      const started = [...groups].flatMap(([id, tracks]) => {
        if (playing.has(id)) return []
        const controls = hold(id, tracks)
        playing.set(id, { tracks, controls })
        return controls
      })
      for (const controls of started) controls.time = time
      onChange?.()
    },
    seek(next) {
      for (const { controls } of playing.values()) {
        // A layer that has ended looks the same at any later time.
        if (Math.min(time, next) <= controls.duration) controls.time = next
      }
      time = next
      onChange?.()
    },
    dispose() {
      stopWhere(() => true)
      elements.clear()
    },
  }
}
