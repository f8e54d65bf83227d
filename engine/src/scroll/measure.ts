import { parentOf, windowOf } from "../dom/elements.ts"
import { clamp } from "../math.ts"
import { meetingPosition, progressThrough, type ScrollMeeting } from "./offsets.ts"

export type Axis = "x" | "y"

/** The state of one axis of a scrolling container. Distances are pixels from its logical start. */
export interface AxisScroll {
  current: number
  /** From 0 to 1 through `offset`. */
  progress: number
  /** The scroll position of each entry of `offset`. */
  offset: number[]
  /** How far the container can scroll. */
  scrollLength: number
  /** In pixels a second. */
  velocity: number
  targetOffset: number
  targetLength: number
  containerLength: number
}

const SIDES = { x: ["Left", "Width"], y: ["Top", "Height"] } as const

/** Where layout put `element` in its document, and its length. Transforms and scrolling play no part. */
function layoutSpan(element: Element, axis: Axis): [start: number, length: number] {
  const [side, size] = SIDES[axis]
  if (!("offsetTop" in element)) {
    // SVG has no offsets, so it is placed from the nearest element that has.
    const parent = parentOf(element)!
    const box = element.getBoundingClientRect()
    const start = layoutSpan(parent, axis)[0] + box[axis] - parent.getBoundingClientRect()[axis]
    return [start + parent[`scroll${side}`], axis === "x" ? box.width : box.height]
  }
  let start = 0
  for (let node = element as HTMLElement | null; node; node = node.offsetParent as HTMLElement | null) {
    start += (node[`offset${side}`] ?? 0) + (node === element ? 0 : node[`client${side}`])
  }
  return [start, (element as HTMLElement)[`offset${size}`]]
}

/** Measures one axis of `container`, and the passage of `target` (or of all its content) through it. */
export function measureAxis(
  container: Element,
  axis: Axis,
  target?: Element | null,
  meetings: readonly ScrollMeeting[] = [0, 1],
): AxisScroll {
  const [side, size] = SIDES[axis]
  const view = windowOf(container)
  const containerLength = container[`client${size}`]
  // Right-to-left and reversed containers count down from 0.
  const current = Math.abs(container[`scroll${side}`])
  let targetOffset = 0
  let targetLength = container[`scroll${size}`]
  const scrollLength = targetLength - containerLength
  if (target && target !== container) {
    ;[targetOffset, targetLength] = layoutSpan(target, axis)
    if (container !== container.ownerDocument.scrollingElement) {
      targetOffset -= layoutSpan(container, axis)[0] + container[`client${side}`]
    }
    if (runsBackwards(container, axis)) targetOffset = containerLength - targetOffset - targetLength
  }
  const offset = meetings.map(
    (meeting) => targetOffset + meetingPosition(meeting, targetLength, containerLength, view),
  )
  // Lengths are rounded to whole pixels and the position is not, so the end can be a fraction away.
  const position = current && Math.abs(scrollLength - current) < 1 ? scrollLength : current
  const progress = clamp(progressThrough(offset, position), 0, 1)
  return { current, progress, offset, scrollLength, velocity: 0, targetOffset, targetLength, containerLength }
}

function runsBackwards(container: Element, axis: Axis): boolean {
  const { direction, flexDirection } = getComputedStyle(container)
  if (axis === "y") return flexDirection === "column-reverse"
  return (direction === "rtl") !== (flexDirection === "row-reverse")
}
