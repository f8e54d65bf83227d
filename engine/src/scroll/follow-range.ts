import { parentOf } from "../dom/elements.ts"
import { stopAll, type Stop } from "../dom/listen.ts"
import { clamp } from "../math.ts"
import type { Trigger } from "../timeline/document.ts"
import { measureAxis, type AxisScroll } from "./measure.ts"
import { progressThrough } from "./offsets.ts"
import { pin } from "./pin.ts"
import { scrollPositionOf, scrollRangeOf } from "./range.ts"
import { containerOf, trackScroll } from "./track.ts"

/** The nearest ancestor that scrolls, as for a CSS `view()` timeline. */
function scrollParent(element: Element): Element | undefined {
  const { body } = element.ownerDocument
  for (let parent = parentOf(element); parent && parent !== body; parent = parentOf(parent)) {
    // A wrapper with `overflow-x: hidden` computes to `auto` too, though it grows with its content.
    const scrolls =
      /auto|scroll/.test(getComputedStyle(parent).overflowY) && parent.scrollHeight > parent.clientHeight
    if (scrolls) return parent
  }
}

/** Reports how far the scroll is through the range of `trigger`, from 0 to 1, and pins `element` if it says so. */
export function followRange(
  element: Element,
  trigger: Trigger,
  onProgress: (progress: number) => void,
): Stop {
  const { start, end } = scrollRangeOf(trigger)
  const isPage = trigger.source === "page"
  const pinned = trigger.pin && !isPage ? pin(element as HTMLElement) : undefined

  const place = ({ targetLength, containerLength }: AxisScroll): number[] => {
    const height = pinned ? (element as HTMLElement).offsetHeight : targetLength
    const [from, to] = [start, end].map((point) => scrollPositionOf(point, height, containerLength))
    pinned?.fit(-from, to - from)
    // A range that ends before it starts is passed all at once.
    return [from, Math.max(from, to)]
  }
  const report = (axis: AxisScroll): void => {
    const { current, scrollLength, targetOffset } = axis
    // Lengths are rounded to whole pixels and the position is not, so the end can be a fraction away.
    const position = current && Math.abs(scrollLength - current) < 1 ? scrollLength : current
    onProgress(clamp(progressThrough(place(axis), position - targetOffset), 0, 1))
  }

  // The room that a pin adds is there before the first frame, and may be what makes an ancestor scroll.
  if (pinned) place(measureAxis(containerOf({ target: element }), "y"))
  const options = isPage
    ? { container: element.ownerDocument.documentElement }
    : { target: pinned?.spacer ?? element, container: scrollParent(element) }
  if (pinned) place(measureAxis(containerOf(options), "y"))
  return stopAll([trackScroll(({ y }) => report(y), options), () => pinned?.remove()])
}
