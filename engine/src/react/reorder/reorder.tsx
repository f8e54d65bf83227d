import { createContext, createElement, forwardRef, useContext, useMemo, useRef, useState } from "react"
import type { ElementType, FocusEvent, ForwardedRef, JSX, KeyboardEvent, ReactNode } from "react"
import type { Stop } from "../../dom/listen.ts"
import { canAnimate } from "../../dom/support.ts"
import { fail } from "../../errors.ts"
import { cancelFrame, frame, type FrameData } from "../../frame/loop.ts"
import type { PanHandler } from "../../gestures/pan.ts"
import { holdStyles } from "../../native/effect.ts"
import type { HTMLMotionProps, MotionFactory } from "../motion/factory.ts"
import { motion } from "../motion/motion.ts"
import { shareRef } from "../share-ref.ts"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { autoScroller } from "./auto-scroll.ts"
import { createAnnouncer, detectAxis, draggedIndex, keyedIndex, type ReorderAxis } from "./order.ts"

type Tag = keyof JSX.IntrinsicElements

/** The props of `Reorder.Group`. */
export type ReorderGroupProps<Value> = Omit<HTMLMotionProps<"ul">, "values"> & {
  values: readonly Value[]
  /** Gets the values in their new order, each time an item passes another. */
  onReorder(values: Value[]): void
  /** Defaults to the way in which the items are laid out. */
  axis?: ReorderAxis
  /** Defaults to `"ul"`. */
  as?: Tag
}

/** The props of `Reorder.Item`. */
export type ReorderItemProps<Value> = Omit<HTMLMotionProps<"li">, "value"> & {
  /** One of the group's `values`. */
  value: Value
  /** Defaults to `"li"`. */
  as?: Tag
}

interface Group {
  axis: ReorderAxis
  latest: { readonly current: Pick<ReorderGroupProps<unknown>, "values" | "onReorder"> }
  elements: Map<unknown, HTMLElement>
  announcer: { current?: HTMLElement }
}

interface ItemState {
  element: HTMLElement
  pointer: { at: number; heading: number }
  stopDrag?: Stop
  /** Takes it down from above its neighbours. */
  lower?: Stop
  /** Where Escape sends it back to, while keys are moving it. */
  home?: number
}

/** Pixels that the pointer may go back without counting as having turned. */
const TREMOR = 8

const GroupContext = /* @__PURE__ */ createContext<Group | undefined>(undefined)

function useGroup(
  motion: MotionFactory,
  { values, onReorder, axis: given, as = "ul", ...rest }: ReorderGroupProps<unknown>,
  ref: ForwardedRef<Element>,
): ReactNode {
  const latest = useLatest({ values, onReorder })
  const announcer = useRef<HTMLElement>(undefined)
  const [elements] = useState(() => new Map())
  const [detected, setDetected] = useState<ReorderAxis>("y")
  // eslint-disable-next-line react-hooks/exhaustive-deps -- any render may lay the items out anew
  useLayoutEffect(() => void (given ?? setDetected(detectAxis([...elements.values()]))))
  const axis = given ?? detected
  const group = useMemo(() => ({ axis, latest, elements, announcer }), [axis, latest, elements])
  useLayoutEffect(() => () => announcer.current?.remove(), [])
  // The browser would otherwise scroll to follow an item that changes place.
  const style = { overflowAnchor: "none", ...rest.style }
  return (
    <GroupContext.Provider value={group}>
      {createElement(motion[as] as ElementType, { ...rest, style, ref })}
    </GroupContext.Provider>
  )
}

function moveValue({ latest }: Group, from: number, to: number): void {
  const values = [...latest.current.values]
  values.splice(to, 0, ...values.splice(from, 1))
  if (from !== to) latest.current.onReorder(values)
}

/** Reorders and scrolls at each frame of a drag, since scrolling moves an item whose pointer is still. */
function followDrag(group: Group, value: unknown, pointer: { at: number; heading: number }): Stop {
  const scroll = autoScroller(group.elements.get(value)!, group.axis === "x" ? "x" : "y")
  let asked: [values: unknown, index: number] | undefined
  const step = ({ delta }: FrameData): void => {
    const { values } = group.latest.current
    const index = values.indexOf(value)
    if (index < 0 || !group.elements.has(value)) return
    const target = draggedIndex(
      values.map((other) => group.elements.get(other)),
      index,
      group.axis,
    )
    // The owner may take its time, or refuse.
    if (asked?.[0] !== values || asked[1] !== target) moveValue(group, index, target)
    asked = [values, target]
    scroll(pointer.at, pointer.heading, delta / 1000)
  }
  frame.update(step, true)
  return () => cancelFrame(step)
}

