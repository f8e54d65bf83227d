// Scripts are read without the markup, onto stand-ins. Where there is markup, their tracks then move to its elements.
import type { Clip, Layer, Stage, Track } from "keyspring"
import { staggerDelay } from "keyspring/studio"
import { quote } from "../document/input-error.ts"
import { shiftKeyframes } from "../keyframes.ts"
import type { Report, Subject } from "./draft.ts"

/** An element of pasted markup that a selector picks. */
export interface Match {
  /** The id of its layer, then those of the layers around it. */
  lineage: string[]
  /** How many elements its parent has. */
  siblings: number
}

/** Pasted markup, as the other readers see it. */
export interface PastedScene {
  stage: Stage
  /** What a document of it is called if nothing else names it. */
  name: string
  select(selector: string): Match[]
  /** The markup layer, with every part that was asked for. */
  finish(): Layer
}

/** The stand-ins of a draft by their ids, and the scene in which to look for them. */
export interface Binding {
  subjects: ReadonlyMap<string, Subject>
  scene: PastedScene
  note: Report
}

/** The elements that a staggered track on `subject` moves, if the code names them. */
export function itemsOf(subject: Subject | undefined, scene: PastedScene): Match[] {
  return subject?.items ? scene.select(subject.items) : []
}

function matchesOf(layer: string, { subjects, scene }: Binding): Match[] {
  const selector = subjects.get(layer)?.selector
  return selector ? scene.select(selector) : []
}

interface BoundTrack {
  track: Track
  lineage: string[]
}

function bindTrack(track: Track, binding: Binding): BoundTrack[] {
  const { stagger, ...plain } = track
  const items = stagger && !stagger.by ? itemsOf(binding.subjects.get(track.layer), binding.scene) : []
  if (stagger && items.length) {
    const [, ...around] = items[0].lineage
    const areAllChildren = items.every(
      ({ lineage, siblings }) => lineage[1] === around[0] && siblings === items.length,
    )
    if (areAllChildren) return [{ track: { ...track, layer: around[0] }, lineage: around }]
    return items.map(({ lineage }, index) => {
      const keyframes = shiftKeyframes(track.keyframes, staggerDelay(stagger, index, items.length))
      return { track: { ...plain, layer: lineage[0], keyframes }, lineage }
    })
  }
  const matches = matchesOf(track.layer, binding)
  if (!matches.length) return [{ track, lineage: [] }]
  return matches.map(({ lineage }) => ({ track: { ...track, layer: lineage[0] }, lineage }))
}

/** Two selectors may pick one element, and a clip has one track for each of its properties. */
function withoutTwins(bound: BoundTrack[], note: Report): Track[] {
  const tracks = new Map<string, Track>()
  for (const { track } of bound) {
    const key = JSON.stringify([track.layer, track.property, !track.stagger])
    if (tracks.has(key))
      note(
        undefined,
        `Two selectors animate ${track.property} on ${quote(track.layer)}. Only the later is kept`,
      )
    tracks.set(key, track)
  }
  return [...tracks.values()]
}

/** `clip` on the elements of the scene. If several of them carry its trigger, each gets a clip of its own. */
export function bindClip(clip: Clip, binding: Binding): Clip[] {
  const bound = clip.tracks.flatMap((track) => bindTrack(track, binding))
  const { trigger } = clip
  const holders = trigger
    ? matchesOf(trigger.layer ?? clip.tracks[0].layer, binding).map(({ lineage }) => lineage[0])
    : []
  if (!trigger || !holders.length || (trigger.type === "manual" && !trigger.when))
    return [
      {
        ...clip,
        tracks: withoutTwins(bound, binding.note),
        ...(holders[0] && trigger?.layer && { trigger: { ...trigger, layer: holders[0] } }),
      },
    ]
  return holders.map((holder) => {
    const own = bound.filter(
      ({ lineage }) => lineage.includes(holder) || !holders.some((other) => lineage.includes(other)),
    )
    return { ...clip, tracks: withoutTwins(own, binding.note), trigger: { ...trigger, layer: holder } }
  })
}

/** The stand-ins that `clips` still name, since the markup has no element for them. Each gets a note. */
export function unboundLayers(standIns: Layer[], clips: Clip[], { subjects, note }: Binding): Layer[] {
  const named = new Set(
    clips.flatMap(({ tracks, trigger }) => [...tracks.map(({ layer }) => layer), trigger?.layer]),
  )
  const keep = (layer: Layer): Layer[] => {
    if (!named.has(layer.id)) return (layer.children ?? []).flatMap(keep)
    const { items, selector = layer.id } = subjects.get(layer.id)!
    note(undefined, `The markup has no ${quote(items ?? selector)}, so a box stands in for it`)
    return [layer]
  }
  return standIns.flatMap(keep)
}
