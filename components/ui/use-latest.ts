import { useLayoutEffect, useRef, type RefObject } from "react"

/** The newest `value`, for a gesture or timer that outlives the render in which it began. */
export function useLatest<Value>(value: Value): RefObject<Value> {
  const ref = useRef(value)
  useLayoutEffect(() => {
    ref.current = value
  })
  return ref
}
