import gsap from "gsap"
import { backIn, backInOut, backOut } from "motion"
import { expect, test } from "vitest"
import { EASING_FAMILIES, namedEasing } from "./named.ts"

const moments = Array.from({ length: 101 }, (_, index) => index / 100)
const largestGap = (ours, theirs) => Math.max(...moments.map((at) => Math.abs(ours(at) - theirs(at))))

test.each(["sine", "quad", "cubic", "quart", "quint", "circ", "elastic", "bounce"])(
  "%s is GSAP's",
  (family) => {
    for (const [ours, theirs] of Object.entries({ In: "in", Out: "out", InOut: "inOut" })) {
      const period = family === "elastic" ? "(1, 0.3)" : ""
      expect(
        largestGap(namedEasing(family + ours), gsap.parseEase(`${family}.${theirs}${period}`)),
      ).toBeLessThan(1e-3)
    }
  },
)

test("back is Motion's", () => {
  for (const [name, theirs] of Object.entries({ backIn, backOut, backInOut })) {
    expect(largestGap(namedEasing(name), theirs)).toBeLessThan(2e-3)
  }
})

test("expo doubles in every tenth", () => {
  expect([0.7, 0.8, 0.9].map(namedEasing("expoIn"))).toEqual([0.125, 0.25, 0.5])
})

test("every easing starts at 0 and ends at 1 exactly", () => {
  for (const family of Object.keys(EASING_FAMILIES)) {
    for (const direction of ["In", "Out", "InOut"]) {
      expect([0, 1].map(namedEasing(family + direction))).toEqual([0, 1])
    }
  }
})

test("other names are not easings", () => {
  expect(["sine", "constructorIn", "easeIn"].map((name) => namedEasing(name))).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})
