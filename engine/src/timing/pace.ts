// A pace times moves whose travel is not known yet, and that may be turned round on their way: layout flights.
import { isMotionReduced, type ReducedMotion } from "../dom/reduced-motion.ts"
import type { EasingFunction } from "../easing/curve.ts"
import { fitLinear } from "../easing/linear.ts"
import { browserCurve } from "../native/easing.ts"
import { solveSpring } from "../spring/solve.ts"
import { timeCurve, timeFunction, timeSpring, type ThrownSpring, type Timing } from "./timing.ts"

/** How far, in pixels, a compiled flight may stray from its true course. */
export const FLIGHT_TOLERANCE = 0.2

/** A timing that is ready for the browser, and that can carry a starting velocity. */
export interface PacedTiming extends Timing {
  /** How far a starting velocity of 1 has carried the move. */
  coast(elapsed: number): number
  /** The duration and `progress` as the timing of a native effect. */
  native: { duration: number; easing: string; fill: "backwards" }
}

/** Gives the timing for a move of `travel` pixels. A spring needs longer to hide the end of a long one. */
export type Pace = (travel: number) => PacedTiming

function paced(timing: Timing, easing: string, coast?: PacedTiming["coast"]): PacedTiming {
  const { duration } = timing
  return {
    ...timing,
    // A tween has no physics to go by, so this starts with slope 1 and ends flat at 0.
    coast: coast ?? ((elapsed) => elapsed * (1 - elapsed / duration) ** 4),
    native: { duration: duration * 1000, easing, fill: "backwards" },
  }
}

/** Moves within a factor of 8 share the timing that `time` gives for the longest of them, and its fitted easing. */
function sharePace(time: (reach: number) => Timing, coast?: PacedTiming["coast"]): Pace {
  const timings: Record<number, PacedTiming> = {}
  return (travel) => {
    let reach = 200
    while (reach < travel) reach *= 8
    if (!timings[reach]) {
      const timing = time(reach)
      timings[reach] = paced(
        timing,
        fitLinear(timing.progress, timing.corners(), FLIGHT_TOLERANCE / reach),
        coast,
      )
    }
    return timings[reach]
  }
}

/** For when nothing is to move. Its flights take no time, but still end, so their callbacks come. */
export const atOnce: Pace = () =>
  paced(
    timeCurve(() => 1, 0),
    "linear",
  )

export function springPace(spring: ThrownSpring): Pace {
  return sharePace((reach) => timeSpring(spring, reach), solveSpring(spring, 0, 1).displacement)
}

export function functionPace(duration: number, easing: EasingFunction): Pace {
  return duration ? sharePace(() => timeFunction(easing, duration)) : atOnce
}

export function cssPace(duration: number, easing: string): Pace {
  const ask = browserCurve(easing)
  // Flights that are compiled together ask about the same moments.
  const known: Record<number, number> = {}
  const timing = paced(
    timeCurve((part) => (known[part] ??= ask(part)), duration, [0.5]),
    easing,
  )
  return () => timing
}

/** The seconds after which `part` of the way is first behind, to a two-hundredth of the whole. */
export function timeToCover({ progress, duration }: Timing, part: number): number {
  let step = 0
  while (step < 199 && progress((duration * step) / 200) < part) step++
  return (duration * step) / 200
}

/** `pace`, unless nothing should move. */
export function paceIfMoving(pace: Pace, reducedMotion?: ReducedMotion): Pace {
  return document.hidden || isMotionReduced(reducedMotion) ? atOnce : pace
}
