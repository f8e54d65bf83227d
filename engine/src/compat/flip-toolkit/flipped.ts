import { cloneElement, createContext, useContext, useId, type ReactNode } from "react"
import { useLayoutEffect } from "../../react/use-layout-effect.ts"
import type { FlippedProps } from "./props.ts"

/** The props of each `Flipped` that a `Flipper` owns, by the key in its element's `data-flip-config`. */
export type Registry = Map<string | null, FlippedProps>

export const RegistryContext = /* @__PURE__ */ createContext<Registry | undefined>(undefined)

/** Marks its child for the nearest `Flipper` to animate. It adds no element of its own. */
export function Flipped(props: FlippedProps): ReactNode {
  const { children, flipId, inverseFlipId } = props
  const registry = useContext(RegistryContext)
  const key = useId()
  useLayoutEffect(() => {
    registry?.set(key, props)
    return () => void registry?.delete(key)
  })
  const marks = { "data-flip-config": key, "data-flip-id": flipId, "data-inverse-flip-id": inverseFlipId }
  return typeof children === "function" ? children(marks) : children && cloneElement(children, marks)
}
