import type { Clip, KeyspringDocument, Layer, Stagger, Track, Trigger } from "keyspring"
import {
  asElement,
  CHANNELS,
  cssPropertyOf,
  findElement,
  longestStagger,
  playCount,
  solveDocumentTrack,
  staggerDelay,
  type SolvedTrack,
} from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { shiftKeyframes } from "../../keyframes.ts"
import { slug } from "../../names.ts"
import { itemsSuffix, OWN_VALUE } from "../conventions.ts"
import { itemsOf, itemSuffix, type Item } from "./items.ts"
import { isWithin, layersOf, selectorOf } from "./layers.ts"
import { alignSprings } from "./springs.ts"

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
  tracks: SolvedTrack[]
}

export interface ClipPlan {
  name: string
  trigger: Trigger
  /** The layer that is hovered, clicked or watched. */
  holder: Layer
  /** The length of one play. */
  duration: number
  plays: number
  alternate: boolean
  /** Every animation must last exactly `duration`, so that they repeat or scroll together. */
  spansWhole: boolean
  /** No animation may last longer. It is `Infinity` for a clip that simply ends when its tracks do. */
  limit: number
  targets: Target[]
}

/** A document made ready for any writer of code. */
export interface Plan {
  document: KeyspringDocument
  clips: ClipPlan[]
  selectorOf(layer: Layer): string
  /** Whether `layer` is `ancestor` or lies inside it. */
  isWithin(layer: Layer, ancestor: Layer): boolean
  note(message: string): void
}

export interface PlanOptions {
  note(message: string): void
  selectorOf?(layer: Layer): string
}

/** How many items a staggered layer is taken to have, when there is no scene to count them in. */
const ASSUMED_ITEMS = 10

