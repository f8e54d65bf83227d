import { useEffect, useLayoutEffect as useBrowserLayoutEffect, useRef } from "react"

/** React 18 warns about layout effects on a server, where neither kind runs. */
export const useLayoutEffect = typeof document === "undefined" ? useEffect : useBrowserLayoutEffect

/** The newest committed `value`, for a callback that outlives the render in which it was made. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value)
  useLayoutEffect(() => {
    latest.current = value
  })
  return latest
}
