import { useContext, useEffect, useRef, useState, type RefObject } from "react"
import { animateWithin, type Animate } from "../../animate/animate.ts"
import type { Controls } from "../../timeline/controls.ts"
import { ConfigContext } from "../config.tsx"
import { useLatest } from "../use-layout-effect.ts"

/** A ref for an element, and an `animate` whose selectors look only inside it. Its animations stop on unmounting. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the ref has to fit any element when no type is given
export function useAnimate<Scope extends Element = any>(): [scope: RefObject<Scope>, animate: Animate] {
  return useScopedAnimate(animateWithin)
}

/** `useAnimate`, on any face of `animate`. */
export function useScopedAnimate<Scope extends Element>(
  within: typeof animateWithin,
): [scope: RefObject<Scope>, animate: Animate] {
  const scope = useRef<Scope>(null) as RefObject<Scope>
  const config = useLatest(useContext(ConfigContext))
  const [[animate, running]] = useState(() => {
    const running = new Set<Controls>()
    const animate: Animate = (...args: unknown[]) => {
      const controls = within(scope.current, args, config.current.reducedMotion)
      running.add(controls)
      void controls.then(() => running.delete(controls))
      return controls
    }
    return [animate, running] as const
  })
  useEffect(
    () => () => {
      const started = [...running]
      // StrictMode only pretends to unmount, and then the scope has its element again by now.
      queueMicrotask(() => scope.current?.isConnected || started.forEach((controls) => controls.stop()))
    },
    [running, scope],
  )
  return [scope, animate]
}
