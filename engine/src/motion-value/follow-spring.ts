import type { Stop } from "../dom/listen.ts"
import { isMotionReduced, type ReducedMotion } from "../dom/reduced-motion.ts"
import { tolerate } from "../errors.ts"
import { cancelFrame, frame, now } from "../frame/loop.ts"
import { springPhysics, type SpringSettings } from "../spring/settings.ts"
import { solveSpring, type SpringMotion } from "../spring/solve.ts"
import type { MotionValue } from "./motion-value.ts"

export interface FollowOptions extends SpringSettings {
  /** How near the target counts as rest. Defaults to 0.001. */
  restDelta?: number
  /** How slow counts as rest, in units a second. Defaults to ten times `restDelta`. */
  restSpeed?: number
  reducedMotion?: ReducedMotion
}

/** The spring that `options` describe. Without one, as when it has no duration or is refused, the value jumps. */
function solveFollowing(options: FollowOptions, start: number, velocity: number): SpringMotion | undefined {
  if (isMotionReduced(options.reducedMotion)) return
  return tolerate(() => solveSpring(springPhysics(options), start, velocity))
}

/** Makes `value.set()` move the value on a spring. A string such as `"50%"` keeps its unit. */
export function followSpring(value: MotionValue<string | number>, options: () => FollowOptions): Stop {
  let motion: SpringMotion
  let target = value.get()
  let startedAt = 0
  let shownAt = 0
  let arrive: (() => void) | undefined

  const velocity = (): number => motion.velocity(shownAt - startedAt)
  const stop = (): void => {
    cancelFrame(step)
    arrive = undefined
  }
  const step = (): void => {
    const { restDelta = 0.001, restSpeed = restDelta * 10 } = options()
    shownAt = Math.max(now(), startedAt)
    const displacement = motion.displacement(shownAt - startedAt)
    if (Math.abs(displacement) > restDelta || Math.abs(velocity()) > restSpeed) {
      const position = parseFloat(target as string) + displacement
      return value.write(typeof target === "number" ? position : position + target.replace(/^[-+.\d]+/, ""))
    }
    const finish = arrive
    stop()
    value.write(target)
    if (!arrive) finish?.()
  }

  value.follow = (next) => {
    if (next === (arrive ? target : value.get())) return
    const start = parseFloat(value.get() as string) - parseFloat(next as string)
    const solved = Number.isFinite(start) && solveFollowing(options(), start, value.driver?.velocity() ?? 0)
    if (!solved) return value.jump(next)
    motion = solved
    target = next
    // The new spring starts from the moment on show, or a target that moves in every frame would stall it.
    startedAt = shownAt = arrive ? shownAt : now()
    arrive ??= value.drive({ velocity, stop })
    frame.update(step, true)
  }
  return () => {
    value.follow = undefined
    if (arrive) value.stop()
  }
}
