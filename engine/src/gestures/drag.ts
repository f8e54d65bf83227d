import { isElement, resolveElements, windowOf, type ElementTarget } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { setStyles } from "../dom/set-styles.ts"
import { clamp, lerp } from "../math.ts"
import { elementValue } from "../motion-value/bind.ts"
import { dragRange, type DragAxis } from "./drag-bounds.ts"
import { AXES, DragSession, lastRanges, type DragOptions } from "./drag-session.ts"
import { isPrimary } from "./pointer.ts"

/** Calls `start` for each press on `element` that may become a drag, and keeps the browser's own gestures off it. */
export function listenForDrag(
  element: Element,
  axis: DragAxis | undefined,
  start: (event: PointerEvent) => void,
): Stop {
  const touchAction = axis ? `pan-${axis === "x" ? "y" : "x"}` : "none"
  return stopAll([
    setStyles(element, { "touch-action": touchAction, "user-select": "none", "-webkit-user-select": "none" }),
    listen(element, "dragstart", (event) => event.preventDefault()),
    listen(element, "pointerdown", (event) => {
      const origin = event.composedPath()[0] as HTMLElement
      const editing =
        origin !== element && (origin.isContentEditable || origin.matches("input, textarea, select"))
      if (isPrimary(event) && !editing) start(event)
    }),
  ])
}

/** Keeps a dragged element at the same part of its constraining element whenever the window changes size. */
export function keepInside(element: Element, options: () => DragOptions): Stop {
  return listen(windowOf(element), "resize", () => {
    const { constraints, axis: onlyAxis } = options()
    if (!isElement(constraints)) return
    for (const axis of onlyAxis ? [onlyAxis] : AXES) {
      const value = options()[axis] ?? elementValue(element, axis)
      const current = +value.get()
      if (!current) continue
      const range = dragRange(element, axis, current, constraints)
      const [min, max] = lastRanges.get(element)?.[axis] ?? range
      lastRanges.set(element, { ...lastRanges.get(element), [axis]: range })
      value.jump(lerp(...range, clamp((current - min) / (max - min) || 0, 0, 1)))
    }
  })
}

/** Makes elements draggable. It moves their `x` and `y`, which `animate` can take over afterwards. */
export function drag(target: ElementTarget, options: DragOptions = {}): Stop {
  return stopAll(
    resolveElements(target).flatMap((element) => {
      let session: DragSession | undefined
      const start = (event: PointerEvent): void => {
        session?.cancel()
        session = new DragSession(element, event, () => options)
      }
      return [
        listenForDrag(element, options.axis, start),
        keepInside(element, () => options),
        () => session?.cancel(),
      ]
    }),
  )
}
