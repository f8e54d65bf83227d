import { createElement } from "react"
import { expect, test } from "vitest"
import { isAlike } from "./steady.tsx"

test.each([
  [{ options: [{ value: "a" }] }, { options: [{ value: "a" }] }, true],
  [{ options: [{ value: "a" }] }, { options: [{ value: "a", disabled: true }] }, false],
  [{ range: [0, 1] }, { range: [0, 2] }, false],
  [{ range: [0] }, { range: [0, 1] }, false],
  [{ end: createElement("b") }, { end: createElement("b") }, false],
  [{ validate: () => 1 }, { validate: () => 1 }, false],
])("props %j and %j are alike: %s", (before, after, expected) => {
  expect(isAlike(before, after)).toBe(expected)
})
