import { resolveElements, windowOf, type ElementTarget } from "../dom/elements.ts"
import { stopAll, type Stop } from "../dom/listen.ts"
import { fail } from "../errors.ts"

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

/** Reports elements as they enter and leave the viewport. */
export function inView(target: ElementTarget, onEnter: InViewHandler, options: InViewOptions = {}): Stop {
  const { root, margin, amount = "some" } = options
  const part = amount === "some" ? 0 : amount === "all" ? 1 : amount
  if (!(part >= 0 && part <= 1)) fail(`amount must be "some", "all" or from 0 to 1, not ${amount}`)
  const threshold = Math.min(part, ALL)

  return stopAll(
    resolveElements(target).map((element) => {
      let onLeave: ReturnType<InViewHandler>
      const report = (entry: IntersectionObserverEntry): void => {
        const visible = entry.isIntersecting && entry.intersectionRatio >= threshold
        if (visible === !!onLeave) return
        if (onLeave) {
          onLeave(entry)
          onLeave = undefined
          return
        }
        onLeave = onEnter(element, entry)
        if (typeof onLeave !== "function") stop()
      }
      const observer = new (windowOf(element).IntersectionObserver)(
        (entries) => entries.forEach((entry) => watching && report(entry)),
        // A margin applies to an iframe's own viewport only if its document is named as the root.
        { root: root ?? (margin ? element.ownerDocument : null), rootMargin: margin, threshold },
      )
      let watching = true
      const stop = (): void => {
        watching = false
        observer.disconnect()
      }
      observer.observe(element)
      return stop
    }),
  )
}
