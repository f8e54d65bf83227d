// The readers find each state of our own export as a clip. The outline in its comments joins them into groups again,
// and gives eases back their names.
import {
  createSpring,
  type Clip,
  type Ease,
  type Keyframe,
  type KeyspringDocument,
  type PhysicalSpring,
  type StateGroup,
  type Track,
} from "keyspring"
import { CHANNELS, parseEasing, physicsOf } from "keyspring/studio"
import { LOOP_SUFFIX } from "../export/conventions.ts"
import type { GroupOutline, Outline } from "../export/outline.ts"
import { slug } from "../names.ts"
import { bezierOf } from "../springs/curves.ts"
import type { Draft } from "./draft.ts"
import { subjectAt } from "./subjects.ts"

/** How far a spring that was fitted to a `linear()` may be from the one that it was written from. */
const SPRING_FIT = 0.03

/** How far a `linear()` may stray from its spring, as a part of the travel. */
const CURVE_FIT = 0.005

/** The ids of layers, by their selectors. */
type Listeners = ReadonlyMap<string | undefined, string | undefined>

/** The layer of each element that listens. One that nothing moves is added, so the draft must not be finished yet. */
export function findListeners({ groups }: Outline, draft: Draft): Listeners {
  const selectors = groups.flatMap(({ transitions, conditions }) => [
    ...transitions.flatMap(({ layer }) => layer ?? []),
    ...conditions.map(({ holder }) => holder),
  ])
  const layerAt = (selector: string): string | undefined =>
    draft.scene ? draft.scene.select(selector)[0]?.lineage[0] : draft.layerOf(subjectAt(selector))
  return new Map(selectors.map((selector) => [selector, layerAt(selector)]))
}

/** The clips that were read from the code of `state`: by its heading, or in markup by its attribute. */
function partsOf(state: string, { name }: GroupOutline, clips: Clip[]): Clip[] {
  const attribute = `[data-${slug(name, "state")}=${state}]`
  return clips.filter(
    (clip) =>
      clip.name === state ||
      clip.name === state + LOOP_SUFFIX ||
      clip.trigger?.when?.replaceAll('"', "").includes(attribute),
  )
}

const isTwin = (one: Track, other: Track): boolean =>
  one.layer === other.layer && one.property === other.property

/** Code must name a first value where the state starts from what is on screen, and names one that another state has. */
function fromScreen(track: Track, others: Track[]): Track {
  const [first, ...rest] = track.keyframes
  const twins = others.filter((other) => isTwin(track, other))
  const isOwn = first.value === (CHANNELS[track.property]?.[1] ?? null)
  const isPassed = twins.some(({ keyframes }) => keyframes.some(({ value }) => value === first.value))
  return rest.length && (isOwn || isPassed)
    ? { ...track, keyframes: [{ ...first, value: null }, ...rest] }
    : track
}

/** A move to `translate: 0 0` says nothing of its axes. They are those that the other states move the layer along. */
function withAxes(track: Track, others: Track[]): Track[] {
  const { property, keyframes } = track
  const isHome = keyframes.every(({ value }) => value === null || value === "0 0")
  const axes = ["x", "y"].filter((axis) =>
    others.some((other) => isTwin(other, { ...track, property: axis })),
  )
  if (property !== "translate" || !isHome || !axes.length) return [track]
  return axes.map((axis) => ({
    ...track,
    property: axis,
    keyframes: keyframes.map((key) => ({ ...key, value: key.value === null ? null : 0 })),
  }))
}

function joinState(name: string, parts: Clip[], others: Track[]): Clip {
  const loop = parts.find(({ repeat }) => repeat)
  const looping = loop?.tracks ?? []
  const posing = parts
    .flatMap((part) => (part === loop ? [] : part.tracks))
    .flatMap((track) => withAxes(track, others))
  const once = posing.filter(
    (track, index) => ![...looping, ...posing.slice(0, index)].some((other) => isTwin(track, other)),
  )
  // Beside a loop, only a track that starts from the screen plays once.
  const opened = (track: Track): Track => fromScreen(track, loop ? [track] : others)
  return { ...loop, name, trigger: { type: "manual" }, tracks: [...once.map(opened), ...looping] }
}

function withGroup(
  document: KeyspringDocument,
  outline: GroupOutline,
  listeners: Listeners,
): KeyspringDocument {
  const { conditions, transitions, ...group } = outline
  const parts = group.clips.map((state) => partsOf(state, outline, document.clips))
  const states = group.clips.map((name, index): Clip => {
    const others = parts.toSpliced(index, 1).flatMap((clips) => clips.flatMap(({ tracks }) => tracks))
    const state = joinState(name, parts[index], others)
    const condition = conditions.find((each) => each.state === name)
    return condition
      ? {
          ...state,
          trigger: { type: "manual", layer: listeners.get(condition.holder), when: condition.when },
        }
      : state
  })
  const known = (state: string | undefined): boolean => state === undefined || group.clips.includes(state)
  const listening = transitions
    .filter(({ from, to }) => known(from) && known(to))
    .map((transition) => ({ ...transition, layer: listeners.get(transition.layer) }))
  const joined: StateGroup = { ...group, transitions: listening.length ? listening : undefined }
  const clips = [...document.clips.filter((clip) => !parts.flat().includes(clip)), ...states]
  return { ...document, clips, states: [...(document.states ?? []), joined] }
}

/** Whether a `linear()` is `spring` written out. No reader can fit one to a move whose distance is unknown. */
function followsSpring(easing: string, spring: PhysicalSpring, seconds: number): boolean {
  const [curve, { position }] = [parseEasing(easing), createSpring(spring)]
  const parts = Array.from({ length: 20 }, (_, step) => step / 20)
  return parts.every((part) => Math.abs(curve(part) - position(part * seconds)) < CURVE_FIT)
}

function playsAlike(ease: Ease, named: Ease, gap: number): boolean {
  if (typeof ease === "string" && typeof named === "string")
    return ease === named || (Boolean(bezierOf(ease)) && `${bezierOf(ease)}` === `${bezierOf(named)}`)
  if (typeof named === "string" || !("stiffness" in named)) return false
  if (typeof ease === "string") return ease.startsWith("linear(") && followsSpring(ease, named, gap)
  const [found, wanted] = [ease, named].map((spring) => physicsOf(spring, gap))
  return (["stiffness", "damping"] as const).every(
    (setting) => Math.abs(found[setting] / found.mass / (wanted[setting] / wanted.mass) - 1) < SPRING_FIT,
  )
}

function withNames(track: Track, eases: Outline["eases"]): Track {
  const keyframes = track.keyframes.map((key, index): Keyframe => {
    const { ease, time } = key
    const gap = (track.keyframes[index + 1]?.time ?? time) - time
    const name =
      ease && gap ? Object.keys(eases).find((each) => playsAlike(ease, eases[each], gap)) : undefined
    return name === undefined ? key : { ...key, ease: `var(--${name})` }
  })
  return { ...track, keyframes }
}

/** `document` with the states and the named eases that `outline` tells of. */
export function withOutline(
  document: KeyspringDocument,
  { groups, eases }: Outline,
  listeners: Listeners,
): KeyspringDocument {
  const joined = groups.reduce((next, group) => withGroup(next, group, listeners), document)
  if (!Object.keys(eases).length) return joined
  const clips = joined.clips.map((clip) => ({
    ...clip,
    tracks: clip.tracks.map((track) => withNames(track, eases)),
  }))
  return { ...joined, eases, clips }
}
