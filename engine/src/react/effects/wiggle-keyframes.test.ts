import { expect, test } from "vitest"
import { wiggleKeyframes } from "./wiggle-keyframes.ts"

test("an interpolator places each value between its bounds", () => {
  const shape = { vertical: "-1rem 20px", rotation: 10, scale: "0.5 1.5", opacity: [0, 1], precision: 0.6 }
  expect(wiggleKeyframes({ ...shape, interpolator: (progress) => progress }, "", true)).toBe(
    "0%{translate:0 calc(-1rem + 0px);rotate:-10deg;scale:0.5;opacity:0;}" +
      "60%{translate:0 calc(-0.4rem + 12px);rotate:2deg;scale:1.1;opacity:0.6;}" +
      "100%{translate:0 calc(0rem + 20px);rotate:10deg;scale:1.5;opacity:1;}",
  )
})

test("a random loop ends where it began", () => {
  const steps = wiggleKeyframes({ rotation: 10 }, "seed", true).match(/{.*?}/g)
  expect([steps.length, new Set(steps).size, steps[5]]).toEqual([6, 5, steps[0]])
})

test.each([
  [{ horizontal: "1px}</style>" }, "horizontal cannot be"],
  [{ scale: 2 }, "scale needs two bounds"],
  [{ precision: 0 }, "precision must be"],
])("%j is refused", (shape, cause) => {
  expect(() => wiggleKeyframes(shape, "", false)).toThrow(cause)
})
