// What the readers of all libraries find is gathered here into clips, each with the trigger that its place implies.
import type { Trigger } from "keyspring"
import { CHANNELS } from "keyspring/studio"
import { quote } from "../../document/input-error.ts"
import { triggerOf } from "../subjects.ts"
import { delayed, endOf, type Tween } from "../tweens.ts"
import type { Group, Handled, Place } from "./place.ts"
import { placeTargets, type ScriptDraft } from "./targets.ts"

const EVENT_TRIGGERS = new Map<string, Trigger["type"]>([
  ["click", "click"],
  ["mouseenter", "hover"],
  ["mouseover", "hover"],
  ["pointerenter", "hover"],
  ["pointerover", "hover"],
  ["hoverstart", "hover"],
  ["mousedown", "press"],
  ["pointerdown", "press"],
  ["focus", "focus"],
  ["focusin", "focus"],
  ["hover", "hover"],
  ["press", "press"],
  ["inView", "inView"],
  ["load", "load"],
  ["DOMContentLoaded", "load"],
])

/** Events that end what a trigger holds. */
const ENDS = /^((mouse|pointer)(leave|out|up)|hoverend|blur|focusout)$/

/** Whether the code of `group` undoes a hover, a press or a focus. */
export function isWayBack({ event }: Group): boolean {
  return ENDS.test(event?.type ?? "")
}

export function triggerOfEvent({ type: event, target, isUndone }: Handled, draft: ScriptDraft): Trigger {
  const type = EVENT_TRIGGERS.get(event) ?? "manual"
  const layer = type === "load" || type === "manual" ? undefined : placeTargets(target, draft)[0]?.layer
  return { type, layer, ...(type === "inView" && !isUndone && { once: true }) }
}

/** Tweens that start together, with what sets them apart from the others of their function. */
export interface Finding {
  tweens: Tween[]
  place: Place
  /** They make a clip of their own, of this name or else of their function's. */
  apart?: { name?: string }
  /** In place of the trigger that their place implies. */
  trigger?: Trigger
  /** What follows in the function starts when they have finished. */
  isAwaited?: boolean
}

interface PendingClip extends Omit<Finding, "isAwaited"> {
  /** When the next call of its function starts. */
  clock: number
}

export interface ClipGatherer {
  add(finding: Finding): void
  /** Remembers that the function of this name is called at `place`. */
  noteCall(name: string, place: Place): void
  /** Adds the clips to the draft. `complete` may give each further tweens. */
  finish(complete: (tweens: Tween[]) => Tween[]): void
}

/** A tween to where elements usually rest moves only if the page's CSS starts it elsewhere. */
function noteHiddenStarts(tweens: Tween[], draft: ScriptDraft): void {
  for (const { layer, property, keyframes, line } of tweens) {
    const resting = property === "opacity" ? 1 : CHANNELS[property]?.[1]
    const isAlone =
      tweens.filter((other) => other.layer === layer && other.property === property).length === 1
    const staysPut =
      keyframes.length > 1 && keyframes.every(({ value }, index) => value === (index ? resting : null))
    if (isAlone && staysPut)
      draft.note(
        line,
        `${property} goes to its usual value. It starts from the page's CSS, and may not move without that`,
      )
  }
}

/** The group whose moment decides when `group` runs: its own, or that of the one place that calls it. */
function startingGroup(group: Group, callers: Map<string, Group[]>, seen = new Set<Group>()): Group {
  const [caller] = (group.isFunction && callers.get(group.name ?? "")) || []
  return caller && !seen.has(group) ? startingGroup(caller, callers, seen.add(group)) : group
}

/** The group around a condition, if its first way starts nothing and `group` is the next that does. */
function vacantWay(group: Group, taken: Set<Group>): Group {
  const { otherWayOf: outer } = group
  if (!outer || taken.has(outer)) return group
  taken.add(outer)
  return vacantWay(outer, taken)
}

function triggerOfGroup(group: Group, line: number | undefined, draft: ScriptDraft): Trigger | undefined {
  if (group.heading) return triggerOf(group.heading, draft)
  if (!group.event) return group.waits ? { type: "manual" } : undefined
  const trigger = triggerOfEvent(group.event, draft)
  if (trigger.type === "manual")
    draft.note(line, `No trigger stands for the event ${quote(group.event.type)}, so its clip is manual`)
  return trigger
}

export function createClipGatherer(draft: ScriptDraft): ClipGatherer {
  const clips = new Map<Group | Finding, PendingClip>()
  const callers = new Map<string, Group[]>()

  function add(finding: Finding): void {
    const { tweens, place, apart, isAwaited } = finding
    if (!tweens.length) return
    for (const { line, message } of place.doubts) draft.note(line, message)
    const key = apart ? finding : place.group
    const clip = clips.get(key) ?? { tweens: [], place, apart, clock: 0 }
    clip.trigger ??= finding.trigger
    const timed = delayed(tweens, clip.clock)
    clip.tweens.push(...timed)
    if (isAwaited && endOf(timed) < Infinity) clip.clock = Math.max(endOf(timed), clip.clock)
    clips.set(key, clip)
  }

  function finish(complete: (tweens: Tween[]) => Tween[]): void {
    const taken = new Set([...clips.values()].map(({ place }) => place.group))
    const all = [...clips.values()].map((clip) => {
      const group = vacantWay(clip.place.group, taken)
      return { ...clip, group, start: startingGroup(group, callers) }
    })
    const holds = all.some(({ start }) =>
      /^(hover|press|focus)$/.test(EVENT_TRIGGERS.get(start.event?.type ?? "") ?? ""),
    )
    // Functions that nothing calls are alternatives, so only the first of them plays on load.
    const uncalled = all
      .filter(({ start, trigger }) => start.isFunction && !trigger)
      .map(({ start }) => start)
    for (const { tweens, group, apart, start, trigger: own } of all) {
      const [{ line }] = tweens
      if (holds && isWayBack(start)) {
        draft.note(line, `A held clip returns by itself, so what ${start.event?.type} starts is left out`)
        continue
      }
      const isSpare = uncalled.includes(start) && start !== uncalled[0]
      const implied: Trigger | undefined = isSpare ? { type: "manual" } : triggerOfGroup(start, line, draft)
      const trigger =
        own && !(own.type === "manual" && group.heading)
          ? { ...group.heading?.trigger, layer: implied?.layer, ...own }
          : implied
      if (!trigger && !draft.scene) noteHiddenStarts(tweens, draft)
      const name = group.heading?.name ?? apart?.name ?? group.name ?? start.event?.type ?? "main"
      draft.addClip(name, complete(tweens), trigger)
    }
  }

  return {
    add,
    finish,
    noteCall: (name, { group }) => void callers.set(name, [...(callers.get(name) ?? []), group]),
  }
}
