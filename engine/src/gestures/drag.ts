import { animateValue } from "../animate/run.ts"
import type { InertiaOptions } from "../timing/transition.ts"
import { isElement, resolveElements, windowOf, type ElementTarget } from "../dom/elements.ts"
import { fromCenter, layoutSize, ownDisplacement, parentMatrix, type Point } from "../dom/geometry.ts"
import { listen, stopAll, type Stop } from "../dom/listen.ts"
import type { ReducedMotion } from "../dom/reduced-motion.ts"
import { setStyles } from "../dom/set-styles.ts"
import { cancelFrame, frame } from "../frame/loop.ts"
import { clamp } from "../math.ts"
import { elementValue, jumpValues, renderValues } from "../motion-value/bind.ts"
import type { Driver, MotionValue } from "../motion-value/motion-value.ts"
import { dragRange, resist, type DragAxis, type Range, type Sides } from "./drag-bounds.ts"
import { startPan, type PanHandler, type PanInfo } from "./pan.ts"
import { drags, isPrimary } from "./pointer.ts"

export interface DragOptions {
  /** Defaults to both. */
  axis?: DragAxis
  /** Limits on `x` and `y` in pixels, or an element to stay within. */
  constraints?: Sides | Element | null
  /** The part of a pull beyond the constraints that gets through. Defaults to 0.35. */
  elastic?: number | boolean | Sides
  /** Glide on after release. Defaults to true. */
  momentum?: boolean
  /** Shapes the glide, and the bounce off the constraints. */
  transition?: InertiaOptions
  snapToOrigin?: boolean | DragAxis
  /** Keep to the axis on which the pointer first moves 10 px. */
  directionLock?: boolean
  /** Let a draggable ancestor be dragged as well. */
  propagation?: boolean
  /** Motion values to move in place of the element's own `x` and `y`. */
  x?: MotionValue<number>
  y?: MotionValue<number>
  reducedMotion?: ReducedMotion
  onStart?: PanHandler
  onMove?: PanHandler
  onEnd?: PanHandler
  onDirectionLock?(axis: DragAxis): void
  /** The element has come to rest after its release. */
  onTransitionEnd?(): void
}

export interface DragStartOptions {
  /** Centre the element under the pointer first. */
  snapToCursor?: boolean
  /** Pixels that the pointer must move before the drag starts. Defaults to 3. */
  distanceThreshold?: number
}

/** One drag, from the pointer going down to its release. */
export interface DragSession {
  /** Puts the element back under the pointer at once, after a change of layout. */
  follow(): void
  /** Ends the drag as a release would. */
  stop(): void
  /** Ends the drag where it is, and calls nothing. */
  cancel(): void
}

const AXES = ["x", "y"] as const

/** Pixels that the pointer moves on one axis before a direction lock takes it. */
const LOCK_DISTANCE = 10

/** The axes on which something is being dragged, which keeps its draggable ancestors still. */
const taken = { x: false, y: false }

const glides = /* @__PURE__ */ new WeakSet<Driver>()

/** The elements that are under a dragging pointer now. */
export const draggedElements = /* @__PURE__ */ new WeakSet<Element>()

