// A picture has no pointer and no script, so it plays what starts by itself.
import type { Clip, KeyspringDocument, Layer, Track } from "keyspring"
import { loopsInState, measureClip, solveDocumentTrack, staggerDelay } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { resolveEases } from "../../document/named-eases.ts"
import type { FigureTrack } from "../../figures/figure.ts"
import { shiftKeyframes } from "../../keyframes.ts"
import { sceneLayers } from "../../scene/layers.ts"
import { shownClip } from "../../shown-clip.ts"
import { groupOf } from "../../states.ts"
import type { ExportOptions } from "../formats.ts"
import type { Note } from "../plan/plan.ts"
import { selectPart } from "../select.ts"

export type TimedClip = Clip & { duration: number }

const startsAtOnce = ({ trigger }: Clip): boolean => !trigger || (trigger.type === "load" && !trigger.when)

/** `state` as a clip of its own. If it repeats, it stands in its pose, and only its loops move. */
function pictureOfState(document: KeyspringDocument, state: Clip): Clip {
  const shown = shownClip(document, state)
  const looping = state.tracks.filter((track) => loopsInState(state, track))
  const held = (track: Track): Track => ({
    ...track,
    keyframes: [{ time: 0, value: track.keyframes.at(-1)!.value }],
  })
  const tracks = shown.tracks.map((track) =>
    !looping.length || looping.includes(track) ? track : held(track),
  )
  return { ...shown, tracks, repeat: looping.length ? state.repeat : undefined }
}

/** The part of `document` that a picture shows. A state is shown as the stage shows it, without the rest of its group. */
export function picturedPart(
  given: KeyspringDocument,
  options: Pick<ExportOptions, "clip" | "layers">,
): KeyspringDocument {
  const document = resolveEases(given)
  const part = selectPart(document, options)
  const state = part.clips.find(({ name }) => name === options.clip && groupOf(document, name))
  return state ? { ...part, states: undefined, clips: [pictureOfState(part, state)] } : part
}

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
