// A Lottie file has one stretch of frames, which a player loops as a whole. The clips' own repeats are written out on it.
import { playCount } from "keyspring/studio"
import { LimitError } from "../../document/limits.ts"
import type { Clock } from "../../figures/clock.ts"
import { FRAME_RATE } from "../drawing/animate.ts"
import type { TimedClip } from "../drawing/clips.ts"
import { lengthOfClips } from "../drawing/length.ts"
import type { Note } from "../plan/plan.ts"

export interface Timeline {
  frames: number
  /** For each clip, from seconds of the file to seconds of one play. */
  clocks: Clock[]
  loops: boolean
}

const MOST_PLAYS = 10_000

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
  const { seconds, loops } = lengthOfClips(clips, note)
  // A player stops on its last frame, which must show the end. A loop's end is its first frame again.
  const frames = loops ? Math.round(seconds * FRAME_RATE) : Math.ceil(seconds * FRAME_RATE - 1e-6) + 1
  return { frames: Math.max(frames, 1), clocks: clips.map((clip) => clockOf(clip, seconds)), loops }
}
