import { animateValue } from "../animate/run.ts"
import { isElement } from "../dom/elements.ts"
import { fromCenter, intoParentSpace, layoutSize, ownDisplacement, type Point } from "../dom/geometry.ts"
import type { Stop } from "../dom/listen.ts"
import type { ReducedMotion } from "../dom/reduced-motion.ts"
import { cancelFrame, frame } from "../frame/loop.ts"
import { elementValue, jumpValues, renderValues } from "../motion-value/bind.ts"
import type { Driver, MotionValue } from "../motion-value/motion-value.ts"
import type { InertiaOptions } from "../timing/transition.ts"
import { dragRange, resist, type DragAxis, type DragRange, type Sides } from "./drag-bounds.ts"
import { startPan, type PanHandler, type PanInfo } from "./pan.ts"
import { drags } from "./pointer.ts"

/** The options of `drag`. */
export interface DragOptions {
  /** Defaults to both. */
  axis?: DragAxis
  /** Limits on `x` and `y` in pixels, or an element to stay within. */
  constraints?: Sides | Element | null
  /** Gets an element's constraints in pixels as a drag begins, and may return others to use. */
  onMeasureConstraints?(constraints: Required<Sides>): Sides | void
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

export const AXES = ["x", "y"] as const

/** Pixels that the pointer moves on one axis before a direction lock takes it. */
const LOCK_DISTANCE = 10

/** The axes on which something is being dragged, which keeps its draggable ancestors still. */
const taken = { x: false, y: false }

const glides = /* @__PURE__ */ new WeakSet<Driver>()

/** The room that each element had when it was last let go, or when the window was last resized. */
export const lastRanges = /* @__PURE__ */ new WeakMap<Element, Partial<Record<DragAxis, DragRange>>>()

/** The elements that are under a dragging pointer now. */
export const draggedElements = /* @__PURE__ */ new WeakSet<Element>()

/** One drag, from the pointer going down to its release. The options are read afresh at every step. */
export class DragSession {
  private readonly element: Element
  private readonly options: () => DragOptions
  private readonly axes: readonly DragAxis[]
  /** It keeps its draggable ancestors still. */
  private readonly takesAxes: boolean
  /** It was moved by the press itself, so it must settle even if no drag follows. */
  private readonly wasDisturbed: boolean
  private readonly stopPan: Stop
  private pointer: PointerEvent
  private latest?: PanInfo
  private locked?: DragAxis
  /** What `onMeasureConstraints` returned. */
  private constraints?: Sides | void
  /** Where the pointer would be if `x` and `y` were 0. Missing unless the element is being dragged. */
  private grabbed?: Point

  constructor(
    element: Element,
    down: PointerEvent,
    options: () => DragOptions,
    start: DragStartOptions = {},
  ) {
    const { axis, propagation } = options()
    this.element = element
    this.options = options
    this.pointer = down
    this.axes = axis ? [axis] : AXES
    this.takesAxes = !propagation
    // Catching a thrown element stops it. Any other animation runs on until the press turns out to be a drag.
    const isCaught = this.axes.some((each) => glides.has(this.valueOn(each).driver!))
    this.wasDisturbed = isCaught || !!start.snapToCursor
    if (this.wasDisturbed) this.stopValues()
    if (start.snapToCursor) this.snapToPointer()
    const handlers = { onStart: this.onStart, onMove: this.onMove, onEnd: this.release }
    this.stopPan = startPan(element, down, handlers, start.distanceThreshold)
  }

  /** Puts the element back under the pointer at once, as after a change of layout. */
  readonly follow = (): void => {
    const { grabbed, locked } = this
    if (!grabbed || (this.options().directionLock && !locked)) return
    renderValues()
    const place = this.pointerPlace()
    const moving = this.axes.filter((axis) => axis === (locked ?? axis))
    const ranges = moving.map((axis) => this.rangeOn(axis))
    moving.forEach((axis, index) => {
      const position = resist(place[axis] - grabbed[axis], ranges[index], axis, this.options().elastic)
      // Measuring is exact only to a few decimals, and that noise must not count as movement.
      if (Math.abs(position - this.pixelsOn(axis)) > 0.001) this.valueOn(axis).set(+position.toFixed(3))
    })
    renderValues()
  }

  /** Ends the drag as a release would. */
  stop(): void {
    this.release(this.pointer)
  }

  /** Ends the drag where it is, and calls nothing. */
  cancel(): void {
    this.stopPan()
    if (!this.grabbed) return
    this.grabbed = undefined
    drags.active--
    draggedElements.delete(this.element)
    if (this.takesAxes) for (const axis of this.axes) taken[axis] = false
    cancelFrame(this.follow)
  }

