// What exported code says about itself, in the words that the importers look for.
import type { Stagger, Trigger } from "keyspring"
import { TRIGGER_PHRASES } from "../triggers.ts"

/** The comment above the rules of one clip. It lets several `@keyframes` come back as one clip. */
export interface ClipHeading {
  name: string
  trigger: Trigger["type"]
  /** The selector of the element that is hovered, clicked or watched. */
  holder?: string
}

/** `text` in double quotes, safe in any comment and inside `<style>` or `<script>`. JSON reads it back. */
export function commentString(text: string): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`
  return JSON.stringify(text).replace(/[<\u2028\u2029]|(?<=\*)\//g, escape)
}

const STRING = String.raw`("(?:[^"\\]|\\.)*")`

function readString(literal: string | undefined): string | undefined {
  try {
    return literal && JSON.parse(literal)
  } catch {
    return undefined
  }
}

export function clipHeading({ name, trigger, holder }: ClipHeading): string {
  return `Clip ${commentString(name)}, ${TRIGGER_PHRASES[trigger]}${holder ? `: ${commentString(holder)}` : ""}`
}

export function readClipHeading(comment: string): ClipHeading | undefined {
  const [, quoted, phrase, holder] =
    new RegExp(`^Clip ${STRING}, ([a-z ]+)(?:: ${STRING})?$`).exec(comment.trim()) ?? []
  const trigger = (Object.keys(TRIGGER_PHRASES) as Trigger["type"][]).find(
    (type) => TRIGGER_PHRASES[type] === phrase,
  )
  const name = readString(quoted)
  return trigger && name !== undefined ? { name, trigger, holder: readString(holder) } : undefined
}

/** Tells which Tailwind classes the element at `selector` needs. */
export function classComment(selector: string, classes: string): string {
  return `On ${commentString(selector)}: class="${classes}"`
}

/** The selector of the elements that the classes in such a comment move. */
export function readClassComment(comment: string): string | undefined {
  const [, quoted, classes = ""] = new RegExp(`^On ${STRING}: class="(\\S*)`).exec(comment.trim()) ?? []
  const [, all, some = ""] = /(?:(\*)|\[&([>_].*)\]):animate-/.exec(classes) ?? []
  const selector = readString(quoted)
  return selector && selector + (all ? itemsSuffix(undefined) : some.replace("_", " "))
}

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

/** Where a library's own transforms apply in another order than ours, it animates variables with this prefix. */
export const CHANNEL_VARIABLE_PREFIX = "--channel-"
