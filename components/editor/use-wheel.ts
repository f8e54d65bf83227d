import { useEffect, type RefObject } from "react"
import { useLatest } from "../ui/use-latest.ts"

export interface Wheel {
  /** In pixels. Shift turns a plain wheel sideways. */
  dx: number
  dy: number
  /** With Mod held, or from a pinch: the factor to zoom in by. */
  zoom?: number
  event: WheelEvent
}

const LINE_PIXELS = 16

/** Hears the wheel over an element. If `onWheel` returns true, the browser neither scrolls nor zooms. */
export function useWheel(ref: RefObject<HTMLElement | null>, onWheel: (wheel: Wheel) => boolean): void {
  const latest = useLatest(onWheel)
  useEffect(() => {
    const listening = new AbortController()
    const listener = (event: WheelEvent): void => {
      const [x, y] = [event.deltaX, event.deltaY].map((delta) => delta * (event.deltaMode ? LINE_PIXELS : 1))
      const [dx, dy] = event.shiftKey && !x ? [y, 0] : [x, y]
      // A pinch sends many small steps and a wheel a few large ones.
      const zoom =
        event.ctrlKey || event.metaKey
          ? Math.exp(-Math.sign(y) * Math.min(Math.abs(y), 25) * 0.01)
          : undefined
      if (latest.current({ dx, dy, zoom, event })) event.preventDefault()
    }
    // React's own wheel listeners are passive, and so cannot stop the page from zooming.
    ref.current?.addEventListener("wheel", listener, { passive: false, signal: listening.signal })
    return () => listening.abort()
  }, [ref, latest])
}