  private valueOn(axis: DragAxis): MotionValue<number | string> {
    return this.options()[axis] ?? elementValue(this.element, axis)
  }

  private pixelsOn(axis: DragAxis): number {
    const value = `${this.valueOn(axis).get()}`
    return (parseFloat(value) || 0) * (value.endsWith("%") ? layoutSize(this.element)[axis] / 100 : 1)
  }

  private rangeOn(axis: DragAxis): DragRange {
    return dragRange(this.element, axis, this.pixelsOn(axis), this.constraints ?? this.options().constraints)
  }

  private offerConstraints(): void {
    const { constraints, onMeasureConstraints } = this.options()
    if (!onMeasureConstraints || !isElement(constraints)) return
    const [[left, right], [top, bottom]] = AXES.map((axis) => this.rangeOn(axis))
    this.constraints = onMeasureConstraints({ top, right, bottom, left })
  }

  /**
   * The pointer is placed from the element's layout box, so the element stays under it through scrolling,
   * reordering and whatever its ancestors do. Given values may move anything, so those follow the screen.
   */
  private pointerPlace(): Point {
    const { element, pointer } = this
    const onScreen = { x: pointer.clientX, y: pointer.clientY }
    if (this.options().x ?? this.options().y) return intoParentSpace(element, onScreen)
    const [place, moved] = [fromCenter(element, onScreen), ownDisplacement(element)]
    return { x: place.x + moved.x, y: place.y + moved.y }
  }

  private stopValues(): void {
    for (const axis of this.axes) {
      const value = this.valueOn(axis)
      value.stop()
      if (!this.options()[axis]) jumpValues(this.element, { [axis]: value.get() })
    }
    renderValues()
  }

  private snapToPointer(): void {
    const gap = fromCenter(this.element, { x: this.pointer.clientX, y: this.pointer.clientY })
    for (const axis of this.axes) this.valueOn(axis).jump(this.pixelsOn(axis) + gap[axis])
  }

  private readonly onStart: PanHandler = (event, info) => {
    const { axes, takesAxes } = this
    if (takesAxes && axes.some((axis) => taken[axis])) return
    this.stopValues()
    this.offerConstraints()
    const grabbed = (this.grabbed = this.pointerPlace())
    for (const axis of axes) grabbed[axis] -= this.pixelsOn(axis)
    drags.begun++
    drags.active++
    draggedElements.add(this.element)
    if (takesAxes) for (const axis of axes) taken[axis] = true
    frame.read(this.follow, true)
    this.options().onStart?.(event, info)
  }

  private readonly onMove: PanHandler = (event, info) => {
    if (!this.grabbed) return
    this.pointer = event
    this.latest = info
    if (this.options().directionLock && !this.locked) {
      this.locked = AXES.findLast((axis) => Math.abs(info.offset[axis]) > LOCK_DISTANCE)
      if (this.locked) this.options().onDirectionLock?.(this.locked)
    }
    this.follow()
    this.options().onMove?.(event, info)
  }

  private readonly release = (event: PointerEvent, info = this.latest): void => {
    const wasDragged = !!this.grabbed
    this.cancel()
    if (wasDragged && info) {
      void this.glide(info.velocity).then(() => this.options().onTransitionEnd?.())
      this.options().onEnd?.(event, info)
    } else if (this.wasDisturbed) void this.glide({ x: 0, y: 0 })
  }

  private glide(onScreen: Point): Promise<unknown> {
    const velocity = intoParentSpace(this.element, onScreen)
    return Promise.all(this.axes.map((axis) => this.glideOn(axis, velocity[axis])))
  }

  private glideOn(axis: DragAxis, velocity: number): Promise<void> {
    const { momentum = true, elastic = true, snapToOrigin, transition, reducedMotion } = this.options()
    const [min, max] = snapToOrigin === true || snapToOrigin === axis ? [0, 0] : this.rangeOn(axis)
    const inertia = {
      type: "inertia",
      from: this.pixelsOn(axis),
      velocity: momentum && axis === (this.locked ?? axis) ? velocity : 0,
      timeConstant: 0.75,
      // With no elasticity the element must stop dead at its constraints.
      bounceStiffness: elastic ? 200 : 1e8,
      bounceDamping: elastic ? 40 : 2e4,
      min,
      max,
      reducedMotion,
      ...transition,
    } as const
    lastRanges.set(this.element, { ...lastRanges.get(this.element), [axis]: [min, max] })
    const value = this.valueOn(axis)
    const ended = new Promise<void>((onComplete) => animateValue(value, 0, { ...inertia, onComplete }, axis))
    if (value.driver) glides.add(value.driver)
    return ended
  }
}
