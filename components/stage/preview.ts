import { play, type Clip, type KeyspringDocument, type Track } from "keyspring"
import { CHANNELS, toCssName } from "keyspring/studio"
import { clipOf, layerIndex } from "@/editor/edits/snapshot.ts"
import { computedStyleOf, findDrawn } from "@/editor/scene/stage-elements.ts"
import { isPreviewed } from "@/editor/state/muting.ts"
import type { View } from "@/editor/state/view-store.ts"
import { groupBy } from "@/formats/group-by.ts"
import { safeTrack } from "@/formats/scene/safe-clips.ts"
import { COPY_ATTRIBUTE } from "@/formats/scene/moving-copies.ts"
import { shownClip } from "@/formats/shown-clip.ts"
import { loadPastedTools, pastedTools } from "./load-pasted-tools.ts"
import { createSceneView, type SceneElements, type SceneView } from "./scene-view.ts"
import { holdStill, type Held } from "./stills.ts"

export type PreviewSettings = Pick<View, "clip" | "muted" | "soloed" | "reducedMotion">

/** With more moving elements than this, the stage counts as crowded. */
const MOST_PLAYED = 40

/** Tracks that are played together, and touch no element that another group of their clip does. */
interface Group {
  /** The id of its outermost layer. */
  id: string
  tracks: Track[]
  /** Its clip, if that is not the open one. */
  beneath?: Clip
  /** It shows its end, wherever the playhead is. */
  isOver?: boolean
}

interface Playing extends Group {
  controls: Held
}

function groupTracks(document: KeyspringDocument, tracks: Track[]): Group[] {
  const index = layerIndex(document)
  const movesChildren = new Set(
    tracks.filter(({ stagger }) => stagger && !stagger.by).map(({ layer }) => layer),
  )
  const groups = groupBy(tracks, ({ layer }) => {
    let entry = index.get(layer)
    while (entry?.parent && movesChildren.has(entry.parent.layer.id)) entry = entry.parent
    return entry?.layer.id ?? layer
  })
  return [...groups].map(([id, own]) => ({ id, tracks: own }))
}

function isSameGroup(first: Group, second: Group | undefined): boolean {
  const timingOf = ({ beneath, isOver }: Group): string =>
    `${isOver} ${beneath?.duration} ${beneath?.repeat} ${beneath?.alternate}`
  return (
    first.tracks.length === second?.tracks.length &&
    first.tracks.every((track, place) => track === second.tracks[place]) &&
    timingOf(first) === timingOf(second)
  )
}

/**
 * A scene with its clip held at a moment, through the runtime's own `play`. Each layer is played as a clip of
 * its own, so that an edit compiles only the layer that it touched.
 */
export class Preview {
  private readonly scene: SceneView
  private readonly elements: SceneElements
  private readonly onChange?: () => void
  private readonly playing = new Map<string, Playing>()
  private shown?: { document: KeyspringDocument; settings: PreviewSettings }
  /** What all groups were started under. They start again when it changes. */
  private conditions = ""
  private undoPose?: () => void
  private time = 0

  constructor(host: HTMLElement, elements: SceneElements = new Map(), onChange?: () => void) {
    this.scene = createSceneView(host, elements, { isPicture: true })
    this.elements = elements
    this.onChange = onChange
  }

  show(document: KeyspringDocument, settings: PreviewSettings): void {
    this.shown = { document, settings }
    const loading = loadPastedTools(document)
    if (loading)
      return void loading.then(() => this.shown && this.show(this.shown.document, this.shown.settings))
    this.scene.draw(document, (ids) => {
      if (!ids) this.conditions = ""
      if (ids?.length === 0) return
      this.stopWhere(
        ({ id, tracks }) =>
          !ids || ids.includes(id) || tracks.some(({ layer, stagger }) => ids.includes(layer) || stagger),
      )
    })
    const clip = clipOf({ document, clip: settings.clip })
    const groups = this.groupsOf(document, clip, settings)
    const isCrowded = [...groups.values()].reduce((sum, group) => sum + this.sizeOf(group), 0) > MOST_PLAYED
    const posed = pastedTools?.hasPose(clip, document) && [clip.trigger, clip.tracks[0]?.layer, this.time > 0]
    const conditions = JSON.stringify([settings.reducedMotion, isCrowded, posed])
    const haveChanged = conditions !== this.conditions
    this.conditions = conditions
    this.stopWhere((group, key) => haveChanged || !isSameGroup(group, groups.get(key)))

    const waiting = [...groups].filter(([key]) => !this.playing.has(key))
    if (haveChanged) this.pose(clip, document, false)
    const ready = waiting.map(([key, group]) => ({
      key,
      group,
      tracks: group.tracks.map((track) => this.prepare(track, document, Boolean(posed))),
    }))
    if (haveChanged && this.time > 0) this.pose(clip, document, true)
    const started = ready.map(({ key, group, tracks }) => {
      const playing = {
        ...group,
        controls: this.hold({ ...group, tracks }, isCrowded, settings.reducedMotion),
      }
      this.playing.set(key, playing)
      return playing
    })
    for (const { controls, isOver } of started) controls.time = isOver ? Infinity : this.time
    this.onChange?.()
  }

