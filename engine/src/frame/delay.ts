import { cancelFrame, frame } from "./loop.ts"

/** Calls `callback` in the first frame after `seconds`, with how many milliseconds late that is. Returns what cancels it. */
export function delay(callback: (overshoot: number) => void, seconds: number): () => void {
  const due = performance.now() + seconds * 1000
  const call = (): void => callback(Math.max(performance.now() - due, 0))
  const timer = setTimeout(() => frame.read(call), seconds * 1000)
  return () => {
    clearTimeout(timer)
    cancelFrame(call)
  }
}
