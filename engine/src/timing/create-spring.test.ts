import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { parseEasing } from "../easing/parse.ts"
import { createSpring } from "./create-spring.ts"
import { integrate } from "../spring/testing/integrate.ts"

const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((value) => value / 100)
const springs = fc.record({
  stiffness: between(5, 3000),
  damping: between(1, 200),
  mass: between(0.2, 5),
  velocity: between(-30, 30),
})

describe("createSpring", () => {
  it("agrees with numerical integration", () => {
    fc.assert(
      fc.property(springs, between(0, 2), (options, time) => {
        const spring = createSpring(options)
        const [position, velocity] = integrate(options, [0, options.velocity], 1, time)
        expect(spring.position(time)).toBeCloseTo(position, 5)
        expect(spring.velocity(time)).toBeCloseTo(velocity, 3)
      }),
    )
  })

  it.each([0, 1e-15, -1e-15, 1e-9, -1e-9, 1e-4, -1e-4])("is exact at %s from critical damping", (offset) => {
    const options = { stiffness: 100, damping: 20 * (1 + offset), velocity: 7 }
    expect(createSpring(options).position(0.3)).toBeCloseTo(integrate(options, [0, 7], 1, 0.3)[0], 7)
  })

  it("rests when it last leaves the band around its target", () => {
    fc.assert(
      fc.property(springs, (options) => {
        const { position, restTime } = createSpring(options)
        expect(Math.abs(position(restTime) - 1)).toBeCloseTo(0.001, 6)
        for (let step = 1; step <= 200; step++) {
          expect(Math.abs(position(restTime + step / 200) - 1)).toBeLessThan(0.0010001)
        }
      }),
    )
  })

  it.each([0.01, 1, 100, 5000])("takes an invisible last step over a travel of %s", (to) => {
    const { position, restTime } = createSpring({ stiffness: 260, damping: 14, to })
    expect(Math.abs(position(restTime) - to)).toBeLessThanOrEqual(Math.min(0.1, to / 1000) * 1.001)
  })

  it("gives a linear() within its tolerance", () => {
    fc.assert(
      fc.property(springs, fc.constantFrom(0.001, 0.01), (options, tolerance) => {
        const spring = createSpring({ ...options, damping: options.damping + 5 })
        const curve = parseEasing(spring.linear(tolerance))
        let worst = 0
        for (let step = 0; step < 500; step++) {
          // The steps are closest at the start, where a spring turns most sharply.
          const part = (step / 500) ** 2
          worst = Math.max(worst, Math.abs(curve(part) - spring.position(part * spring.duration)))
        }
        expect(worst).toBeLessThan(tolerance * 1.05)
      }),
      {
        numRuns: 40,
        // Each passes through the middle of a chord, which hides its turn from a sampler that looks only there.
        examples: [
          [{ stiffness: 5, damping: 1, mass: 0.22, velocity: -0.04 }, 0.01],
          [{ stiffness: 5, damping: 68, mass: 0.34, velocity: -3 }, 0.01],
        ],
      },
    )
  })

  it("stays finite for extreme inputs", () => {
    const magnitude = fc.integer({ min: -9, max: 9 }).map((exponent) => 10 ** exponent)
    fc.assert(
      fc.property(
        fc.record({ stiffness: magnitude, damping: magnitude, mass: magnitude, velocity: magnitude }),
        (options) => {
          const spring = createSpring(options)
          for (const time of [0, 1e-6, 1, 1e6])
            expect(Number.isFinite(spring.position(time) + spring.velocity(time))).toBe(true)
          expect(Number.isFinite(spring.duration)).toBe(true)
        },
      ),
      { numRuns: 500 },
    )
  })

  it("never rests without damping, and still gives an easing of bounded size", () => {
    const spring = createSpring({ stiffness: 400, damping: 0 })
    expect(spring.restTime).toBe(Infinity)
    expect(spring.linear().length).toBeLessThan(150_000)
  })

  it.each([
    [{ duration: 0.8 }, 151.279, 17.219],
    [{ duration: 0.5, bounce: 0 }, 341.024, 36.934],
    [{ visualDuration: 0.5, bounce: 0.25 }, 109.662, 15.708],
  ])("reads %o as Motion does", (options, stiffness, damping) => {
    expect(createSpring(options).stiffness).toBeCloseTo(stiffness, 2)
    expect(createSpring(options).damping).toBeCloseTo(damping, 2)
  })

  it.each([{ stiffness: 0 }, { damping: -1 }, { mass: NaN }, { bounce: 2 }, { velocity: Infinity }])(
    "names the wrong number in %o",
    (options) => expect(() => createSpring(options)).toThrow(Object.keys(options)[0]),
  )
})
