import type { Stop } from "../../dom/listen.ts"
import { scroll as followScroll } from "../../scroll/scroll.ts"
import type { ScrollInfo, ScrollOptions } from "../../scroll/track.ts"

export interface MotionScrollOptions extends ScrollOptions {
  /** The older name of `container`. */
  source?: Element | null
  /** Never needed: content that grows is always followed. */
  trackContentSize?: boolean
}

/** Calls a function with the progress of scrolling, from 0 to 1, or makes an animation follow it. */
export function scroll(
  follower: Parameters<typeof followScroll>[0],
  options: MotionScrollOptions = {},
): Stop {
  return followScroll(follower, { ...options, container: options.source ?? options.container })
}

/** Reports the whole state of scrolling. */
export function scrollInfo(onScroll: (info: ScrollInfo) => void, options?: MotionScrollOptions): Stop {
  return scroll((_, info) => onScroll(info), options)
}
