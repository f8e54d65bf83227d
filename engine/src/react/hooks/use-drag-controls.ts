import { useState } from "react"
import type { DragStartOptions } from "../../gestures/drag-session.ts"

export interface Draggable {
  start(event: PointerEvent, options?: DragStartOptions): void
  stop(): void
  cancel(): void
}

/** Starts and ends the drags of the components that have it as their `dragControls`. */
export interface DragControls {
  /** Starts a drag with the pointer of a `pointerdown` event, native or React's. */
  start(event: PointerEvent | { nativeEvent: PointerEvent }, options?: DragStartOptions): void
  /** Ends the drag as a release would. */
  stop(): void
  /** Ends the drag where it is, without `onDragEnd`. */
  cancel(): void
  readonly components: Set<Draggable>
}

/** Controls with which a handle, or any other element, starts a component's drag. */
export function useDragControls(): DragControls {
  return useState((): DragControls => {
    const components = new Set<Draggable>()
    return {
      components,
      start: (event, options) =>
        components.forEach((component) =>
          component.start("nativeEvent" in event ? event.nativeEvent : event, options),
        ),
      stop: () => components.forEach((component) => component.stop()),
      cancel: () => components.forEach((component) => component.cancel()),
    }
  })[0]
}
