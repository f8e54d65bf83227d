import type { Keyframe } from "keyspring"
import { lerp, round } from "keyspring/studio"
import { roundTime } from "../time/time.ts"

export interface Wiggle {
  low: number
  high: number
  /** Seconds between keys. */
  step: number
  duration: number
  seed: number
}

/** Numbers from 0 to 1 that depend on `seed` alone: a Weyl sequence through an integer hash. */
function randomNumbers(seed: number): () => number {
  let state = Math.imul(seed, 0x2c1b3c6d)
  return () => {
    let bits = (state = (state + 0x9e3779b9) | 0)
    bits = Math.imul(bits ^ (bits >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32
  }
}

/** Keys at random values between the bounds. They start and end on `rest`, so that they join and loop cleanly. */
export function wiggleKeys({ low, high, step, duration, seed }: Wiggle, rest: number): Keyframe[] {
  const random = randomNumbers(seed)
  const count = Math.max(Math.round(duration / step), 2)
  return Array.from({ length: count + 1 }, (_, index) => ({
    time: roundTime((index * duration) / count),
    value: index % count ? round(lerp(low, high, random()), 3) : rest,
    ease: "ease-in-out",
  }))
}
