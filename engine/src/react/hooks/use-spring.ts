import { useContext } from "react"
import { followSpring, type FollowOptions } from "../../motion-value/follow-spring.ts"
import { isMotionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { useLatest, useLayoutEffect } from "../use-layout-effect.ts"
import { ConfigContext } from "../config.tsx"
import { useMotionValue } from "./use-motion-value.ts"

/** The spring of a value that follows its target. */
export interface UseSpringOptions extends Omit<FollowOptions, "type"> {
  /** Ignored, so that a whole transition can be passed. */
  type?: unknown
  /** Jump to the source's first change, such as a restored scroll position, instead of moving to it. */
  skipInitialAnimation?: boolean
}

/** A motion value that moves on a spring to whatever it is set to, or to wherever `source` goes. */
export function useSpring(
  source: number | MotionValue<number>,
  options?: UseSpringOptions,
): MotionValue<number>
export function useSpring(
  source: string | MotionValue<string>,
  options?: UseSpringOptions,
): MotionValue<string>
export function useSpring(
  source: string | number | MotionValue<unknown>,
  options: UseSpringOptions = {},
): MotionValue<unknown> {
  const leader = isMotionValue(source) ? source : undefined
  const value = useMotionValue(leader ? leader.get() : (source as string | number))
  const config = useContext(ConfigContext)
  const reducedMotion = config.reducedMotion ?? options.reducedMotion
  // Here alone Motion counts `duration` in milliseconds.
  const duration = options.duration! > 10 ? options.duration! / 1000 : options.duration
  const latest = useLatest({ ...options, type: "spring", duration, reducedMotion })

  useLayoutEffect(() => followSpring(value, () => latest.current), [value, latest])
  useLayoutEffect(() => {
    if (!leader) return
    let skips = latest.current.skipInitialAnimation
    value[skips ? "jump" : "set"](leader.get())
    return leader.on("change", (target) => {
      value[skips ? "jump" : "set"](target)
      skips = false
    })
  }, [leader, value, latest])
  return value
}
