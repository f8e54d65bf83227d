// Without markup, a sheet does not say which of its animations are one component's. Its names give a hint.
import type { Trigger } from "keyspring"
import { groupBy } from "../../group-by.ts"
import { wordsOf } from "../../names.ts"
import type { Tween } from "../tweens.ts"
import { formatSelector } from "./selectors.ts"
import type { Use } from "./uses.ts"

export interface PendingClip {
  name: string
  tweens: Tween[]
  trigger?: Trigger
  line?: number
  /** The rules that play it, if it is a `@keyframes` that is not from our own export. */
  uses?: Use[]
}

/** More loops than this are a library to choose from. */
const MOST_JOINED = 12

/** A class such as `.animate-spin`, which is there to put its animation on any element. Numbered ones are parts. */
function isUtility({ name, uses = [] }: PendingClip): boolean {
  const word = wordsOf(name).join("")
  const isNamedAfterIt = ({ selector }: Use): boolean =>
    selector.length === 1 && wordsOf(formatSelector(selector)).join("").endsWith(word)
  return !/\d$/.test(name) && uses.every(isNamedAfterIt)
}

/** Loops that start on the same trigger, on different elements, are the parts of one loader and so one clip. */
export function joinLoops(clips: PendingClip[]): PendingClip[] {
  const loops = clips.filter(({ uses }) => uses?.every(({ timing }) => timing.plays === Infinity))
  let joined = clips
  for (const group of groupBy(loops, ({ trigger }) => JSON.stringify(trigger)).values()) {
    const tweens = group.flatMap((clip) => clip.tweens)
    const overlap = new Set(tweens.map(({ layer, property }) => `${layer} ${property}`)).size < tweens.length
    if (group.length < 2 || group.length > MOST_JOINED || overlap || group.every(isUtility)) continue
    joined = joined.flatMap((clip) =>
      clip === group[0] ? { ...clip, name: "main", tweens } : group.includes(clip) ? [] : clip,
    )
  }
  return joined
}
