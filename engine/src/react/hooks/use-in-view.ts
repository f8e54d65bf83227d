import { useState, type RefObject } from "react"
import { inView, type InViewOptions } from "../../scroll/in-view.ts"
import { useElementEffect } from "./use-element-effect.ts"

/** When an element counts as in view. */
export interface ViewportOptions extends Omit<InViewOptions, "root"> {
  /** The scrolling element to watch from. Defaults to the viewport. */
  root?: RefObject<Element | null>
  /** Stay in view for good after the first time. */
  once?: boolean
}

/** Whether the ref's element is in view. It is `initial`, or false, until the browser has looked. */
export function useInView(
  ref: RefObject<Element | null>,
  options: ViewportOptions & { initial?: boolean } = {},
): boolean {
  const { root, margin, amount, once, initial = false } = options
  const [visible, setVisible] = useState(initial)
  const onEnter = (): void | (() => void) => {
    setVisible(true)
    if (!once) return () => setVisible(false)
  }
  useElementEffect(
    () => (ref.current ? inView(ref.current, onEnter, { root: root?.current, margin, amount }) : undefined),
    () => [ref.current, root?.current, margin, amount, once],
  )
  return visible
}
