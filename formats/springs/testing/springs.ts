import fc from "fast-check"
import { springOf, tidySpring } from "../spring.ts"

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100)

/** Springs that people use: from slow to very stiff, and from very bouncy to overdamped. */
export const usualSprings = fc
  .record({
    frequency: between(4, 60),
    ratio: between(0.1, 2.5),
    mass: fc.constantFrom(1, 1, 0.5, 2.5),
    velocity: fc.constantFrom(0, 0, 6, -3),
  })
  .map(({ frequency, ratio, mass, velocity }) => tidySpring(springOf(frequency, ratio, mass, velocity), 3))

/** Positions from 0 towards 1 at each millisecond, by Runge–Kutta, to check the closed form against. */
export function integrate({ stiffness, damping, mass, velocity }, seconds) {
  const step = 0.001
  const slope = ([x, v]) => [v, (stiffness * (1 - x) - damping * v) / mass]
  const ahead = (state, by, part) => state.map((value, axis) => value + by[axis] * step * part)
  let state = [0, velocity]
  const positions = [0]
  while (positions.length <= seconds / step) {
    const a = slope(state)
    const b = slope(ahead(state, a, 0.5))
    const c = slope(ahead(state, b, 0.5))
    const d = slope(ahead(state, c, 1))
    state = state.map((value, axis) => value + ((a[axis] + 2 * b[axis] + 2 * c[axis] + d[axis]) * step) / 6)
    positions.push(state[0])
  }
  return positions
}

export function largestGap(positions, positionAt) {
  return Math.max(...positions.map((position, index) => Math.abs(position - positionAt(index / 1000, index))))
}
