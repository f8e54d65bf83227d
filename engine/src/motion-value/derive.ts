import type { Stop } from "../dom/listen.ts"
import { trackReads, type MotionValue } from "./motion-value.ts"

/** Keeps `output` equal to `compute()`, following whichever motion values the latest run has read. */
export function derive<Value>(output: MotionValue<Value>, compute: () => Value): Stop {
  const subscriptions = new Map<MotionValue<unknown>, Stop>()
  const update = (): void => {
    const [result, sources] = trackReads(compute)
    sources.delete(output)
    for (const source of sources) {
      if (!subscriptions.has(source)) subscriptions.set(source, source.on("change", update))
    }
    output.set(result)
  }
  update()
  return () => subscriptions.forEach((stop) => stop())
}
