import { useContext, useSyncExternalStore } from "react"
import { listen, type Stop } from "../../dom/listen.ts"
import { reducedMotionQuery, isMotionReduced } from "../../dom/reduced-motion.ts"
import { ConfigContext } from "../config.tsx"

function subscribe(onChange: () => void): Stop {
  const query = reducedMotionQuery()
  return query ? listen(query, "change", onChange) : () => {}
}

/** Whether the system asks for reduced motion. It is false on a server and while hydrating, so the two agree. */
export function useReducedMotion(): boolean {
  return useSyncExternalStore(subscribe, isMotionReduced, () => false)
}

/** Whether movement is dropped here: the nearest `MotionConfig`'s `reducedMotion`, or else the system's setting. */
export function useReducedMotionConfig(): boolean {
  const asked = useReducedMotion()
  const { reducedMotion = "user" } = useContext(ConfigContext)
  return reducedMotion === "user" ? asked : reducedMotion === "always"
}
