import { localTime, playCount } from "keyspring/studio"
import { useEffect, type ReactNode, type RefObject } from "react"
import { currentClip } from "@/editor/state/document-store.ts"
import { playhead } from "@/editor/time/playhead.ts"
import { openClipDuration } from "@/editor/time/transport.ts"
import { progressAt, type PlacedRange } from "./scroll-page.ts"

const COLORS = { start: "#06755a", end: "#c5203f" }

function playsOfOpenClip(): number {
  const plays = playCount(currentClip())
  return plays < Infinity ? plays : 1
}

/** Keeps the playhead where the scroll has the open clip, and scrolls when the user moves the playhead. */
export function useScrollPlayhead(
  scroller: RefObject<HTMLElement | null>,
  range: PlacedRange | undefined,
): void {
  useEffect(() => {
    const element = scroller.current
    if (!element || !range) return
    const { start, end } = range
    let followed: number
    let scrolledTo: number | undefined
    const follow = (): void => {
      // Scroll positions are whole pixels, and must not pull the playhead from where the user has put it.
      if (element.scrollTop === scrolledTo) return
      scrolledTo = undefined
      const duration = openClipDuration()
      const time = progressAt(range, element.scrollTop) * duration * playsOfOpenClip()
      playhead.set(
        (followed =
          duration && localTime(time, duration, { ...currentClip(), repeat: playsOfOpenClip() - 1 })),
      )
    }
    follow()
    element.addEventListener("scroll", follow)
    const stop = playhead.follow((time) => {
      if (time === followed) return
      followed = NaN
      const progress = Math.min(time / (openClipDuration() || 1), 1) / playsOfOpenClip()
      element.scrollTop = start.position + progress * (end.position - start.position)
      scrolledTo = element.scrollTop
    })
    return () => {
      element.removeEventListener("scroll", follow)
      stop()
    }
  }, [scroller, range])
}

interface ScrollLinesProps {
  range: PlacedRange
  /** Those of the page scroll with it. The clip starts and ends where they meet those of the screen. */
  of: "page" | "screen"
  /** The height of the page or of the screen. */
  height: number
}

export function ScrollLines({ range, of, height }: ScrollLinesProps): ReactNode {
  const isOfPage = of === "page"
  return (["start", "end"] as const).map((side) => {
    const { position, onScreen } = range[side]
    const top = onScreen + (isOfPage ? position : 0)
    if (top < 0 || top > height) return null
    const isAbove = top > height - 24 || (top > 24 && isOfPage)
    const isDoubled = !isOfPage && side === "end" && onScreen === range.start.onScreen
    return (
      <div
        key={side}
        aria-hidden
        data-scroll-line={`${of} ${side}`}
        className="pointer-events-none absolute inset-x-0 z-10 border-t-2"
        style={{
          top: Math.min(Math.max(top - 1, 0), height - 2),
          borderColor: COLORS[side],
          borderTopStyle: isOfPage ? "solid" : "dashed",
        }}
      >
        <span
          className="absolute px-1.5 text-[13px] leading-5 whitespace-nowrap text-white"
          style={{
            background: COLORS[side],
            [isAbove ? "bottom" : "top"]: 0,
            [isOfPage ? "left" : "right"]: isOfPage ? 0 : isDoubled ? 104 : 12,
          }}
        >
          {isOfPage ? side : `${side}s here`}
        </span>
      </div>
    )
  })
}
