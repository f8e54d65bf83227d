import { useInsertionEffect, useState } from "react"
import { motionValue, type MotionValue, type MotionValueEvents } from "../../motion-value/motion-value.ts"
import { useLatest } from "../use-layout-effect.ts"

/** A motion value that lasts as long as the component. Changing it renders nothing. */
export function useMotionValue<Value>(initial: Value): MotionValue<Value> {
  return useState(() => motionValue(initial))[0]
}

/** Calls `listener` on one of a motion value's events, for as long as the component is mounted. */
export function useMotionValueEvent<Value, Name extends keyof MotionValueEvents<Value>>(
  value: MotionValue<Value>,
  name: Name,
  listener: MotionValueEvents<Value>[Name],
): void {
  const latest = useLatest<(latest: Value) => void>(listener)
  // Subscribing ahead of every other effect hears the changes that those make on mount.
  useInsertionEffect(
    () => value.on(name as "change", (current) => latest.current(current)),
    [value, name, latest],
  )
}
