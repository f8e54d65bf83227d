import { expect, test } from "vitest"
import { wiggleKeys } from "./wiggle.ts"

test("a wiggle has a key at each step, between its bounds, and starts and ends at rest", () => {
  const keys = wiggleKeys({ low: 2, high: 5, step: 0.25, duration: 1, seed: 7 }, 0)
  expect(keys.map(({ time }) => time)).toEqual([0, 0.25, 0.5, 0.75, 1])
  expect(keys.map(({ value }) => value >= 2 && value <= 5)).toEqual([false, true, true, true, false])
  expect([keys[0].value, keys[4].value]).toEqual([0, 0])
})
