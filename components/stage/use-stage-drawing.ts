import { useLayoutEffect, useRef, type RefObject } from "react"
import type { Point } from "@/editor/scene/point.ts"
import { onStageChange } from "./follow-editor.ts"

/**
 * Lets `draw` place the children of an SVG group, in client pixels: after each render, and without one whenever the
 * stage moves. The group is hidden while `measure` finds nothing.
 */
export function useStageDrawing<Measure>(
  measure: () => Measure | undefined,
  draw: (group: SVGGElement, measured: Measure) => void,
): RefObject<SVGGElement | null> {
  const ref = useRef<SVGGElement>(null)
  useLayoutEffect(() => {
    let isWaiting = false
    const redraw = (): void => {
      const group = isWaiting ? ref.current : null
      isWaiting = false
      if (!group?.ownerSVGElement) return
      const measured = measure()
      const { x, y } = group.ownerSVGElement.getBoundingClientRect()
      group.style.display = measured ? "" : "none"
      moveTo(group, { x: -x, y: -y })
      if (measured) draw(group, measured)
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

export function moveTo(element: Element | undefined, { x, y }: Point): void {
  element?.setAttribute("transform", `translate(${x} ${y})`)
}
