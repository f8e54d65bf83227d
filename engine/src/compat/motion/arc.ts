// A curved path is the straight move, and a second effect that adds the curve's distance from that line.
import { toList, type Keyframes } from "../../animate/target.ts"
import type { Point } from "../../dom/geometry.ts"
import { isMotionReduced } from "../../dom/reduced-motion.ts"
import { lerp } from "../../math.ts"
import { readProperty } from "../../motion-value/properties.ts"
import { playKeyframes } from "../../native/effect.ts"
import { addOverlay } from "../../native/overlay.ts"
import { transitionPace } from "../../timing/transition-pace.ts"
import { withDefaults } from "../../timing/transition.ts"
import type { MotionPath } from "./path-feature.ts"

/** The options of `arc`. */
export interface ArcOptions {
  /** How far the curve's control point lies from the straight line, in lengths of that line. Defaults to 0.5. */
  strength?: number
  /** Where along the line the control point lies, from 0 to 1. Defaults to 0.5. */
  peak?: number
  /** Defaults to one side of the screen, whichever way the element travels. */
  direction?: "cw" | "ccw"
  /** Turns the element with the curve, wholly or by this part. */
  rotate?: boolean | number
}

const STEPS = 48

/** The control point's distance from the middle of the straight line. */
function controlOf({ x, y }: Point, { strength = 0.5, peak = 0.5, direction }: ArcOptions): Point {
  const isBackwards = (Math.abs(x) >= Math.abs(y) ? x : y) < 0
  const side = (direction ? direction === "cw" : isBackwards) ? -strength : strength
  return { x: x * (peak - 0.5) - y * side, y: y * (peak - 0.5) + x * side }
}

/** Degrees between the straight line and the curve's tangent, at `part` of the way. */
function slantAt(travel: Point, control: Point, part: number): number {
  const pull = 2 - 4 * part
  const [x, y] = [travel.x + control.x * pull, travel.y + control.y * pull]
  return (Math.atan2(travel.x * y - travel.y * x, travel.x * x + travel.y * y) * 180) / Math.PI
}

function arcKeyframes(travel: Point, options: ArcOptions): Keyframe[] {
  const control = controlOf(travel, options)
  const slant = (part: number): number => slantAt(travel, control, part)
  return Array.from({ length: STEPS + 1 }, (_, step) => {
    const part = step / STEPS
    const bulge = 2 * part * (1 - part)
    // The element is upright at both ends.
    const turn = (slant(part) - lerp(slant(0), slant(1), part)) * +(options.rotate ?? 0)
    return {
      translate: `${control.x * bulge}px ${control.y * bulge}px`,
      ...(options.rotate && { rotate: `${turn}deg` }),
      composite: "add",
    }
  })
}

/** Shorter layout moves stay straight, since a curve would show as a wobble. */
const SHORTEST_FLIGHT = 20

function bend(
  element: Element,
  travel: Point,
  timing: KeyframeEffectOptions,
  options: ArcOptions,
): Animation {
  return playKeyframes(element, arcKeyframes(travel, options), timing)
}

function travelTo(element: Element, values: Record<string, Keyframes | undefined>): Point {
  const [x, y] = ["x", "y"].map((axis) => {
    const given = toList(values[axis] ?? [])
    const from = (given.length > 1 ? given[0] : null) ?? readProperty(element, axis)
    return Number(given.at(-1) ?? from) - Number(from) || 0
  })
  return { x, y }
}

/** For `transition.path`: makes `x` and `y`, or a layout animation, follow a curve. */
export function arc(options: ArcOptions = {}): MotionPath {
  return {
    bendValues(element, values, transition) {
      const travel = travelTo(element, values)
      const length = Math.hypot(travel.x, travel.y)
      if (!length || isMotionReduced(transition.reducedMotion)) return
      const { native } = transitionPace(withDefaults(transition, "x", []))(length)
      bend(element, travel, { ...native, delay: Number(transition.delay) * 1000 || 0 }, options)
    },
    bendFlight(element, { offsetAt, timing, delay, animations }) {
      const [x, y] = offsetAt(-1).map((offset) => -offset)
      if (Math.hypot(x, y) < SHORTEST_FLIGHT) return
      animations.push(addOverlay(bend(element, { x, y }, { ...timing.native, delay: delay * 1000 }, options)))
    },
  }
}
