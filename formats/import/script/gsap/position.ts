import { quote } from "../../../document/input-error.ts"
import type { Known } from "../values/known.ts"

/** What a position parameter can refer to in a timeline. */
export interface Positions {
  labels: Map<string, number>
  end: number
  /** The latest thing that was added. */
  recent: { start: number; end: number }
}

/** Far beyond any finite animation, and where GSAP puts what follows an endless one. */
export const NEVER = 1e4

/** The time that a position parameter names, for something that lasts `length`. */
export function timeOf(
  position: Known,
  timeline: Positions,
  length: number,
  note: (message: string) => void,
): number {
  const { labels, recent, end } = timeline
  if (position === undefined) return end
  if (typeof position === "number" && Math.abs(position) < NEVER) return position
  if (typeof position !== "string") {
    note("The position is computed, so the tween follows the one before")
    return end
  }
  if (position.trim() && Math.abs(+position) < NEVER) return +position
  const [, anchor, sign, amount = "0", percent] = /^([<>])(?:([-+])=)?(-?[\d.]+)?(%)?$/.exec(position) ??
    /^(.*?)([-+])=([\d.]+)(%)?$/s.exec(position) ?? [0, position]
  const isRecent = anchor === "<" || anchor === ">"
  // A label that is not there yet is added at the end.
  if (anchor && !isRecent && !labels.has(anchor)) labels.set(anchor, end)
  const base = isRecent ? (anchor === "<" ? recent.start : recent.end) : (labels.get(anchor) ?? end)
  const unit = percent ? (isRecent && !sign ? recent.end - recent.start : length) / 100 : 1
  const time = base + (sign === "-" ? -1 : 1) * +amount * unit
  if (Math.abs(time) < 10 * NEVER) return time
  note(`The position ${quote(position)} is not understood`)
  return end
}
