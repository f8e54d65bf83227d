import { windowOf } from "../dom/elements.ts"
import type { Point } from "../dom/geometry.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"

/** Drags are page-wide news: one silences hovers, and cancels the press that it grew from. */
export const drags = { active: 0, begun: 0 }

/** The main mouse button, or the first finger or pen. */
export function isPrimary(event: PointerEvent): boolean {
  return /touch|pen/.test(event.pointerType) ? event.isPrimary : !(event.button > 0)
}

export function pagePoint(event: PointerEvent): Point {
  return { x: event.pageX, y: event.pageY }
}

/**
 * Follows the pointer of `down` until it lifts or is cancelled.
 * It listens on the window as events come in, so that nothing on the page can hide the end from it.
 */
export function followPointer(
  element: Element,
  down: PointerEvent,
  onEnd: (event: PointerEvent) => void,
  onMove?: (event: PointerEvent) => void,
): Stop {
  const handle = (event: PointerEvent): void => {
    if (event.pointerId !== down.pointerId) return
    // A real mouse that moves with no button down was released where this window could not hear it.
    const released = event.isTrusted && event.pointerType === "mouse" && !event.buttons
    if (event.type === "pointermove" && !released) return onMove?.(event)
    stop()
    onEnd(event)
  }
  const types = ["pointermove", "pointerup", "pointercancel"] as const
  const stop = stopAll(types.map((type) => listen(windowOf(element), type, handle, true)))
  return stop
}
