import type { Clip, KeyspringDocument, Layer, MarkupElement, Track } from "keyspring"
import {
  asElement,
  CHANNELS,
  longestStagger,
  playCount,
  solveDocumentTrack,
  staggerDelay,
  type Segment,
  type SolvedTrack,
} from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { groupBy } from "../../group-by.ts"
import { shiftKeyframes } from "../../keyframes.ts"
import { claimName, slug } from "../../names.ts"
import { outlineOf } from "../../scene/shape-paths.ts"
import { itemsSuffix, OWN_VALUE, PLAY_CLASS_PREFIX } from "../conventions.ts"
import { itemSuffix } from "./items.ts"
import { layersOf } from "./layers.ts"
import { createEaseNamer, type EaseNamer } from "./named-eases.ts"
import { createOwnTransforms } from "./own-transform.ts"
import type { ClipPlan, Note, StateRole, Styles, Target, TargetTrack } from "./plan.ts"
import { playedTracks } from "./played-tracks.ts"
import { planScroll } from "./scroll.ts"
import { canDelayItems, staggerOf } from "./stagger.ts"
import { exportedTrigger, needsScript } from "./triggers.ts"

/** What the clips of one document share while they are planned. */
export interface Planner {
  document: KeyspringDocument
  note: Note
  layers: Map<string, Layer>
  scene: MarkupElement[]
  /** The layers that have a track of their own, and not only as an item of a staggered one. */
  animated: Set<string>
  /** The layers whose whole `transform` is animated by some clip. */
  transformed: Set<string>
  playClasses: Set<string>
  ownTransforms(layer: Layer): Styles
  nameEases: EaseNamer
}

/** A track of the document, solved. */
export interface PlannedTrack {
  track: Track
  solved: TargetTrack
  stagger: Target["stagger"]
  /** When its last item has come to rest. */
  end: number
}

type ClipTiming = Omit<ClipPlan, "targets">

/** One track on the elements that it moves. */
type Placement = Omit<Target, "tracks"> & { solved: TargetTrack }

export function createPlanner(document: KeyspringDocument, note: Note): Planner {
  // The look of a stand-in says nothing about the user's own element.
  const layers = [...layersOf(document)].map(([id, { layer }]): [string, Layer] => [
    id,
    document.layers ? layer : { id, type: layer.type },
  ])
  const tracks = document.clips.flatMap((clip) => clip.tracks)
  return {
    document,
    note,
    layers: new Map(layers),
    scene: (document.layers ?? []).map(asElement),
    animated: new Set(tracks.filter(({ stagger }) => !stagger).map(({ layer }) => layer)),
    transformed: new Set(tracks.filter(({ property }) => property === "transform").map(({ layer }) => layer)),
    playClasses: new Set(),
    ownTransforms: createOwnTransforms(document),
    nameEases: createEaseNamer(document),
  }
}

/** `track` solved with the values that the scene gives `layer`. */
export function solveOnLayer(track: Track, layer: Layer | undefined, planner: Planner): SolvedTrack {
  const { property } = track
  const styles = layer && (property === "transform" ? planner.ownTransforms(layer) : layer.style)
  const isChannel = CHANNELS[property] && property !== "transform"
  const own = property === "d" ? outlineOf(planner.document, track.layer) : styles?.[property]
  return solveDocumentTrack(track, isChannel ? undefined : own)
}

/** A state's one move needs no values to be timed, so its spring rings out even to or from a value that is unknown. */
function withWholeSpring(solved: SolvedTrack, { keyframes }: Track): SolvedTrack {
  const [segment, another] = solved.segments
  if (!segment || another || segment.mixer || !isUnknown(segment)) return solved
  const numbered = keyframes.map((key, index) => ({ ...key, value: index > segment.index ? 100 : 0 }))
  const timed = solveDocumentTrack({ layer: "", property: "x", keyframes: numbered })
  const { from, to } = segment
  return { ...solved, end: timed.end, segments: [{ ...timed.segments[0], from, to, mixer: undefined }] }
}

const isUnknown = ({ from, to }: Segment): boolean => from === OWN_VALUE || to === OWN_VALUE

