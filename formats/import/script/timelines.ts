// What GSAP's and anime.js's timelines have in common: the many ways that code gets hold of one, and starts it.
import type { Node } from "@babel/types"
import type { Trigger } from "keyspring"
import type { Tween } from "../tweens.ts"
import { isWayBack, triggerOfEvent } from "./clips.ts"
import type { Place } from "./place.ts"
import { lineOfCall, type Call } from "./reader.ts"
import { spellingOf } from "./syntax.ts"
import type { ScriptDraft } from "./targets.ts"
import { Opaque, type Known } from "./values/known.ts"

/** A timeline, or an animation that stands alone. */
export interface Playable {
  place: Place
  tweens: Tween[]
  /** What its controls say about when it plays. */
  trigger?: Trigger
}

export interface Registry<Item> {
  /** Remembers that `call` gives `item`. */
  set(call: Opaque, item: Item): void
  get(value: Known): Item | undefined
  /** The item whose method `call` calls. Each method returns its item, so the call gives it too. */
  ownerOf(call: Opaque): Item | undefined
  assign(target: Node, value: Known): void
}

export function createRegistry<Item>(): Registry<Item> {
  // By node, since a function's result is worked out anew wherever the function is called.
  const byCall = new Map<Node, Item>()
  const byName = new Map<string | undefined, Item>()
  const get = (value: Known): Item | undefined => {
    if (!(value instanceof Opaque)) return
    return (
      byCall.get(value.node) ??
      byName.get(spellingOf(value.node)) ??
      (value.initial && get(value.initial.value))
    )
  }
  return {
    get,
    set: (call, item) => void byCall.set(call.node, item),
    ownerOf(call) {
      const callee = call.origin
      const receiver = callee && "object" in callee.node ? spellingOf(callee.node.object) : undefined
      const owner = (receiver && byName.get(receiver)) || get(callee?.origin)
      if (owner) byCall.set(call.node, owner)
      return owner
    },
    assign(target, value) {
      const item = get(value)
      if (item && spellingOf(target)) byName.set(spellingOf(target), item)
    },
  }
}

/** Methods that only clean up, or ask. */
const HARMLESS = /^(kill|revert|cancel|clear|invalidate|isActive|then)$/

/** Reads a call such as `play()` or `reverse()`. One that says nothing that a clip can do gets a note. */
export function readControl(playable: Playable, call: Call, { group }: Place, draft: ScriptDraft): void {
  const { name, args } = call
  const isQuestion = !args.length && /^(reversed|paused|progress|time|duration)$/.test(name)
  if (HARMLESS.test(name) || isQuestion || group.heading) return
  const isElsewhere = group !== playable.place.group
  if (name === "restart" || (/^(play|resume)$/.test(name) && !args[0])) {
    const started = group.event ? triggerOfEvent(group.event, draft) : undefined
    playable.trigger = started
      ? { ...playable.trigger, ...started }
      : isElsewhere
        ? playable.trigger
        : undefined
  } else if (name === "pause" && !isElsewhere && !args[0]) {
    playable.trigger ??= { type: "manual" }
  } else if (name === "reverse" && group.event?.type === "click") {
    playable.trigger = { ...triggerOfEvent(group.event, draft), toggle: true }
  } else if (!(name === "reverse" && isWayBack(group))) {
    draft.note(lineOfCall(call), `The timeline's ${name}() is left out`)
  }
}

/** The name of a timeline's variable, unless it says nothing. */
export function nameOfTimeline({ variable = "" }: Place): string | undefined {
  return /^(tl|timeline|)$/.test(variable) ? undefined : variable
}

/** Whether a step that is added to a timeline at `place` belongs in its clip. Says so if it does not, or may not. */
export function admitsStep(
  timeline: Playable,
  place: Place,
  line: number | undefined,
  { note }: ScriptDraft,
): boolean {
  const doubts = place.doubts.filter((doubt) => !timeline.place.doubts.includes(doubt))
  if (place.isOtherWay && doubts.length) {
    note(line, "This step is on the other way of a condition, and is left out")
    return false
  }
  if (doubts.length || (place.group.event && place.group !== timeline.place.group))
    note(line, "The code adds this step only at some times, and the clip always has it")
  return true
}
