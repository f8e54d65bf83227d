import type { PointerEvent as ReactPointerEvent } from "react"

/** Where a drag is, in client pixels. */
export interface Drag {
  x: number
  y: number
  /** From where the pointer went down. */
  dx: number
  dy: number
  /** The latest event, for its modifier keys. */
  event: PointerEvent
}

export interface DragHandlers {
  /** Once, before the first `move`. */
  start?(drag: Drag): void
  move(drag: Drag): void
  commit?(drag: Drag): void
  /** Escape was pressed or the pointer was lost, after the drag had started. */
  cancel?(): void
  /** The pointer came up before it had passed the threshold. */
  click?(event: PointerEvent): void
  /** Pixels to travel before the drag starts; at 0 it starts on the press. Defaults to 3. */
  threshold?: number
}

/**
 * Follows the pointer from a `pointerdown` until exactly one of `commit`, `cancel` and `click`.
 * The element needs `touch-action: none` for a finger to drag it. Returns a function that cancels.
 */
export function trackDrag(press: PointerEvent | ReactPointerEvent, handlers: DragHandlers): () => void {
  if (press.button !== 0) return () => {}
  const { pointerId, clientX, clientY } = press
  const { threshold = 3 } = handlers
  const element = (press.currentTarget instanceof Element ? press.currentTarget : press.target) as Element
  // The window hears the pointer out even if the element is unmounted on the way.
  const view = element.ownerDocument.defaultView!
  const listening = new AbortController()
  const options = { signal: listening.signal, capture: true }
  let started = false

  const dragAt = (event: PointerEvent): Drag => ({
    x: event.clientX,
    y: event.clientY,
    dx: event.clientX - clientX,
    dy: event.clientY - clientY,
    event,
  })

  function move(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return
    const drag = dragAt(event)
    if (!started) {
      if (Math.hypot(drag.dx, drag.dy) < threshold) return
      started = true
      // Captured only now, so that a plain click or double click still reaches the child under it.
      if (element.isConnected && event.isTrusted) element.setPointerCapture(pointerId)
      handlers.start?.(drag)
    }
    handlers.move(drag)
  }

  function release(event: PointerEvent): void {
    if (event.pointerId !== pointerId) return
    listening.abort()
    if (!started) return handlers.click?.(event)
    swallowClick(view)
    handlers.commit?.(dragAt(event))
  }

  function cancel(): void {
    if (listening.signal.aborted) return
    listening.abort()
    if (started) handlers.cancel?.()
  }

  function escape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return
    // This Escape ends the drag, and must not also close a dialog or clear a selection.
    event.preventDefault()
    event.stopImmediatePropagation()
    view.addEventListener("pointerup", () => swallowClick(view), { once: true, capture: true })
    cancel()
  }

  view.addEventListener("pointermove", move, options)
  view.addEventListener("pointerup", release, options)
  view.addEventListener("pointercancel", (event) => event.pointerId === pointerId && cancel(), options)
  view.addEventListener("keydown", escape, options)
  view.addEventListener("selectstart", (event) => event.preventDefault(), options)
  view.addEventListener("blur", cancel, { signal: listening.signal })
  if (!threshold) move("nativeEvent" in press ? press.nativeEvent : press)
  return cancel
}

/** The browser follows the release that ends a drag with a click, which the user did not mean. */
function swallowClick(view: Window): void {
  const swallow = (event: Event): void => {
    event.preventDefault()
    event.stopPropagation()
  }
  view.addEventListener("click", swallow, { once: true, capture: true })
  view.setTimeout(() => view.removeEventListener("click", swallow, true))
}