function solve(track: Track & StateRole, layer: Layer | undefined, planner: Planner): TargetTrack {
  const { property, keyframes, takesOver, returns } = track
  const solved = solveOnLayer(track, layer, planner)
  if (takesOver)
    return { ...planner.nameEases(withWholeSpring(solved, track), keyframes), takesOver, returns }
  const springsToUnknown = solved.segments.some(
    (segment) => typeof segment.ease === "object" && isUnknown(segment),
  )
  if (springsToUnknown) {
    planner.note(
      `The spring on ${property} of ${quote(track.layer)} stops at its next keyframe, since the element's own value is not known here.`,
    )
  }
  return planner.nameEases(solved, keyframes)
}

function planTrack(track: Track, planner: Planner): PlannedTrack {
  const solved = solve(track, track.stagger ? undefined : planner.layers.get(track.layer), planner)
  const end = solved.end + longestStagger(track, planner.document.layers)
  return { track, solved, end, stagger: staggerOf(track, planner) }
}

function timeClip(clip: Clip, tracks: PlannedTrack[], planner: Planner): ClipTiming {
  const trigger = exportedTrigger(clip, planner.document.clips.length === 1, planner.note)
  const duration = clip.duration ?? tracks.reduce((latest, { end }) => Math.max(latest, end), 0)
  const plays = duration ? playCount(clip) : 1
  const spansWhole = plays !== 1 || trigger.type === "scroll"
  const wantedClass = PLAY_CLASS_PREFIX + slug(clip.name, "clip")
  return {
    name: clip.name,
    trigger,
    holder: planner.layers.get(trigger.layer ?? clip.tracks[0].layer)!,
    playClass: needsScript(trigger) ? claimName(wantedClass, planner.playClasses, "--") : undefined,
    duration,
    plays,
    alternate: Boolean(clip.alternate) && plays > 1,
    spansWhole,
    limit: spansWhole || clip.duration !== undefined ? duration : Infinity,
  }
}

function onLayer(layer: Layer, solved: TargetTrack, planner: Planner): Placement {
  return {
    layer,
    name: slug(layer.id, "layer"),
    suffix: "",
    own: planner.ownTransforms(layer),
    hasTransformTrack: planner.transformed.has(layer.id),
    solved,
  }
}

/** Where a track plays. With `listsItems`, each item of a staggered track gets keyframes of its own. */
function place({ track, solved, stagger }: PlannedTrack, listsItems: boolean, planner: Planner): Placement[] {
  const layer = planner.layers.get(track.layer)!
  if (!stagger) return [onLayer(layer, solved, planner)]
  const name = `${slug(layer.id, "layer")}-${stagger.by?.slice(0, -1) ?? "item"}`
  if (!listsItems) return [{ layer, name, suffix: itemsSuffix(stagger.by), stagger, own: {}, solved }]

  return stagger.items.map((item, index, { length }) => {
    const child = item.layer === undefined ? undefined : planner.layers.get(item.layer)
    const keyframes = shiftKeyframes(track.keyframes, staggerDelay(stagger, index, length))
    const late = solve({ ...track, keyframes }, child, planner)
    if (child) return onLayer(child, late, planner)
    return { layer, name: `${name}-${index + 1}`, suffix: itemSuffix(item), item, own: {}, solved: late }
  })
}

function joinPlacements(placements: Placement[]): Target[] {
  const groups = groupBy(placements, ({ layer, suffix, stagger }) =>
    JSON.stringify([layer.id, suffix, stagger?.each, stagger?.from]),
  )
  return [...groups.values()].map((group) => {
    const { solved: _solved, ...target } = group[0]
    // Of two tracks for one property, the later plays.
    const byProperty = new Map(group.map(({ solved }) => [solved.property, solved]))
    return { ...target, tracks: [...byProperty.values()] }
  })
}

export function planClip(clip: Clip, planner: Planner): ClipPlan {
  const tracks = playedTracks(clip, planner.document).map((track) => planTrack(track, planner))
  const timing = timeClip(clip, tracks, planner)

  // The items of one layer are all written one way, since a rule for one would replace the rule for all.
  const staggered = groupBy(
    tracks.filter(({ stagger }) => stagger),
    ({ track }) => track.layer,
  )
  const listed = new Set(
    [...staggered].filter(([, own]) => !canDelayItems(own, timing, planner)).map(([layer]) => layer),
  )
  const placements = tracks.flatMap((planned) => place(planned, listed.has(planned.track.layer), planner))
  return { ...timing, targets: joinPlacements(placements), scroll: planScroll(timing, planner) }
}
