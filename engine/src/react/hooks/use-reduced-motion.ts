import { useContext, useSyncExternalStore } from "react"
import { listen, type Stop } from "../../dom/listen.ts"
import { reducedMotionQuery } from "../../dom/reduced-motion.ts"
import { ConfigContext } from "../config.tsx"

const isAsked = (): boolean => !!reducedMotionQuery()?.matches

function subscribe(onChange: () => void): Stop {
  const query = reducedMotionQuery()
  // The stand-ins that unit tests give `matchMedia` often have no events.
  return query?.addEventListener ? listen(query, "change", onChange) : () => {}
}

/** Whether the system asks for reduced motion. It is false on a server and while hydrating, so the two agree. */
export function useReducedMotion(): boolean {
  return useSyncExternalStore(subscribe, isAsked, () => false)
}

/** Whether movement is dropped here: the nearest `MotionConfig`'s `reducedMotion`, or else the system's setting. */
export function useReducedMotionConfig(): boolean {
  const asked = useReducedMotion()
  const { reducedMotion = "user" } = useContext(ConfigContext)
  return reducedMotion === "user" ? asked : reducedMotion !== "never"
}
