import { resolveElements, type ElementTarget } from "../dom/elements.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import { drags, followPointer } from "./pointer.ts"

/** Runs when a hover starts, and may return what to run when it ends. */
export type HoverHandler = (element: Element, event: PointerEvent) => void | ((event: PointerEvent) => void)

export interface GestureOptions {
  /** Report only the first gesture on each element. */
  once?: boolean
}

/** Reports hovers by a mouse or pen, never by touch. While a button is held, the hover lasts until it lifts. */
export function hover(target: ElementTarget, onStart: HoverHandler, { once }: GestureOptions = {}): Stop {
  return stopAll(
    resolveElements(target).map((element) => {
      let onEnd: ReturnType<HoverHandler>
      let hovering = false
      let inside = false
      let spent: boolean | undefined
      let stopHold: Stop | undefined
      const settle = (event: PointerEvent): void => {
        if (inside === hovering || stopHold || (inside && (drags.active || spent))) return
        hovering = inside
        spent = once
        if (hovering) onEnd = onStart(element, event)
        else if (typeof onEnd === "function") onEnd(event)
      }
      const cross = (event: PointerEvent): void => {
        if (event.pointerType === "touch") return
        inside = event.type === "pointerenter"
        settle(event)
      }
      const hold = (down: PointerEvent): void => {
        if (!hovering) return
        stopHold ??= followPointer(element, down, (up) => {
          stopHold = undefined
          settle(up)
        })
      }
      return stopAll([
        listen(element, "pointerenter", cross),
        listen(element, "pointerleave", cross),
        listen(element, "pointerdown", hold, true),
        () => stopHold?.(),
      ])
    }),
  )
}
