import { windowOf } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { pageScroller } from "../dom/page.ts"
import { fail } from "../errors.ts"
import { cancelFrame, frame, now } from "../frame/loop.ts"
import { measureAxis, type Axis, type AxisScroll } from "./measure.ts"
import { meetingPosition, type ScrollMeeting } from "./offsets.ts"

/** The options of `scroll`. */
export interface ScrollOptions {
  /** The element that scrolls. Defaults to the page. */
  container?: Element | null
  /** The element whose passage through the container is followed. Defaults to all of the content. */
  target?: Element | null
  /** Defaults to `"y"`. */
  axis?: Axis
  /** The moments at which progress is 0, 1 and evenly between. Defaults to `["start start", "end end"]`. */
  offset?: readonly ScrollMeeting[]
}

/** Where a scroller is on each axis. */
export interface ScrollInfo {
  x: AxisScroll
  y: AxisScroll
}

/** A pause longer than this, in seconds, is a standstill and gives no velocity. */
const STANDSTILL = 0.1

export function containerOf({ container, target }: ScrollOptions): Element {
  const page = (container ?? target)?.ownerDocument ?? document
  return container && container !== page.documentElement ? container : pageScroller(page)
}

/** Calls `onChange` whenever the size of `container`, of its content or of `target` may have changed. */
function watchSizes(container: Element, target: Element | null | undefined, onChange: () => void): Stop {
  const view = windowOf(container)
  const content = container === pageScroller(view.document) ? view.document.body : container
  if (!view.ResizeObserver) return listen(view, "resize", onChange)
  const sizes = new view.ResizeObserver(onChange)
  const observe = (): void => {
    sizes.disconnect()
    for (const element of [container, content, target ?? container, ...content.children])
      sizes.observe(element)
  }
  const additions = new view.MutationObserver((records) => {
    if (records.some((record) => record.target === content)) observe()
    onChange()
  })
  observe()
  additions.observe(content, { childList: true, subtree: true })
  return stopAll([listen(view, "resize", onChange), () => sizes.disconnect(), () => additions.disconnect()])
}

/** Reports the scroll state in the next frame, and then in each frame in which it differs. */
export function trackScroll(onScroll: (info: ScrollInfo) => void, options: ScrollOptions): Stop {
  const { target, offset } = options
  const container = containerOf(options)
  const view = windowOf(container)
  if (offset && offset.length < 2) fail(`a scroll offset needs two entries or more, not ${offset.length}`)
  // A misspelt offset is refused here, where the caller can see it, and not in a later frame.
  offset?.forEach((meeting) => meetingPosition(meeting, 0, 0, view))

  let info: ScrollInfo | undefined
  let state = ""
  let measuredAt = 0
  const report = (): void => onScroll(info!)
  const measure = (): void => {
    const next = {
      x: measureAxis(container, "x", target, offset),
      y: measureAxis(container, "y", target, offset),
    }
    const elapsed = now() - measuredAt
    if (state === (state = JSON.stringify(next))) return
    if (info && elapsed > 0 && elapsed < STANDSTILL) {
      for (const axis of ["x", "y"] as const)
        next[axis].velocity = (next[axis].current - info[axis].current) / elapsed
    }
    info = next
    measuredAt = now()
    frame.update(report)
  }
  const schedule = (): void => void frame.read(measure)
  schedule()
  return stopAll([
    listen(container === pageScroller(view.document) ? view : container, "scroll", schedule),
    watchSizes(container, target, schedule),
    () => [measure, report].forEach(cancelFrame),
  ])
}
