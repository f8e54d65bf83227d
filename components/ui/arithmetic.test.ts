import { expect, test } from "vitest"
import { calculate } from "./arithmetic.ts"

test.each([
  ["100 + 20 * 2", "", 140],
  ["(640 - 120) / 2", "", 260],
  ["-(3 − 5)", "", 2],
  ["0.1+0.2", "", 0.3],
  ["1 s - 250ms", "s", 0.75],
  ["45° + 0.25turn", "°", 135],
  ["-10", "", -10],
  ["*2", "", 80],
  ["/ 2 + 2", "", 10],
  ["-=15", "", 25],
])("%s is worked out", (text, unit, result) => {
  expect(calculate(text, unit, 40)).toBe(result)
})

test.each(["", "1 +", "(1 + 2", "1 + 2)", "1 / 0", "2 * px", "constructor"])("%j is refused", (text) => {
  expect(calculate(text, "", 40)).toBeUndefined()
})
