import { fail } from "../errors.ts"
import type { Clip, DocumentInput, KeyspringDocument, Stagger } from "./document.ts"
import { withNamedEases } from "./named-eases.ts"

/** The clip called `name`, or the first, with its named eases looked up. */
export function findClip(document: DocumentInput, name?: string): Clip {
  if (document?.version !== 1) fail(`expected a version 1 document, not version ${document?.version}`)
  const clip = document.clips.find((candidate) => name === undefined || candidate.name === name)
  if (!clip) fail(`the document has no clip${name === undefined ? "" : ` "${name}"`}`)
  const { eases } = document as KeyspringDocument
  return eases ? withNamedEases(clip as Clip, eases) : (clip as Clip)
}

/** How a clip is played again after its first time. */
export type Repetition = Pick<Clip, "repeat" | "alternate">

export function playCount({ repeat = 0 }: Repetition): number {
  return repeat === "infinite" ? Infinity : repeat + 1
}

/** The moment of one play that shows `time` seconds after the first began. */
export function localTime(time: number, duration: number, repetition: Repetition): number {
  const plays = playCount(repetition)
  const passed = duration ? Math.min(Math.max(time, 0) / duration, plays) : 0
  const play = passed < plays ? Math.floor(passed) : Math.ceil(plays) - 1
  const elapsed = passed < plays ? Math.max(time, 0) - play * duration : (plays - play) * duration
  return repetition.alternate && play % 2 ? duration - elapsed : elapsed
}

/** How long the item at `index` of `count` waits. */
export function staggerDelay({ each, from }: Stagger, index: number, count: number): number {
  const origin = from === "last" ? count - 1 : from === "center" ? (count - 1) / 2 : 0
  return each * Math.abs(index - origin)
}
