import fc from "fast-check"
import { expect, test } from "vitest"
import { peakOf, springFigures, withPeak } from "./figures.ts"
import { DEFAULT_SPRING, feelOf, withFeel } from "./spring.ts"
import { integrate, usualSprings } from "./testing/springs.ts"

test("the figures agree with numerical integration", () => {
  fc.assert(
    fc.property(usualSprings, (spring) => {
      const { arrival, overshoot, restTime } = springFigures(spring)
      const positions = integrate(spring, restTime + 1)
      expect(overshoot).toBeCloseTo(Math.max(...positions, 1) - 1, 2)
      expect(restTime).toBeCloseTo(positions.findLastIndex((value) => Math.abs(value - 1) > 0.001) / 1000, 2)
      if (overshoot > 0.001) expect(arrival).toBeCloseTo(positions.findIndex((value) => value >= 1) / 1000, 2)
    }),
  )
})

test("a spring without damping never rests, and an overdamped one never arrives", () => {
  expect(springFigures({ ...DEFAULT_SPRING, damping: 0 })).toMatchObject({
    regime: "undamped",
    restTime: Infinity,
    oscillations: Infinity,
    overshoot: expect.closeTo(1),
  })
  expect(springFigures({ ...DEFAULT_SPRING, damping: 90 })).toMatchObject({
    regime: "overdamped",
    arrival: Infinity,
    overshoot: 0,
    oscillations: 0,
  })
})

test("a dragged peak lands where it was put", () => {
  const peaks = fc.record({
    time: fc.double({ min: 0.05, max: 0.3, noNaN: true }),
    position: fc.double({ min: 0.7, max: 1.8, noNaN: true }),
  })
  fc.assert(
    fc.property(usualSprings, peaks, (spring, peak) => {
      const reached = peakOf(withPeak(spring, peak))
      expect(reached).toEqual({
        time: expect.closeTo(peak.time, 2),
        position: expect.closeTo(peak.position, 2),
      })
    }),
  )
})

test("feel is Motion's visualDuration and bounce, and follows the physics", () => {
  const spring = withFeel(DEFAULT_SPRING, { duration: 0.5, bounce: 0.25 })
  expect(spring).toMatchObject({ stiffness: 109.66, damping: 15.708 })
  expect(feelOf(withFeel({ ...spring, mass: 3 }, { duration: 0.4, bounce: -0.5 }))).toEqual({
    duration: expect.closeTo(0.4, 4),
    bounce: expect.closeTo(-0.5, 4),
  })
})
