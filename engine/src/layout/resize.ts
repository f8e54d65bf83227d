import type { Pace } from "../timing/pace.ts"
import { launch, paint, plotCourse } from "./flight.ts"
import { add, reachOf, type Vector } from "./vector.ts"

/**
 * Takes the real width and height of `element` from `size + start` to `size`, so that the page around it
 * follows. Unlike a transform this costs a layout each frame. The flight is `owner`'s, and not the element's.
 */
export function resize(
  element: Element,
  owner: object,
  size: Vector,
  start: Vector,
  velocity: Vector,
  pace: Pace,
): void {
  const { display } = getComputedStyle(element)
  // A table shares any height out among its rows.
  if (!reachOf(start) || /table/.test(display)) return
  // Rows must not stretch to fill a height that is only passing.
  const packed = /grid|flex/.test(display) && { alignContent: "start" }
  const course = plotCourse(start, velocity, pace)
  const animation = paint(element, course, (offset) => {
    const [width, height] = add(size, offset).map((length) => `${Math.max(length, 0)}px`)
    return { boxSizing: "border-box", ...(start[0] && { width }), ...(start[1] && { height, ...packed }) }
  })
  launch(owner, { ...course, animations: [animation] })
}
