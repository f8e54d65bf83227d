import { useState, type DOMAttributes } from "react"

/** Whether an element is under the pointer or holds the focus, and the handlers that it needs for that. */
export function usePointed(): [isPointed: boolean, handlers: DOMAttributes<HTMLElement>] {
  const [isPointed, setPointed] = useState(false)
  const [enter, leave] = [true, false].map((value) => () => setPointed(value))
  return [isPointed, { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave }]
}
