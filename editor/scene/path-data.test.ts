import { expect, test } from "vitest"
import { movePoint, penPath, readPath, writePath } from "./path-data.ts"

test.each([
  ["m10 10 5 5h10v-5z l1 1", "M10 10 L15 15 L25 15 L25 10 Z L11 11"],
  ["M0,0C1-2 .5.5 1e1,3s1 1 2 2", "M0 0 C1 -2 0.5 0.5 10 3 S11 4 12 5"],
  ["M2 2a4 4 0 0110 0V9", "M2 2 A4 4 0 0 1 12 2 L12 9"],
  ['path("M 0 0 Q 5 5 10 0 T 20 0")', "M0 0 Q5 5 10 0 T20 0"],
  ["M0 0 L5 5 L7 oops", "M0 0 L5 5"],
  ["", ""],
])("%s is read in absolute coordinates", (data, absolute) => {
  expect(writePath(readPath(data))).toBe(absolute)
})

test("an end takes its controls along, and a control moves alone", () => {
  const steps = readPath("M0 0 C1 1 9 1 10 0 C11 -1 19 -1 20 0")
  const down = { x: 0, y: 5 }
  expect(writePath(movePoint(steps, [1, 2], down))).toBe("M0 0 C1 1 9 6 10 5 C11 4 19 -1 20 0")
  expect(writePath(movePoint(steps, [1, 1], down))).toBe("M0 0 C1 1 9 6 10 0 C11 -1 19 -1 20 0")
})

test("a closed path stays closed when its start is moved", () => {
  const steps = penPath(
    [
      { x: 0, y: 0 },
      { x: 10, y: 0, pull: { x: 0, y: 4 } },
      { x: 0, y: 10 },
    ],
    true,
  )
  expect(writePath(steps)).toBe("M0 0 C0 0 10 -4 10 0 C10 4 0 10 0 10 L0 0 Z")
  expect(writePath(movePoint(steps, [0, 0], { x: 1, y: 1 }))).toBe(
    "M1 1 C1 1 10 -4 10 0 C10 4 0 10 0 10 L1 1 Z",
  )
})
