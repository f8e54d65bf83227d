import { useState } from "react"
import { motionValue, type MotionValue } from "../../motion-value/motion-value.ts"
import { cssPropertyOf } from "../../values/channels.ts"
import { isComposited } from "../../values/properties.ts"

export interface WillChange extends MotionValue<string> {
  /** Names a value that is about to change. */
  add(name: string): void
}

/** A motion value for `style.willChange`. A native animation gets its own layer unasked, so it stays `"auto"` until `add` is called. */
export function useWillChange(): WillChange {
  return useState(() => {
    const value = motionValue("auto")
    const add = (name: string): void => {
      if (isComposited(cssPropertyOf(name))) value.set("transform")
    }
    return Object.assign(value, { add })
  })[0]
}