/** Drags `element` with the pointer that went `down`. The options are read afresh at every step. */
export function startDrag(
  element: Element,
  down: PointerEvent,
  options: () => DragOptions,
  { snapToCursor, distanceThreshold }: DragStartOptions = {},
): DragSession {
  const { axis: onlyAxis, propagation, directionLock } = options()
  const axes = onlyAxis ? [onlyAxis] : AXES
  const valueOf = (axis: DragAxis): MotionValue<number | string> =>
    options()[axis] ?? elementValue(element, axis)
  const pixels = (axis: DragAxis): number => {
    const value = `${valueOf(axis).get()}`
    return (parseFloat(value) || 0) * (value.endsWith("%") ? layoutSize(element)[axis] / 100 : 1)
  }
  const rangeOf = (axis: DragAxis): Range => dragRange(element, axis, pixels(axis), options().constraints)
  let pointer = down
  let latest: PanInfo | undefined
  let locked: DragAxis | undefined
  let dragging = false
  /** Where the pointer would be if `x` and `y` were 0. */
  let grabbed: Point

  // The pointer is placed from the element's layout box, so the element stays under it through scrolling,
  // reordering and whatever its ancestors do. Given values may move anything, so those follow the screen.
  const pointerPlace = (): Point => {
    const onScreen = { x: pointer.clientX, y: pointer.clientY }
    if (options().x ?? options().y) return parentMatrix(element).invertSelf().transformPoint(onScreen)
    const [place, moved] = [fromCenter(element, onScreen), ownDisplacement(element)]
    return { x: place.x + moved.x, y: place.y + moved.y }
  }

  const stopValues = (): void => {
    for (const axis of axes) {
      valueOf(axis).stop()
      if (!options()[axis]) jumpValues(element, { [axis]: valueOf(axis).get() })
    }
    renderValues()
  }
  // Catching a thrown element stops it. Any other animation runs on until the press turns out to be a drag.
  const caught = axes.some((axis) => glides.has(valueOf(axis).driver!))
  if (caught || snapToCursor) stopValues()
  if (snapToCursor) {
    const gap = fromCenter(element, { x: down.clientX, y: down.clientY })
    for (const axis of axes) valueOf(axis).jump(pixels(axis) + gap[axis])
  }

  const follow = (): void => {
    if (!dragging || (directionLock && !locked)) return
    renderValues()
    const place = pointerPlace()
    const moving = axes.filter((axis) => axis === (locked ?? axis))
    const ranges = moving.map(rangeOf)
    moving.forEach((axis, index) => {
      const position = resist(place[axis] - grabbed[axis], ranges[index], axis, options().elastic)
      // Measuring is exact only to a few decimals, and that noise must not count as movement.
      if (Math.abs(position - pixels(axis)) > 0.001) valueOf(axis).set(+position.toFixed(3))
    })
    renderValues()
  }

  const setDragging = (next: boolean): void => {
    if (dragging === next) return
    dragging = next
    drags.active += next ? 1 : -1
    draggedElements[next ? "add" : "delete"](element)
    if (!propagation) for (const axis of axes) taken[axis] = next
    if (next) frame.read(follow, true)
    else cancelFrame(follow)
  }

  const glide = (onScreen: Point): Promise<unknown> => {
    const { momentum = true, elastic = true, snapToOrigin, transition, reducedMotion } = options()
    const velocity = parentMatrix(element).invertSelf().transformPoint(onScreen)
    const ends = axes.map((axis) => {
      const [min, max] = snapToOrigin === true || snapToOrigin === axis ? [0, 0] : rangeOf(axis)
      const inertia = {
        type: "inertia",
        from: pixels(axis),
        velocity: momentum && axis === (locked ?? axis) ? velocity[axis] : 0,
        timeConstant: 0.75,
        // With no elasticity the element must stop dead at its constraints.
        bounceStiffness: elastic ? 200 : 1e8,
        bounceDamping: elastic ? 40 : 2e4,
        min,
        max,
        reducedMotion,
        ...transition,
      } as const
      const value = valueOf(axis)
      const ended = new Promise<void>((onComplete) =>
        animateValue(value, 0, { ...inertia, onComplete }, axis),
      )
      if (value.driver) glides.add(value.driver)
      return ended
    })
    return Promise.all(ends)
  }

  const cancel = (): void => {
    stopPan()
    setDragging(false)
  }
  const release = (event: PointerEvent, info = latest): void => {
    const dragged = dragging
    cancel()
    if (dragged && info) {
      void glide(info.velocity).then(() => options().onTransitionEnd?.())
      options().onEnd?.(event, info)
    } else if (caught || snapToCursor) void glide({ x: 0, y: 0 })
  }

  const onStart: PanHandler = (event, info) => {
    if (!propagation && axes.some((axis) => taken[axis])) return
    stopValues()
    grabbed = pointerPlace()
    for (const axis of axes) grabbed[axis] -= pixels(axis)
    drags.begun++
    setDragging(true)
    options().onStart?.(event, info)
  }
  const onMove: PanHandler = (event, info) => {
    if (!dragging) return
    pointer = event
    latest = info
    if (directionLock && !locked) {
      locked = AXES.findLast((axis) => Math.abs(info.offset[axis]) > LOCK_DISTANCE)
      if (locked) options().onDirectionLock?.(locked)
    }
    follow()
    options().onMove?.(event, info)
  }
  const stopPan = startPan(element, down, { onStart, onMove, onEnd: release }, distanceThreshold)
  return { follow, stop: () => release(pointer), cancel }
}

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

/** Brings a dragged element back inside its constraining element whenever the window changes size. */
export function keepInside(element: Element, options: () => DragOptions): Stop {
  return listen(windowOf(element), "resize", () => {
    const { constraints, axis: onlyAxis } = options()
    if (!isElement(constraints)) return
    for (const axis of onlyAxis ? [onlyAxis] : AXES) {
      const value = options()[axis] ?? elementValue(element, axis)
      const current = +value.get()
      if (current) value.jump(clamp(current, ...dragRange(element, axis, current, constraints)))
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
        session = startDrag(element, event, () => options)
      }
      return [
        listenForDrag(element, options.axis, start),
        keepInside(element, () => options),
        () => session?.cancel(),
      ]
    }),
  )
}