/** Draws `element` above its neighbours, until the function that comes back is called. */
function raise(element: Element): Stop | undefined {
  if (!canAnimate()) return
  const isStatic = getComputedStyle(element).position === "static"
  const raised = holdStyles(element, { zIndex: 1, ...(isStatic && { position: "relative" }) })
  return () => raised.cancel()
}

function useItem(
  motion: MotionFactory,
  { value, as = "li", ...rest }: ReorderItemProps<unknown>,
  ref: ForwardedRef<HTMLElement>,
): ReactNode {
  const group = useContext(GroupContext) ?? fail("a Reorder.Item must be inside a Reorder.Group")
  const { axis, elements, latest, announcer } = group
  const [item] = useState(() => ({ pointer: { at: 0, heading: 0 } }) as ItemState)
  const elementRef = useMemo(() => shareRef(ref, (element) => (item.element = element)), [ref, item])

  useLayoutEffect(() => {
    elements.set(value, item.element)
    return () => void (elements.get(value) === item.element && elements.delete(value))
  }, [elements, value, item])
  useLayoutEffect(() => () => item.stopDrag?.(), [item])

  const onDragStart: PanHandler = (event, info) => {
    item.lower?.()
    item.lower = raise(item.element)
    item.stopDrag = followDrag(group, value, item.pointer)
    rest.onDragStart?.(event, info)
  }
  const onDrag: PanHandler = (event, info) => {
    const at = axis === "x" ? event.clientX : event.clientY
    // The pointer's own way, which scrolling does not change, and which a tremor at the edge does not turn.
    const moved = item.pointer.heading ? at - item.pointer.at : info.offset[axis === "x" ? "x" : "y"]
    if (
      Math.abs(moved) > TREMOR ||
      Math.sign(moved) === Math.sign(item.pointer.heading) ||
      !item.pointer.heading
    ) {
      Object.assign(item.pointer, { at, heading: moved })
    }
    rest.onDrag?.(event, info)
  }
  const onDragEnd: PanHandler = (event, info) => {
    item.stopDrag?.()
    item.stopDrag = undefined
    item.pointer.heading = 0
    rest.onDragEnd?.(event, info)
  }
  const onDragTransitionEnd = (): void => {
    if (!item.stopDrag) item.lower?.()
    rest.onDragTransitionEnd?.()
  }

  function onFocus(event: FocusEvent<HTMLLIElement>): void {
    // A region has to be on the page before its first message.
    if (!announcer.current?.isConnected) announcer.current = createAnnouncer(item.element.ownerDocument)
    rest.onFocus?.(event)
  }
  function onKeyDown(event: KeyboardEvent<HTMLLIElement>): void {
    rest.onKeyDown?.(event)
    if (event.target !== item.element || event.defaultPrevented) return
    const { values } = latest.current
    const index = values.indexOf(value)
    if (event.key === " ") event.preventDefault()
    if ([" ", "Enter", "Tab"].includes(event.key)) item.home = undefined
    const target =
      event.key === "Escape" ? item.home : keyedIndex(event.key, item.element, index, values.length, axis)
    if (target === undefined) return
    event.preventDefault()
    item.home = event.key === "Escape" ? undefined : (item.home ?? index)
    moveValue(group, index, target)
    if (announcer.current) announcer.current.textContent = `${target + 1} / ${values.length}`
  }

  const defaults = { layout: true, drag: axis === "xy" || axis, dragSnapToOrigin: true, tabIndex: 0 }
  const handlers = { onDragStart, onDrag, onDragEnd, onDragTransitionEnd, onFocus, onKeyDown }
  return createElement(motion[as] as ElementType, { ...defaults, ...rest, ...handlers, ref: elementRef })
}

export interface ReorderComponents {
  Group<Value>(props: ReorderGroupProps<Value>): ReactNode
  Item<Value>(props: ReorderItemProps<Value>): ReactNode
}

/** `Reorder`, on the components of `factory`. */
export function createReorder(factory: MotionFactory): ReorderComponents {
  function ReorderGroup(props: ReorderGroupProps<unknown>, ref: ForwardedRef<Element>): ReactNode {
    return useGroup(factory, props, ref)
  }
  function ReorderItem(props: ReorderItemProps<unknown>, ref: ForwardedRef<HTMLElement>): ReactNode {
    return useItem(factory, props, ref)
  }
  return {
    Group: forwardRef(ReorderGroup as never),
    Item: forwardRef(ReorderItem as never),
  } as ReorderComponents
}

/** A list whose items are put in order by dragging them, or with the arrow keys. */
export const Reorder = /* @__PURE__ */ createReorder(motion)