export function planExport(document: KeyspringDocument, options: PlanOptions): Plan {
  const { note } = options
  const entries = layersOf(document)
  // The look of a stand-in says nothing about the user's own element.
  const layers = new Map(
    [...entries].map(([id, { layer }]) => [id, document.layers ? layer : { id, type: layer.type }]),
  )
  const scene = (document.layers ?? []).map(asElement)
  const animated = new Set(
    document.clips.flatMap(({ tracks }) =>
      tracks.filter(({ stagger }) => !stagger).map(({ layer }) => layer),
    ),
  )

  const solve = (track: Track, layer?: Layer): SolvedTrack => {
    const isChannel = CHANNELS[track.property] && track.property !== "transform"
    const solved = solveDocumentTrack(track, isChannel ? undefined : layer?.style?.[track.property])
    if (
      solved.segments.some(
        ({ from, to, ease }) => typeof ease === "object" && (from === OWN_VALUE || to === OWN_VALUE),
      )
    ) {
      note(
        `The spring on ${track.property} of ${quote(track.layer)} stops at its next keyframe, since the element's own value is not known here.`,
      )
    }
    return solved
  }

  const staggerOf = ({ layer, stagger }: Track): Target["stagger"] => {
    const element = stagger && findElement(scene, layer)
    if (!stagger) return
    const hasChildren = !element || element.children?.some((node) => typeof node !== "string")
    const by = stagger.by ?? (hasChildren ? undefined : "words")
    if (element) return { ...stagger, by, items: itemsOf(element, by) }
    note(`There is no scene to count the items of ${quote(layer)} in, so ${ASSUMED_ITEMS} are assumed.`)
    return {
      ...stagger,
      by,
      items: Array.from({ length: ASSUMED_ITEMS }, (_, index) => ({ path: [index + 1] })),
    }
  }

  const planClip = (clip: Clip): ClipPlan => {
    const solved = clip.tracks.map((track) =>
      solve(track, track.stagger ? undefined : layers.get(track.layer)),
    )
    const ends = clip.tracks.map((track, index) => solved[index].end + longestStagger(track, document.layers))
    const duration = clip.duration ?? ends.reduce((a, b) => Math.max(a, b), 0)
    // Exported alone, a manual clip is started by using its code.
    const isAlone = clip.trigger?.type === "manual" && document.clips.length === 1
    const trigger: Trigger = !clip.trigger || isAlone ? { type: "load" } : clip.trigger
    const plays = duration ? playCount(clip) : 1
    const spansWhole = plays !== 1 || trigger.type === "scroll"
    const limit = spansWhole || clip.duration !== undefined ? duration : Infinity
    if (clip.markers?.length)
      note(`The markers of ${quote(clip.name)} are left out: only the runtime reports them.`)

    /** Whether a delay for each item plays the same as moving its keyframes within the clip. */
    const canDelay = (track: Track, index: number, { items }: NonNullable<Target["stagger"]>): boolean => {
      const { keyframes } = solved[index]
      const isClosedLoop = keyframes[0].value === keyframes.at(-1)?.value && !clip.alternate && !(plays % 1)
      const clashes = clip.tracks.some(
        (other) =>
          other.stagger &&
          other.layer === track.layer &&
          cssPropertyOf(other.property) === cssPropertyOf(track.property) &&
          JSON.stringify(other.stagger) !== JSON.stringify(track.stagger),
      )
      if (clashes || ends[index] > duration + 1e-6 || trigger.type === "scroll") return false
      if (items.some(({ layer }) => layer !== undefined && animated.has(layer))) return false
      return !spansWhole || isClosedLoop
    }

    const targets = new Map<string, Target>()
    const add = (target: Omit<Target, "tracks">, track: SolvedTrack): void => {
      const key = JSON.stringify([target.layer.id, target.suffix, target.stagger?.each, target.stagger?.from])
      const { tracks } = targets.get(key) ?? { tracks: [] }
      targets.set(key, {
        ...target,
        tracks: [...tracks.filter(({ property }) => property !== track.property), track],
      })
    }
    const staggers = clip.tracks.map(staggerOf)
    // The items of one layer are all written one way, since a rule for one would replace the rule for all.
    const listed = new Set(
      clip.tracks
        .filter((track, index) => staggers[index] && !canDelay(track, index, staggers[index]))
        .map(({ layer }) => layer),
    )

    clip.tracks.forEach((track, index) => {
      const layer = layers.get(track.layer)!
      const name = slug(layer.id, "layer")
      const stagger = staggers[index]
      if (!stagger) return add({ layer, name, suffix: "" }, solved[index])
      const noun = stagger.by?.slice(0, -1) ?? "item"
      if (!listed.has(layer.id))
        return add(
          { layer, name: `${name}-${noun}`, suffix: itemsSuffix(stagger.by), stagger },
          solved[index],
        )
      stagger.items.forEach((item, place, { length }) => {
        const child = item.layer === undefined ? undefined : layers.get(item.layer)
        const late = solve(
          { ...track, keyframes: shiftKeyframes(track.keyframes, staggerDelay(stagger, place, length)) },
          child,
        )
        if (child) add({ layer: child, name: slug(child.id, "layer"), suffix: "" }, late)
        else add({ layer, name: `${name}-${noun}-${place + 1}`, suffix: itemSuffix(item), item }, late)
      })
    })

    return {
      name: clip.name,
      trigger,
      holder: layers.get(trigger.layer ?? clip.tracks[0].layer)!,
      duration,
      plays,
      alternate: Boolean(clip.alternate) && plays > 1,
      spansWhole,
      limit,
      targets: alignSprings([...targets.values()], limit),
    }
  }

  const clips = document.clips.filter(({ tracks }) => tracks.length).map(planClip)
  return {
    document,
    clips,
    note,
    isWithin: (layer, ancestor) => isWithin(entries.get(layer.id), ancestor),
    selectorOf: options.selectorOf ?? ((layer) => selectorOf(layer, note)),
  }
}

/** Whether the clip plays while something lasts, and goes back when it ends. */
export function isHeld({ type, toggle, once }: Trigger): boolean {
  return type === "click" ? Boolean(toggle) : type === "inView" ? !once : /^(hover|press|focus)$/.test(type)
}
