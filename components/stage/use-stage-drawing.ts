import { useLayoutEffect, useRef, type RefObject } from "react"
import { onStageChange } from "./follow-editor.ts"
import type { Frame } from "./geometry.ts"
import { frameOf } from "./handle-gestures.ts"

/**
 * Lets `draw` place the children of an SVG group on a layer: after each render, and without one whenever the
 * stage moves. The frame that it gets is in the SVG's own pixels.
 */
export function useStageDrawing(
  id: string,
  draw: (group: SVGGElement, frame: Frame) => void,
): RefObject<SVGGElement | null> {
  const ref = useRef<SVGGElement>(null)
  useLayoutEffect(() => {
    let isWaiting = false
    const redraw = (): void => {
      const [group, frame] = [ref.current, isWaiting && frameOf(id)]
      isWaiting = false
      if (!group?.ownerSVGElement || frame === false) return
      group.style.display = frame ? "" : "none"
      const { x, y } = group.ownerSVGElement.getBoundingClientRect()
      if (frame) draw(group, { ...frame, center: { x: frame.center.x - x, y: frame.center.y - y } })
    }
    // Measuring waits until everything that changes in this task has changed, so that styles are worked out once.
    const schedule = (): void => {
      if (!isWaiting) queueMicrotask(redraw)
      isWaiting = true
    }
    schedule()
    const stop = onStageChange(schedule)
    return () => {
      isWaiting = false
      stop()
    }
  })
  return ref
}

export function moveTo(element: Element | undefined, { x, y }: { x: number; y: number }): void {
  element?.setAttribute("transform", `translate(${x} ${y})`)
}
