import type { EasingFunction } from "../easing/curve.ts"
import { fitPolyline } from "../easing/fit.ts"
import { springResponse, type SpringPhysics } from "../spring/solve.ts"

/** How far, in pixels, a compiled flight may stray from its true course. */
export const TOLERANCE = 0.2

/** At one for each radian this is some 200 swings, after which a spring without damping is stopped. */
const MOST_CORNERS = 1250

/** How an offset dies away. Times are seconds. */
export interface Timing {
  duration: number
  /** The part of the starting offset that is left. */
  left(time: number): number
  /** How far a starting velocity of 1 has carried it. */
  coast(time: number): number
  /** Times from 0 to `duration` between which it cannot swing unseen. */
  corners: number[]
  /** 1 − `left`, as a CSS easing. */
  easing: string
  /** An effect with this timing, to copy. The browser takes ten times as long to read a long easing afresh. */
  template?: KeyframeEffect
}

/** Gives the timing for a flight of `travel` pixels. A spring needs longer to hide the end of a long one. */
export type Pace = (travel: number) => Timing

/** `signal`, over the duration of a timing, as a CSS easing. */
export function toLinearEasing(
  signal: (time: number) => number,
  { corners, duration }: Omit<Timing, "easing">,
  tolerance: number,
): string {
  const points = fitPolyline((time) => [signal(time)], corners, tolerance)
  return `linear(${points.map(({ time, values }) => `${values} ${(time / duration) * 100}%`)})`
}

/** Flights within a factor of 8 share a timing, which `create` makes for a tolerance as a part of the travel. */
function sharePace(create: (tolerance: number) => Omit<Timing, "easing">): Pace {
  const timings: Record<number, Timing> = {}
  return (travel) => {
    let reach = 200
    while (reach < travel) reach *= 8
    if (!timings[reach]) {
      const timing = create(TOLERANCE / reach)
      timings[reach] = {
        ...timing,
        easing: toLinearEasing((time) => 1 - timing.left(time), timing, TOLERANCE / reach),
      }
    }
    return timings[reach]
  }
}

export function springPace(physics: SpringPhysics): Pace {
  const { respond, natural } = springResponse(physics)
  const left = (time: number): number => respond(1, 0, time)
  const coast = (time: number): number => respond(0, 1, time)
  return sharePace((tolerance) => {
    // A flight mixes both responses, so it lasts until the two together, which is the energy, have faded.
    const corners = [0]
    let duration = 0
    while (
      Math.hypot(left(duration), coast(duration) * natural) > tolerance &&
      corners.length < MOST_CORNERS
    ) {
      corners.push((duration += 1 / natural))
    }
    return { duration, left, coast, corners }
  })
}

function curveTiming(duration: number, easing: EasingFunction): Omit<Timing, "easing"> {
  return {
    duration,
    left: (time) => 1 - easing(time / duration),
    // Starts with slope 1, and ends flat at 0.
    coast: (time) => time * (1 - time / duration) ** 4,
    corners: [0, duration / 2, duration],
  }
}

export function functionPace(duration: number, easing: EasingFunction): Pace {
  return duration ? sharePace(() => curveTiming(duration, easing)) : atOnce
}

/** The browser plays a CSS easing, so it is also the browser that says where an interrupted one has got to. */
export function cssPace(duration: number, easing: string): Pace {
  const effect = new KeyframeEffect(null, null, { duration: 1e6, easing, fill: "both" })
  const probe = new Animation(effect)
  const ask = (progress: number): number => {
    probe.currentTime = progress * 1e6
    return effect.getComputedTiming().progress!
  }
  // Flights that are compiled together ask about the same moments.
  const known: Record<number, number> = {}
  const curve = curveTiming(duration, (progress) => (known[progress] ??= ask(progress)))
  const timing = { ...curve, easing }
  return () => timing
}

/** The seconds after which `part` of the way is first behind, to a two-hundredth of the whole. */
export function timeToCover({ left, duration }: Timing, part: number): number {
  let step = 0
  while (step < 199 && left((duration * step) / 200) > 1 - part) step++
  return (duration * step) / 200
}

/** For when nothing is to move. Its flights take no time, but still end, so their callbacks come. */
export const atOnce: Pace = () => ({
  duration: 0,
  left: () => 0,
  coast: () => 0,
  corners: [0],
  easing: "linear",
})
