import { clamp } from "keyspring/studio"
import { setTimeWindow } from "@/editor/time/time-window.ts"
import { useView } from "@/editor/state/view-store.ts"
import { LABEL_WIDTH, liveScale, type TimeScale } from "./time-scale.ts"

const EDGE_PIXELS = 12
const FASTEST_PIXELS = 24

/** How far to scroll in a frame: nothing inside, and more the further the pointer is past an edge. */
function push(position: number, from: number, to: number): number {
  const past = position - clamp(position, from + EDGE_PIXELS, to - EDGE_PIXELS)
  return clamp(past / 3, -FASTEST_PIXELS, FASTEST_PIXELS)
}

export interface EdgeScroll {
  /** Tells it where the pointer is. `again` repeats the drag's last move once the timeline has scrolled under it. */
  follow(pointer: { x: number; y: number }, again: () => void): void
  stop(): void
}

/** The element whose left edge the lanes are measured from, and which scrolls the rows. */
export function rowsElement(inside: Element): HTMLElement {
  return inside.closest("[data-timeline]")!.querySelector("[data-rows]")!
}

/** Scrolls through time, and through the rows too if `bothWays`, while a drag is held at an edge. */
export function createEdgeScroll(rows: HTMLElement, scale: TimeScale, bothWays = false): EdgeScroll {
  let request = 0
  const stop = (): void => cancelAnimationFrame(request)
  return {
    stop,
    follow({ x, y }, again) {
      stop()
      const { left, top, bottom } = rows.getBoundingClientRect()
      const dx = push(x, left + LABEL_WIDTH, left + LABEL_WIDTH + scale.width)
      const dy = bothWays ? push(y, top, bottom) : 0
      if (!dx && !dy) return
      request = requestAnimationFrame(() => {
        const [{ start }, { scrollTop }] = [useView.getState().timeWindow, rows]
        if (dx > 0 || (dx && start)) setTimeWindow(start + dx / liveScale(scale).pixelsPerSecond)
        rows.scrollTop += dy
        if (useView.getState().timeWindow.start !== start || rows.scrollTop !== scrollTop) again()
      })
    },
  }
}

/** The time under a pointer. */
export function timeAt(rows: HTMLElement, scale: TimeScale, clientX: number): number {
  return liveScale(scale).time(clientX - rows.getBoundingClientRect().left - LABEL_WIDTH)
}
