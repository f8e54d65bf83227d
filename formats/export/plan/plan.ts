import type { KeyspringDocument, Layer, Stagger, Trigger } from "keyspring"
import type { SolvedTrack } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import type { LayerEntry } from "../../scene/layers.ts"
import { groupOf } from "../../states.ts"
import type { ExportOptions } from "../formats.ts"
import { createPlanner, planClip } from "./clip.ts"
import type { Item } from "./items.ts"
import { layersOf, selectorOf } from "./layers.ts"
import type { ScrollPlan } from "./scroll.ts"
import { alignClips } from "./springs.ts"
import { clipsOf, planGroups, type GroupPlan, type StatePlan } from "./states.ts"
import { reportProgress } from "./progress.ts"

/** CSS text by camelCase property. */
export type Styles = Record<string, string>

export type Note = (message: string) => void

/** What a track does in a state, beyond playing its keyframes. */
export interface StateRole {
  /** It starts from what is on screen. Its first value is only the likeliest one. */
  takesOver?: boolean
  /** It takes a property that only other states move back to the element's own value. */
  returns?: boolean
}

export type TargetTrack = SolvedTrack & StateRole

/** Elements that one selector picks, and the tracks that they play. */
export interface Target {
  layer: Layer
  /** Fit for a CSS name, but not yet unique. */
  name: string
  /** What follows the layer's selector, if the elements are its items. */
  suffix: string
  /** Set if they are all its items, each late by its place. */
  stagger?: Stagger & { items: Item[] }
  /** Set if it is one item alone. */
  item?: Item
  /** The `translate`, `rotate`, `scale` and `transform` that the scene gives it, on which the channels build. */
  own: Styles
  /** Some clip animates its whole `transform`. Every clip must then keep turns and scales out of that property. */
  hasTransformTrack?: boolean
  tracks: TargetTrack[]
}

export interface ClipPlan {
  name: string
  trigger: Trigger
  /** The layer that is hovered, clicked or watched. */
  holder: Layer
  /** The class that starts it in a style sheet, if CSS has no selector for its trigger. */
  playClass?: string
  /** The length of one play. */
  duration: number
  plays: number
  alternate: boolean
  /** Every animation must last exactly `duration`, so that they repeat or scroll together. */
  spansWhole: boolean
  /** No animation may last longer. It is `Infinity` for a clip that simply ends when its tracks do. */
  limit: number
  targets: Target[]
  /** Set if it is a state's way into its pose, or its loop. */
  state?: StatePlan
  scroll?: ScrollPlan
  /** Told of tracks once they have native keyframes. */
  onCompiled?(tracks: SolvedTrack[]): void
}

export interface PlanOptions extends Pick<ExportOptions, "additive" | "plain" | "onProgress"> {
  note: Note
  /** The layer around all others, if the export brings its own markup and look. */
  root?: Layer
  /** The export renders the scene's elements itself, with or without their look. */
  hasMarkup?: boolean
  /** The export lays out the scene's layers as the stage does. */
  hasLayout?: boolean
  /** It is a style sheet with no markup or script, so the user's own code sets its states. */
  isSheetAlone?: boolean
  /** Its library pins an element, and needs no wrapper from us. */
  pinsItself?: boolean
  /** `false` if the runtime is to play the document as it is, so that nothing is lost in planning. */
  isCompiled?: boolean
  /** Whatever plays it reports markers. */
  reportsMarkers?: boolean
  selectorOf?(layer: Layer): string
}

/** A document made ready for any writer of code. */
export interface Plan extends PlanOptions {
  document: KeyspringDocument
  /** The clips of states are among them, after the others. */
  clips: ClipPlan[]
  groups: GroupPlan[]
  selectorOf(layer: Layer): string
  /** The place of `layer` in the scene. */
  entryOf(layer: Layer): LayerEntry
}

export function planExport(document: KeyspringDocument, options: PlanOptions): Plan {
  const entries = layersOf(document)
  const planner = createPlanner(document, options.isCompiled === false ? () => {} : options.note)
  for (const { name, markers } of options.reportsMarkers ? [] : document.clips) {
    if (markers?.length)
      planner.note(`The markers of ${quote(name)} are left out: only the runtime and the player report them.`)
  }
  const groups = planGroups(planner, options)
  const clips = [
    ...document.clips
      .filter((clip) => clip.tracks.length && !groupOf(document, clip.name))
      .map((clip) => planClip(clip, planner)),
    ...groups.flatMap(({ states }) => states.flatMap(clipsOf)),
  ]
  alignClips(clips)
  if (options.onProgress) reportProgress(clips, options.onProgress)
  return {
    ...options,
    document,
    clips,
    groups,
    entryOf: ({ id }) => entries.get(id)!,
    selectorOf: options.selectorOf ?? ((layer) => selectorOf(layer, options.note)),
  }
}

/** The same text for the targets of any clips that are the same elements. */
export function elementKey({ layer, suffix }: Pick<Target, "layer" | "suffix">): string {
  return JSON.stringify([layer.id, suffix])
}

export function allTargets({ clips }: Plan): Target[] {
  return clips.flatMap(({ targets }) => targets)
}
