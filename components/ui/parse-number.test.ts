import { expect, test } from "vitest"
import { parseNumber } from "./parse-number.ts"

test.each([
  ["0,5", "", 0.5],
  ["250ms", "s", 0.25],
  [".3s", "s", 0.3],
  [".3 S", "ms", 300],
  ["57%", "", 0.57],
  ["50%", "%", 50],
  ["  1 200 ", "", 1200],
  ["1,200.5", "", 1200.5],
  ["1,200,000", "", 1200000],
  ["−4", "px", -4],
  ["– 4px", "px", -4],
  ["0.25turn", "°", 90],
  ["1e3", "", 1000],
  ["１２", "", 12],
])("reads %j in a field of %j as %d", (text, unit, value) => {
  expect(parseNumber(text, unit)).toBe(value)
})

test.each(["", "-", "abc", "1.2.3", "1e999", "NaN", "Infinity", "0x10", "5px", "4constructor"])(
  "refuses %j as seconds",
  (text) => expect(parseNumber(text, "s")).toBeUndefined(),
)
