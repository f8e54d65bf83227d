import { createSpring } from "keyspring"
import { parseEasing } from "keyspring/studio"
import { expect, test } from "vitest"
import { fitBezier, fitSpring } from "./fit.ts"
import { integrate, largestGap } from "./testing/springs.ts"

test.each([
  [260, 14, 0],
  [170, 26, 0],
  [120, 14, 0],
  [500, 25, 0],
  [300, 2, 0],
  [180, 12, 8],
])("the linear() of %d / %d thrown at %d comes back in round numbers", (stiffness, damping, velocity) => {
  const solved = createSpring({ stiffness, damping, velocity })
  const { spring, error } = fitSpring(solved.linear(), solved.duration)
  expect(spring).toEqual({ stiffness, damping, mass: 1, velocity })
  expect(error).toBeLessThan(0.0015)
})

test.each(["ease", "ease-in", "linear", "steps(3)", "cubic-bezier(0.34, 1.56, 0.64, 1)"])(
  "the error reported for %s is the real one, and no neighbouring spring does much better",
  (easing) => {
    const curve = parseEasing(easing)
    const errorOf = (spring) => largestGap(integrate(spring, 2), (time) => curve(Math.min(time / 0.5, 1)))
    const { spring, error } = fitSpring(easing, 0.5)
    expect(error).toBeCloseTo(errorOf(spring), 2)
    for (const name of ["stiffness", "damping"]) {
      for (const factor of [0.8, 1.25]) {
        expect(errorOf({ ...spring, [name]: spring[name] * factor })).toBeGreaterThan(error * 0.9)
      }
    }
  },
)

test("the nearest bezier to a bezier is itself", () => {
  expect(fitBezier("ease-in-out")).toEqual([0.42, 0, 0.58, 1].map((value) => expect.closeTo(value, 2)))
})
