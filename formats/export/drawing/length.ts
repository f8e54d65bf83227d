// How long a picture lasts, when its clips play together.
import type { KeyspringDocument } from "keyspring"
import { playCount, round } from "keyspring/studio"
import type { Note } from "../plan/plan.ts"
import { playingClips, type TimedClip } from "./clips.ts"

export interface Length {
  seconds: number
  /** A clip repeats without end, so the picture's end is its start again. */
  loops: boolean
}

/** Loops of unlike lengths are repeated until they end together, if that takes no more seconds than this. */
const LONGEST_COMMON_LOOP = 20

/** Two loops end together if they are no more seconds apart than this, which is half a frame. */
const SLIP = 1 / 120

/** The seconds for which a picture rests on its end before it starts again. */
const REST = 0.5

const periodOf = ({ duration, alternate }: TimedClip): number => duration * (alternate ? 2 : 1)

/** The shortest time of at least `least` that holds a whole number of each period. */
function commonLength(periods: number[], least: number, note: Note): number {
  const longest = Math.max(...periods)
  const first = Math.max(Math.ceil(least / longest - 1e-6), 1)
  const isWhole = (length: number, period: number): boolean =>
    Math.abs(length - Math.round(length / period) * period) < SLIP
  for (let count = first; count === first || count * longest <= LONGEST_COMMON_LOOP; count++)
    if (periods.every((period) => isWhole(count * longest, period))) return count * longest
  note("The loops have unlike lengths, so the shorter ones jump when the file starts again.")
  return first * longest
}

export function lengthOfClips(clips: TimedClip[], note: Note): Length {
  const endless = clips.filter(({ repeat, duration }) => repeat === "infinite" && duration > 0)
  const finite = clips.filter(({ repeat }) => repeat !== "infinite")
  const latest = Math.max(0, ...finite.map((clip) => clip.duration * playCount(clip)))
  if (!endless.length) return { seconds: latest, loops: false }
  if (latest) note("A player loops the whole file, so what should play once plays each time.")
  return { seconds: commonLength(endless.map(periodOf), latest, note), loops: true }
}

/** The seconds after which a picture can start again: one loop, or one play and a rest. */
export function roundOf({ seconds, loops }: Length): number {
  return loops ? seconds : round(Math.ceil(seconds * 10 - 1e-6) / 10 + REST, 1)
}

/** `document` with the clips that a picture plays repeating without end. Those that played once start again together. */
export function looping(document: KeyspringDocument): KeyspringDocument {
  const playing = playingClips(document, () => {})
  const once = playing.filter((clip) => playCount(clip) === 1)
  const duration = roundOf(lengthOfClips(once, () => {}))
  const isAmong = (clips: TimedClip[], name: string): boolean => clips.some((clip) => clip.name === name)
  const clips = document.clips.map((clip) => ({
    ...clip,
    ...(isAmong(playing, clip.name) && { repeat: "infinite" as const }),
    ...(isAmong(once, clip.name) && { duration, alternate: false }),
  }))
  return { ...document, clips }
}
