// A Lottie file has one stretch of frames, which a player loops as a whole. The clips' own repeats are written out on it.
import { playCount } from "keyspring/studio"
import { LimitError } from "../../document/limits.ts"
import type { Clock } from "../../figures/clock.ts"
import { FRAME_RATE } from "../drawing/animate.ts"
import type { TimedClip } from "../drawing/clips.ts"
import type { Note } from "../plan/plan.ts"

export interface Timeline {
  frames: number
  /** For each clip, from seconds of the file to seconds of one play. */
  clocks: Clock[]
  loops: boolean
}

/** Loops of unlike lengths are repeated until they end together, if that takes no more seconds than this. */
const LONGEST_COMMON_LOOP = 20

const MOST_PLAYS = 10_000

const periodOf = ({ duration, alternate }: TimedClip): number => duration * (alternate ? 2 : 1)

/** The shortest time of at least `least` that holds a whole number of each period. */
function commonLength(periods: number[], least: number, note: Note): number {
  const longest = Math.max(...periods)
  const first = Math.max(Math.ceil(least / longest - 1e-6), 1)
  const isWhole = (length: number, period: number): boolean =>
    Math.abs(length - Math.round(length / period) * period) < 0.5 / FRAME_RATE
  for (let count = first; count === first || count * longest <= LONGEST_COMMON_LOOP; count++)
    if (periods.every((period) => isWhole(count * longest, period))) return count * longest
  note("The loops have unlike lengths, so the shorter ones jump when the file starts again.")
  return first * longest
}

function clockOf(clip: TimedClip, length: number): Clock {
  const { duration, alternate } = clip
  const plays = duration ? Math.min(playCount(clip), length / duration) : 1
  if (plays > MOST_PLAYS) throw new LimitError("A clip repeats too often to be written out as Lottie")
  return Array.from({ length: Math.max(Math.ceil(plays - 1e-6), 1) }, (_, play) => {
    const played = Math.min(plays - play, 1) * duration
    const isBack = alternate && play % 2 === 1
    const start = play * duration
    return {
      start,
      end: start + played,
      from: isBack ? duration : 0,
      to: isBack ? duration - played : played,
    }
  })
}

export function timelineOf(clips: TimedClip[], note: Note): Timeline {
  const endless = clips.filter(({ repeat, duration }) => repeat === "infinite" && duration > 0)
  const ends = clips
    .filter(({ repeat }) => repeat !== "infinite")
    .map((clip) => clip.duration * playCount(clip))
  const latest = Math.max(0, ...ends)
  if (endless.length && latest)
    note("A player loops the whole file, so what should play once plays each time.")
  const length = endless.length ? commonLength(endless.map(periodOf), latest, note) : latest
  // A player stops on its last frame, which must show the end. A loop's end is its first frame again.
  const frames = endless.length ? Math.round(length * FRAME_RATE) : Math.ceil(length * FRAME_RATE - 1e-6) + 1
  return {
    frames: Math.max(frames, 1),
    clocks: clips.map((clip) => clockOf(clip, length)),
    loops: endless.length > 0,
  }
}
