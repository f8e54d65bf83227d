import type { SpringSettings } from "../spring/settings.ts"
import { createSpring } from "./create-spring.ts"

export interface SpringGeneratorOptions extends SpringSettings {
  /** The start and the target. Defaults to `[0, 1]`. */
  keyframes?: readonly number[]
  /** Units a second at the start. */
  velocity?: number
  restDelta?: number
  restSpeed?: number
}

/** A spring to be sampled by hand. As in Motion, its times are milliseconds. */
export interface SpringGenerator {
  calculatedDuration: number
  next(time: number): { value: number; done: boolean }
  /** The duration and the `linear()` easing, as a CSS transition takes them. */
  toString(): string
}

/** Motion's form of `createSpring`. It takes options, whose `duration` is milliseconds, or a visual duration and a bounce. */
export function spring(options: SpringGeneratorOptions | number = 0.3, bounce = 0.3): SpringGenerator {
  const given: SpringGeneratorOptions =
    typeof options === "number" ? { visualDuration: options, bounce } : options
  const { keyframes = [0, 1], duration, ...settings } = given
  const [from, to] = [keyframes[0], keyframes[keyframes.length - 1]]
  const solved = createSpring({ ...settings, duration: duration && duration / 1000, from, to })
  const calculatedDuration = Math.round(solved.duration * 1000)
  return {
    calculatedDuration,
    next(time) {
      const done = time >= calculatedDuration
      return { value: done ? to : solved.position(time / 1000), done }
    },
    toString: () => `${calculatedDuration}ms ${solved.linear()}`,
  }
}
