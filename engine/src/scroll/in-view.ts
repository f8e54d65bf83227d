import { resolveElements, windowOf, type ElementTarget } from "../dom/elements.ts"
import { stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"

/** The options of `inView`. */
export interface InViewOptions {
  /** The scrolling element to watch from. Defaults to the viewport. */
  root?: Element | Document | null
  /** Grows or shrinks the viewport, written as a CSS margin in px or %. */
  margin?: string
  /** How much of the element must show: `"some"` (the default), `"all"`, or a part from 0 to 1. */
  amount?: "some" | "all" | number
}

/** Runs when an element comes into view. If it returns nothing, the element is not watched any further. */
export type InViewHandler = (
  element: Element,
  entry: IntersectionObserverEntry,
) => void | ((entry: IntersectionObserverEntry) => void)

/** Layout in fractions of a pixel leaves a wholly visible element a hair short of a ratio of 1. */
const ALL = 0.999

/** The part of an element that must show, from 0 to 1. */
export function thresholdOf({ amount = "some" }: InViewOptions): number {
  const part = amount === "some" ? 0 : amount === "all" ? 1 : amount
  if (!(part >= 0 && part <= 1)) fail(`amount must be "some", "all" or from 0 to 1, not ${amount}`)
  return Math.min(part, ALL)
}

/** Reports the intersection of `element` as it is now, and whenever it crosses `threshold`. */
export function observeIntersection(
  element: Element,
  { root, margin }: InViewOptions,
  threshold: number,
  onEntry: (entry: IntersectionObserverEntry) => void,
): Stop {
  let isWatching = true
  const onEntries = (entries: IntersectionObserverEntry[]): void =>
    entries.forEach((entry) => isWatching && onEntry(entry))
  // A margin applies to an iframe's own viewport only if its document is named as the root.
  const settings = { root: root ?? (margin ? element.ownerDocument : null), rootMargin: margin, threshold }
  const { IntersectionObserver } = windowOf(element)
  const observer = IntersectionObserver && new IntersectionObserver(onEntries, settings)
  observer?.observe(element)
  // Where nothing is laid out, as in jsdom, everything counts as in view. A test's own observer has the say.
  const entry = { target: element, isIntersecting: true, intersectionRatio: 1 } as IntersectionObserverEntry
  if (!observer) queueMicrotask(() => onEntries([entry]))
  return () => {
    isWatching = false
    observer?.disconnect()
  }
}

/** Reports elements as they enter and leave the viewport. */
export function inView(target: ElementTarget, onEnter: InViewHandler, options: InViewOptions = {}): Stop {
  const threshold = thresholdOf(options)
  const watch = (element: Element): Stop => {
    let onLeave: ReturnType<InViewHandler>
    const stop = observeIntersection(element, options, threshold, (entry) => {
      const isVisible = entry.isIntersecting && !(entry.intersectionRatio < threshold)
      if (isVisible === !!onLeave) return
      if (onLeave) {
        onLeave(entry)
        onLeave = undefined
        return
      }
      onLeave = onEnter(element, entry)
      if (typeof onLeave !== "function") stop()
    })
    return stop
  }
  return stopAll(resolveElements(target).map(watch))
}
