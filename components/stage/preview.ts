import { play, type Controls, type KeyspringDocument, type Track } from "keyspring"
import { keepOffCompositor, startTogether } from "keyspring/studio"
import { trackId } from "@/editor/edits/key-selection.ts"
import { clipOf, layerIndex } from "@/editor/edits/snapshot.ts"
import type { View } from "@/editor/view-store.ts"
import { safeTrack } from "@/formats/scene/safe-clips.ts"
import { createSceneView, type SceneElements } from "./scene-view.ts"

export type PreviewSettings = Pick<View, "clip" | "muted" | "soloed" | "reducedMotion">

export interface Preview {
  show(document: KeyspringDocument, settings: PreviewSettings): void
  seek(time: number): void
  dispose(): void
}

/** A large clip is compiled in slices of about this length, so that the editor answers meanwhile. */
const SLICE_MS = 40
const LAYERS_IN_A_BATCH = 20

export function isAudible(track: Track, { muted, soloed }: Pick<View, "muted" | "soloed">): boolean {
  const isIn = (ids: ReadonlySet<string>): boolean => ids.has(track.layer) || ids.has(trackId(track))
  return !isIn(muted) && (!soloed.size || isIn(soloed))
}

/** A clip's tracks in groups that touch no element in common, by the id of each group's outermost layer. */
function groupTracks(document: KeyspringDocument, tracks: Track[]): Map<string, Track[]> {
  const index = layerIndex(document)
  const movesChildren = new Set(tracks.flatMap(({ layer, stagger }) => (stagger && !stagger.by ? layer : [])))
  const groups = new Map<string, Track[]>()
  for (const track of tracks) {
    let entry = index.get(track.layer)
    while (entry?.parent && movesChildren.has(entry.parent.layer.id)) entry = entry.parent
    const id = entry?.layer.id ?? track.layer
    if (groups.has(id)) groups.get(id)?.push(track)
    else groups.set(id, [track])
  }
  return groups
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
  const playing = new Map<string, { tracks: Track[]; controls: Controls }>()
  let isReduced = false
  let time = 0
  let waiting: [id: string, tracks: Track[]][] = []
  let timer: ReturnType<typeof setTimeout> | undefined

  const stopWhere = (isStale: (tracks: Track[], id: string) => boolean): void => {
    for (const [id, { tracks, controls }] of playing) {
      if (!isStale(tracks, id)) continue
      controls.cancel()
      playing.delete(id)
    }
  }

  const start = ([id, tracks]: [string, Track[]]): void => {
    const controls = play({ version: 1, clips: [{ name: id, tracks: tracks.map(safeTrack) }] }, scene.root, {
      targets: Object.fromEntries(tracks.map(({ layer }) => [layer, elements.get(layer)])),
      autoplay: false,
      reducedMotion: isReduced ? "always" : "never",
    })
    keepOffCompositor(controls)
    controls.time = time
    playing.set(id, { tracks, controls })
  }

  const startWaiting = (): void => {
    clearTimeout(timer)
    const began = performance.now()
    while (waiting.length && performance.now() - began < SLICE_MS) {
      const batch = waiting.splice(0, LAYERS_IN_A_BATCH)
      const moved = new Set(
        batch.flatMap(([, tracks]) => tracks.flatMap(({ layer }) => elements.get(layer) ?? [])),
      )
      startTogether([...moved], () => batch.forEach(start))
    }
    host.ariaBusy = `${waiting.length > 0}`
    if (waiting.length) timer = setTimeout(startWaiting)
    onChange?.()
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
        all.filter((track) => elements.has(track.layer) && isAudible(track, settings)),
      )
      stopWhere((tracks, id) => {
        const next = groups.get(id)
        return (
          isReduced !== settings.reducedMotion ||
          next?.length !== tracks.length ||
          next.some((track, place) => track !== tracks[place])
        )
      })
      isReduced = settings.reducedMotion
      waiting = [...groups].filter(([id]) => !playing.has(id))
      startWaiting()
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
      clearTimeout(timer)
      stopWhere(() => true)
      elements.clear()
    },
  }
}
