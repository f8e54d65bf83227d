import { useEffect } from "react"
import { cancelFrame, frame } from "../../frame/loop.ts"
import type { MotionValue } from "../../motion-value/motion-value.ts"
import { useLatest } from "../use-layout-effect.ts"
import { useMotionValue } from "./use-motion-value.ts"

/** Calls `callback` in every frame. As in Motion, both times are milliseconds: since mounting, and since the last frame. */
export function useAnimationFrame(callback: (time: number, delta: number) => void): void {
  const latest = useLatest(callback)
  useEffect(() => {
    let start: number | undefined
    const task = frame.update(
      ({ timestamp, delta }) => latest.current(timestamp - (start ??= timestamp), delta),
      true,
    )
    return () => cancelFrame(task)
  }, [latest])
}

/** A motion value of the milliseconds since the component mounted. */
export function useTime(): MotionValue<number> {
  const time = useMotionValue(0)
  useAnimationFrame((elapsed) => time.set(elapsed))
  return time
}
