// What exported code says about itself, in the words that the importers look for.
import type { Stagger, Trigger } from "keyspring"
import { round } from "keyspring/studio"
import { namesOf, TRIGGERS } from "../triggers.ts"
import { unicodeEscape } from "./text.ts"

/** The comment above the rules of one clip. It lets several `@keyframes` come back as one clip. */
export interface ClipHeading {
  name: string
  trigger: Omit<Trigger, "layer">
  /** The selector of the element that is hovered, clicked or watched. */
  holder?: string
  isState?: boolean
}

/** `text` in double quotes, safe in any comment and inside `<style>` or `<script>`. JSON reads it back. */
export function commentString(text: string): string {
  return JSON.stringify(text).replace(/[<\u2028\u2029]|(?<=\*)\//g, unicodeEscape)
}

export const STRING = String.raw`("(?:[^"\\]|\\.)*")`

export function readString(literal: string | undefined): string | undefined {
  try {
    return literal && JSON.parse(literal)
  } catch {
    return undefined
  }
}

const AS_STATE = "as a state"

export function clipHeading({ name, trigger, holder, isState }: ClipHeading): string {
  const { type, toggle, once, amount, source, when, start, end, pin } = trigger
  const options = [
    toggle && "toggle",
    once && "once",
    amount && `${round(amount * 100, 4)}% visible`,
    source === "page" && "whole page",
    start && `from ${start.trim()}`,
    end && `to ${end.trim()}`,
    pin && "pinned",
  ]
  const details = options.some(Boolean) ? ` (${options.filter(Boolean).join(", ")})` : ""
  const element = holder ? `: ${commentString(holder)}` : ""
  const condition = when ? ` while it matches ${commentString(when)}` : ""
  return `Clip ${commentString(name)}, ${isState ? AS_STATE : TRIGGERS[type].phrase}${details}${element}${condition}`
}

const HEADING = new RegExp(
  String.raw`^Clip ${STRING}, ([a-z ]+?)(?: \((.*?)\))?(?:: ${STRING})?(?: while it matches ${STRING})?$`,
)

export function readClipHeading(comment: string): ClipHeading | undefined {
  const [, quoted, phrase, details = "", holder, when] = HEADING.exec(comment.trim()) ?? []
  const isState = phrase === AS_STATE
  const type = isState ? "manual" : namesOf(TRIGGERS).find((key) => TRIGGERS[key].phrase === phrase)
  const name = readString(quoted)
  if (!type || name === undefined) return
  const amount = round(Number(/([\d.]+)% visible/.exec(details)?.[1]) / 100, 6)
  const [start, end] = [/from ([^,]+)/, /\bto ([^,]+)/].map((pattern) => pattern.exec(details)?.[1])
  const trigger = {
    type,
    ...(details.includes("toggle") && { toggle: true }),
    ...(details.includes("once") && { once: true }),
    ...(amount > 0 && amount <= 1 && { amount }),
    ...(details.includes("whole page") && { source: "page" as const }),
    ...(start && { start }),
    ...(end && { end }),
    ...(details.includes("pinned") && { pin: true }),
    ...(when && { when: readString(when) }),
  }
  return { name, trigger, holder: readString(holder), ...(isState && { isState }) }
}

/** Follows the name of a state, in the name of the part of it that repeats. */
export const LOOP_SUFFIX = " loop"

/** The comment above code that only undoes a clip, and is no clip of its own. */
export const WAY_BACK = "The way back"

/** The comment above code that only prepares the elements. */
export const SETUP = "What the motion depends on"

/** Tells which Tailwind classes the element at `selector` needs. */
export function classComment(selector: string, classes: string): string {
  return `On ${commentString(selector)}: class="${classes}"`
}

/** The selector of the elements that the classes in such a comment move. */
export function readClassComment(comment: string): string | undefined {
  const [, quoted, classes = ""] = new RegExp(`^On ${STRING}: class="([^\\s"]*)`).exec(comment.trim()) ?? []
  const [, all, some = ""] = /(?:(\*)|\[&([>_:].*)\]):[\w-]+$/.exec(classes) ?? []
  const selector = readString(quoted)
  return selector && selector + (all ? itemsSuffix(undefined) : some.replace("_", " "))
}

/** Stands for an element's own value in a keyframe. */
export const OWN_VALUE = "revert-layer"

/** The variable that holds a staggered item's place in the queue. */
export const ORDER_VARIABLES = { first: "--order", last: "--order-last", center: "--order-center" } as const

/** What follows a layer's selector to pick the items that a staggered track moves. */
export function itemsSuffix(by: Stagger["by"]): string {
  return by ? ` [data-${by.slice(0, -1)}]` : " > *"
}

/** Takes `itemsSuffix` off a selector. */
export function splitItems(selector: string): { parent: string; by?: Stagger["by"] } | undefined {
  for (const by of [undefined, "words", "letters"] as const) {
    if (selector.endsWith(itemsSuffix(by))) return { parent: selector.slice(0, -itemsSuffix(by).length), by }
  }
}

/** The class that a script adds to start a clip that CSS cannot start by itself. */
export const PLAY_CLASS_PREFIX = "play-"

/** Starts the name of a variable that holds one clip's entries of an element's `animation` list. */
export const SLOT_PREFIX = "--play-"

/** Ends the name of the Tailwind utility that an element has while no held clip is on. */
export const RESTING_CLASS_SUFFIX = "-at-rest"

/** Starts the name of a variable that carries one channel, where the channel cannot be animated by itself. */
export const CHANNEL_VARIABLE_PREFIX = "--channel-"
