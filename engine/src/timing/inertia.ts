import { fitPolyline } from "../easing/fit.ts"
import { fail } from "../errors.ts"
import { clamp } from "../math.ts"
import { playTime, solveSpring, springCorners } from "../spring/solve.ts"
import type { SourceKeyframe } from "./segment.ts"
import type { InertiaOptions } from "./transition.ts"

/** A glide that slows as e^(−t / timeConstant), and that a spring catches if it crosses `min` or `max`. */
export function inertiaKeyframes(
  from: number,
  velocity: number,
  options: InertiaOptions,
): SourceKeyframe<number>[] {
  const { power = 0.8, timeConstant = 0.325, min = -Infinity, max = Infinity, restDelta = 0.1 } = options
  const { bounceStiffness: stiffness = 500, bounceDamping: damping = 10 } = options
  const decay = timeConstant > 10 ? timeConstant / 1000 : timeConstant
  const ideal = from + power * velocity
  const target = options.modifyTarget?.(ideal) ?? ideal
  const reach = target - from
  if (!(decay > 0)) fail(`timeConstant cannot be ${timeConstant}`)
  if (!Number.isFinite(reach)) fail(`inertia cannot glide from ${from} to ${target}`)

  const startsOutside = from < min || from > max
  const end = clamp(startsOutside ? from : target, min, max)
  const glide = startsOutside
    ? 0
    : decay * Math.log(Math.max(Math.abs(reach / (target - end || restDelta)), 1))
  const speed = (startsOutside ? reach : target - end) / decay
  const spring = solveSpring({ stiffness, damping, mass: 1 }, startsOutside ? from - end : 0, speed)
  const corners = springCorners(spring, playTime(spring, restDelta)).map((time) => glide + time)
  const position = (time: number): number[] => [
    time < glide ? target - reach * Math.exp(-time / decay) : end + spring.displacement(time - glide),
  ]
  const points = fitPolyline(position, [0, ...corners], Math.min(restDelta, 0.1))
  return points.map(({ time, values }, index) => ({ time, value: points[index + 1] ? values[0] : end }))
}
