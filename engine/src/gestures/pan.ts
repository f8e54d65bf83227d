import type { Point } from "../dom/geometry.ts"
import type { Stop } from "../dom/listen.ts"
import { followPointer, pagePoint } from "./pointer.ts"

/** Where a pan or a drag stands, in pixels of the page. */
export interface PanInfo {
  point: Point
  /** Since the last report. */
  delta: Point
  /** Since the pointer went down. */
  offset: Point
  /** In pixels a second, over the last tenth of a second. */
  velocity: Point
}

/** A listener for the start, a step or the end of a pan or a drag. */
export type PanHandler = (event: PointerEvent, info: PanInfo) => void

export interface PanHandlers {
  onStart: PanHandler
  onMove: PanHandler
  /** `panned` is false if the pointer lifted without having moved far enough to start. */
  onEnd(event: PointerEvent, info: PanInfo, panned: boolean): void
}

/** Milliseconds of movement from which the velocity is worked out. */
const VELOCITY_WINDOW = 100

function subtract(to: Point, from: Point, per = 1): Point {
  return { x: (to.x - from.x) / per, y: (to.y - from.y) / per }
}

/** Follows the pointer that went `down`, which starts a pan once it has moved `threshold` pixels. */
export function startPan(element: Element, down: PointerEvent, handlers: PanHandlers, threshold = 3): Stop {
  const origin = pagePoint(down)
  const recent = [{ ...origin, time: down.timeStamp }]
  let last = origin
  let panned = false

  const read = (event: PointerEvent): PanInfo => {
    // A cancelled pointer has no position of its own.
    const point = event.type === "pointercancel" ? last : pagePoint(event)
    const time = event.timeStamp
    // The sample just before the window stays, so a pointer that has rested since then has no velocity.
    while (recent.length > 1 && time - recent[1].time >= VELOCITY_WINDOW) recent.shift()
    // A pause before a flick is no part of the flick.
    if (recent.length > 1 && time - recent[0].time > 2 * VELOCITY_WINDOW) recent.shift()
    // A release is no movement, wherever it is said to happen.
    const reached = event.type === "pointermove" ? point : last
    const velocity = subtract(reached, recent[0], (time - recent[0].time) / 1000 || Infinity)
    recent.push({ ...point, time })
    return { point, delta: subtract(point, last), offset: subtract(point, origin), velocity }
  }

  return followPointer(
    element,
    down,
    (event) => handlers.onEnd(event, read(event), panned),
    (event) => {
      const info = read(event)
      if (!panned && Math.hypot(info.offset.x, info.offset.y) < threshold) return
      last = info.point
      if (!panned) handlers.onStart(event, info)
      panned = true
      handlers.onMove(event, info)
    },
  )
}
