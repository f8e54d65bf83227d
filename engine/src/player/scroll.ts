import type { Cue } from "./compiled.ts"
import { listen } from "./sensors.ts"

/** Offsets tell where an element is laid out, however it is being moved. */
const topOf = (element: HTMLElement | null): number =>
  element ? element.offsetTop + topOf(element.offsetParent as HTMLElement) : 0

function scrollerOf({ parentElement: parent }: Element): HTMLElement {
  if (!parent || parent === document.body) return document.documentElement
  const scrolls = /auto|scroll/.test(getComputedStyle(parent).overflowY)
  return scrolls && parent.scrollHeight > parent.clientHeight ? parent : scrollerOf(parent)
}

/** Reports how far the scroll is through the range of `cue`, from 0 to 1, until `signal` aborts. */
export function followScroll(
  cue: Cue,
  element: Element,
  show: (progress: number) => void,
  signal: AbortSignal,
): void {
  const subject = cue.subject ? element.closest<HTMLElement>(cue.subject) : null
  const update = (): void => {
    const scroller = scrollerOf(subject ?? document.body)
    const top = topOf(subject) - topOf(scroller)
    const height = subject?.offsetHeight ?? scroller.scrollHeight
    const [from, to] = cue.range!.map(
      ([heights, viewports, pixels]) => top + heights * height + viewports * scroller.clientHeight + pixels,
    )
    show(Math.min(Math.max((scroller.scrollTop - from) / (to - from) || 0, 0), 1))
  }
  listen(window, "scroll resize", update, signal)
  update()
}