  seek(next: number): void {
    const { time, shown } = this
    this.time = next
    for (const { controls, beneath, isOver } of this.playing.values()) {
      // A layer that has ended looks the same at any later time.
      if (!isOver && (beneath?.repeat || Math.min(time, next) <= controls.duration)) controls.time = next
    }
    // At time 0 the markup is at rest, and after it in the clip's state.
    if (shown && pastedTools && time > 0 !== next > 0) this.show(shown.document, shown.settings)
    else this.onChange?.()
  }

  dispose(): void {
    this.shown = undefined
    this.stopWhere(() => true)
    this.scene.dispose()
    this.elements.clear()
  }

  private groupsOf(document: KeyspringDocument, open: Clip, settings: PreviewSettings): Map<string, Group> {
    const isShown = (track: Track): boolean =>
      isPreviewed(track, settings) && Boolean(findDrawn(track.layer, this.elements))
    const groups = [open, ...(pastedTools?.clipsBeneath(document, open) ?? [])].flatMap((clip) => {
      const beneath = clip === open ? undefined : clip
      const isOver = beneath && beneath.repeat !== "infinite" && !pastedTools?.playsOnLoad(open)
      const { tracks } = beneath ?? shownClip(document, open)
      return groupTracks(document, tracks.filter(isShown)).map((group): Group => ({
        ...group,
        beneath,
        isOver,
      }))
    })
    return new Map(groups.map((group) => [JSON.stringify([group.beneath?.name, group.id]), group]))
  }

  /** About how many elements a group moves. */
  private sizeOf({ tracks }: Group): number {
    const staggered = tracks.find(({ stagger }) => stagger)
    const items = staggered?.stagger?.by ? "[data-word], [data-letter]" : ":scope > *"
    return (staggered && this.elements.get(staggered.layer)?.querySelectorAll(items).length) || 1
  }

  private pose(clip: Clip, document: KeyspringDocument, isHeld: boolean): void {
    this.undoPose?.()
    this.undoPose = pastedTools?.pose(clip, document, this.scene.root, isHeld)
  }

  /** `track` for the stage. Where a pose is about to hide the layer's own value, a first `null` reads it now. */
  private prepare(given: Track, document: KeyspringDocument, isPosed: boolean): Track {
    const track = pastedTools?.trackOnStage(given, document) ?? safeTrack(given)
    const [first, ...rest] = track.keyframes
    if (!isPosed || first.value !== null || CHANNELS[track.property] || track.stagger) return track
    const value = computedStyleOf(findDrawn(track.layer, this.elements)!).getPropertyValue(
      toCssName(track.property),
    )
    return { ...track, keyframes: [{ ...first, value: value || null }, ...rest] }
  }

  private hold({ id, tracks, beneath }: Group, isCrowded: boolean, isReduced: boolean): Held {
    // A shape may be drawn several times, and is then left for `play` to find.
    const only = (layer: string): HTMLElement | SVGElement | undefined => {
      const element = this.elements.get(layer)
      return element?.hasAttribute(COPY_ATTRIBUTE) ? undefined : element
    }
    const clip = { ...beneath, name: id, tracks }
    const canBeStill = isCrowded && !isReduced && tracks.every(({ layer }) => only(layer))
    const still = canBeStill && holdStill(clip, new Map(tracks.map(({ layer }) => [layer, [only(layer)!]])))
    if (still) return still
    return play({ version: 1, clips: [clip] }, this.scene.root, {
      targets: Object.fromEntries(tracks.map(({ layer }) => [layer, only(layer)])),
      autoplay: false,
      reducedMotion: isReduced ? "always" : "never",
    })
  }

  private stopWhere(isStale: (group: Group, key: string) => boolean): void {
    for (const [key, group] of this.playing) {
      if (!isStale(group, key)) continue
      group.controls.cancel()
      this.playing.delete(key)
    }
  }
}
