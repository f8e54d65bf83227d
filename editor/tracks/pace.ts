import type { Track } from "keyspring"
import { countBefore, round } from "keyspring/studio"
import { solved } from "./solved.ts"
import { formatTime } from "../time/time.ts"

/** For the key that ends a physical spring: moving it will not retime the spring, which would surprise. */
export function paceNote(track: Track, index: number): string | undefined {
  const ease = track.keyframes[index - 1]?.ease
  if (typeof ease !== "object" || !("stiffness" in ease)) return
  const { segments } = solved(track)
  const segment = segments[countBefore(segments, (candidate) => candidate.index >= index - 1)]
  if (segment?.index !== index - 1 || !segment.gap) return
  return `Physics sets the pace: the spring rests at ${formatTime(round(segment.end, 2))}, wherever this keyframe is.`
}
