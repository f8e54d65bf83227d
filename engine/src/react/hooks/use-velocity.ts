import { stopAll } from "../../dom/listen.ts"
import { cancelFrame, frame } from "../../frame/loop.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import { useLayoutEffect } from "../use-layout-effect.ts"
import { useMotionValue } from "./use-motion-value.ts"

/** A motion value of `source`'s velocity, in units a second. */
export function useVelocity(source: MotionValue<number> | MotionValue<string>): MotionValue<number> {
  const velocity = useMotionValue(0)
  useLayoutEffect(() => {
    const update = (): void => {
      velocity.set(source.getVelocity())
      // No event tells of a value standing still, so it is watched until it does.
      if (velocity.get()) frame.update(update)
    }
    return stopAll([(source as MotionValue<unknown>).on("change", update), () => cancelFrame(update)])
  }, [source, velocity])
  return velocity
}
