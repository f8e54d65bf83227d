// A picture has no pointer and no script, so it plays what starts by itself.
import type { Clip, KeyspringDocument, Layer, Track } from "keyspring"
import { measureClip, solveDocumentTrack, staggerDelay } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { FigureTrack } from "../../figures/figure.ts"
import { shiftKeyframes } from "../../keyframes.ts"
import { sceneLayers } from "../../scene/layers.ts"
import type { Note } from "../plan/plan.ts"

export type TimedClip = Clip & { duration: number }

const startsAtOnce = ({ trigger }: Clip): boolean => !trigger || (trigger.type === "load" && !trigger.when)

/** The clips that play on load, or else the first, each with its length and without its trigger. */
export function playingClips(document: KeyspringDocument, note: Note): TimedClip[] {
  const states = new Set(document.states?.flatMap((group) => group.clips))
  const moving = document.clips.filter(({ tracks }) => tracks.length)
  const loading = moving.filter((clip) => startsAtOnce(clip) && !states.has(clip.name))
  const playing = loading.length ? loading : moving.slice(0, 1)
  const others = moving.filter((clip) => !playing.includes(clip)).map(({ name }) => quote(name))
  if (others.length) note(`A picture has no triggers or states, so it leaves out ${others.join(", ")}.`)
  return playing.map(({ trigger: _trigger, replaces: _replaces, ...clip }) => ({
    ...clip,
    duration: measureClip(clip, sceneLayers(document), (track) => solveDocumentTrack(track).end),
  }))
}

export type LayerTrack = FigureTrack & Pick<Track, "stagger">

/** The tracks of each layer, by its id. */
export function tracksByLayer(clips: Clip[]): Map<Layer["id"], LayerTrack[]> {
  const byLayer = new Map<string, LayerTrack[]>()
  clips.forEach(({ tracks }, clip) => {
    for (const { layer, ...track } of tracks) {
      if (!byLayer.has(layer)) byLayer.set(layer, [])
      byLayer.get(layer)!.push({ ...track, clip })
    }
  })
  return byLayer
}

/** What the staggered ones of `tracks` give the item at `index` of `count`. */
export function tracksOfItem(tracks: LayerTrack[], index: number, count: number): FigureTrack[] {
  return tracks.flatMap(({ stagger, ...track }) =>
    stagger
      ? { ...track, keyframes: shiftKeyframes(track.keyframes, staggerDelay(stagger, index, count)) }
      : [],
  )
}

/** `tracks` with one for each property of each clip. Of two, the later plays. */
export function withoutTwins<Each extends FigureTrack>(tracks: Each[]): Each[] {
  return [...new Map(tracks.map((track) => [`${track.clip} ${track.property}`, track])).values()]
}
