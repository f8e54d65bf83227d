import { useContext, useEffect, useReducer, type RefObject } from "react"
import type { Animate } from "../../animate/animate.ts"
import { ConfigContext } from "../../react/config.tsx"
import { useScopedAnimate } from "../../react/hooks/use-animate.ts"
import { useReducedMotion } from "../../react/hooks/use-reduced-motion.ts"
import { useScroll, type ScrollValues } from "../../react/hooks/use-scroll.ts"
import { useSpring as useOwnSpring, type UseSpringOptions } from "../../react/hooks/use-spring.ts"
import { changeInstantly } from "../../react/layout/commit.ts"
import { useLatest } from "../../react/use-layout-effect.ts"
import { animateAsMotion } from "./animate.ts"

/** A ref for an element, and an `animate` whose selectors look only inside it. Its animations stop on unmounting. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the ref has to fit any element when no type is given
export function useAnimate<Scope extends Element = any>(): [scope: RefObject<Scope>, animate: Animate] {
  return useScopedAnimate(animateAsMotion)
}

/** A motion value that moves on a spring to whatever it is set to, or to wherever `source` goes. */
export const useSpring = function useSpring(source: number, options?: UseSpringOptions) {
  return useOwnSpring(source, { reducedMotion: "never", ...options })
} as typeof useOwnSpring

/** Whether the nearest `MotionConfig` has movement dropped. Without one, it is not. */
export function useReducedMotionConfig(): boolean {
  const isAsked = useReducedMotion()
  const { reducedMotion = "never" } = useContext(ConfigContext)
  return reducedMotion === "user" ? isAsked : reducedMotion === "always"
}

/** The older name of `useScroll()`. */
export function useViewportScroll(): ScrollValues {
  return useScroll()
}

/** The older name of `useScroll({ container })`. */
export function useElementScroll(container: RefObject<Element | null>): ScrollValues {
  return useScroll({ container })
}

/** Gives a function that makes a change with no layout animation. */
export function useInstantLayoutTransition(): (change?: () => void) => void {
  return changeInstantly
}

/** A function that renders the component again, and how often it has. */
export function useForceUpdate(): [() => void, number] {
  const [count, update] = useReducer((before: number) => before + 1, 0)
  return [update, count]
}

/** Calls `callback` when the component unmounts. */
export function useUnmountEffect(callback: () => void): void {
  const latest = useLatest(callback)
  useEffect(() => () => latest.current(), [latest])
}
