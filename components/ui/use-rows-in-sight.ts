import { useLayoutEffect, useState } from "react"

/** Rows beyond each edge that are drawn too, so that scrolling shows no gap. */
const SPARE_ROWS = 4

/** The places of the rows that `scroller` shows, out of `count` rows of one height. Only they need be in the DOM. */
export function useRowsInSight(scroller: HTMLElement | null, count: number, rowHeight: number): number[] {
  const [start, setStart] = useState(0)
  const [end, setEnd] = useState(0)
  useLayoutEffect(() => {
    if (!scroller) return
    const measure = (): void => {
      const { scrollTop, clientHeight } = scroller
      setStart(Math.max(Math.floor(scrollTop / rowHeight) - SPARE_ROWS, 0))
      setEnd(Math.ceil((scrollTop + clientHeight) / rowHeight) + SPARE_ROWS)
    }
    const observer = new ResizeObserver(measure)
    observer.observe(scroller)
    scroller.addEventListener("scroll", measure)
    measure()
    return () => {
      observer.disconnect()
      scroller.removeEventListener("scroll", measure)
    }
  }, [scroller, rowHeight])
  return Array.from({ length: Math.min(end, count) - start }, (_, step) => start + step)
}
