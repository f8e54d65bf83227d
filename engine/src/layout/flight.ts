import { fitPolyline } from "../easing/fit.ts"
import { playKeyframes, whenOver } from "../native/effect.ts"
import { needsPlainKeyframes } from "../native/engines.ts"
import { inFlight } from "../native/overlay.ts"
import { FLIGHT_TOLERANCE, type Pace, type PacedTiming } from "../timing/pace.ts"
import { add, reachOf, subtract, type Vector } from "./vector.ts"

/** An offset from where layout has put something, on its way to nothing. Times are seconds since its launch. */
export interface Course {
  offsetAt(time: number): Vector
  /** Times up to `end` between which it cannot swing unseen. */
  corners: number[]
  end: number
  delay: number
  timing: PacedTiming
  /** At the launch. */
  velocity: Vector
  /** It is a straight line, so two keyframes and the timing's easing draw it. */
  straight: boolean
}

/** A course that is being played. */
export interface Flight extends Course {
  /** The first is its clock. */
  animations: Animation[]
}

/** The step, in seconds, over which a velocity is taken. */
const MOMENT = 1e-4

/** A velocity carries a flight about as far as it would go in this many seconds. */
const COAST_SECONDS = 0.2

/** A time before any flight has begun. At time 0 an ease may have covered part of the way already. */
const BEFORE = -1

/** An owner is whatever has at most one flight: an element, or the size of a list. */
export function flightOf(owner: object): Flight | undefined {
  return inFlight.get(owner) as Flight | undefined
}

export function timeOf(flight: Flight): number {
  return (flight.animations[0].currentTime as number) / 1000
}

/** Where `flight` has got to, and how fast it is going. */
export function progressOf(flight: Flight | undefined): [offset: Vector, velocity: Vector] {
  if (!flight) return [[], []]
  const time = timeOf(flight)
  const offset = flight.offsetAt(time)
  // Before its first frame it has only the velocity that it was given, and none from its easing.
  return [
    offset,
    time ? subtract(flight.offsetAt(time + MOMENT), offset).map((step) => step / MOMENT) : flight.velocity,
  ]
}

/** The course from `start` at `velocity`. What is already moving cannot wait, so it has no delay. */
export function plotCourse(start: Vector, velocity: Vector, pace: Pace, delay = 0): Course {
  const speed = reachOf(velocity)
  const timing = pace(reachOf(start) + speed * COAST_SECONDS)
  if (speed) delay = 0
  const end = delay + timing.duration
  return {
    offsetAt(time) {
      if (time < delay) return start
      const flown = time - delay
      const [left, coast] = time < end ? [1 - timing.progress(flown), timing.coast(flown)] : [0, 0]
      return add(
        start.map((value) => value * left),
        velocity,
        coast,
      )
    },
    corners: [0, ...timing.corners().map((time) => time + delay)],
    end,
    delay,
    timing,
    velocity,
    straight: !speed,
  }
}

/** Compiles `course` to one native animation. `signal` gives pixels at a time, and `toStyle` turns them into CSS. */
export function paint(
  element: Element,
  course: Course,
  toStyle: (values: Vector) => Keyframe,
  signal = course.offsetAt,
): Animation {
  const { end, delay, timing } = course
  if (!course.straight || needsPlainKeyframes()) {
    const readings = fitPolyline(signal, course.corners, FLIGHT_TOLERANCE)
    const keyframes = readings.map(({ time, values }) => ({ ...toStyle(values), offset: time / end || 0 }))
    return playKeyframes(element, keyframes, { duration: end * 1000 })
  }
  const animation = playKeyframes(element, [toStyle(signal(BEFORE)), toStyle(signal(end))], timing.native)
  if (delay) animation.effect?.updateTiming({ delay: delay * 1000 })
  return animation
}

/** Ends the flight of `owner`, which leaves it where layout has it. */
export function land(owner: object): void {
  inFlight.get(owner)?.animations.forEach((animation) => animation.cancel())
  inFlight.delete(owner)
}

/** Makes `flight` the one flight of `owner`. */
export function launch(owner: object, flight: Flight): void {
  land(owner)
  inFlight.set(owner, flight)
  whenOver(flight.animations[0], () => inFlight.get(owner) === flight && land(owner))
}
