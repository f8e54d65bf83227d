import { expect, test } from "vitest"
import { readContours, writeContours } from "./contours.ts"
import {
  bendSegment,
  convertAnchor,
  insertAnchor,
  moveAnchor,
  moveHandle,
  nearestSpot,
  removeAnchor,
} from "./reshape.ts"

const reshaped = (data, change, ...args) => writeContours([change(readContours(data)[0], ...args)])

test.each([
  ["m10 10 5 5h10v-5z l1 1", "M10 10 L15 15 L25 15 L25 10 Z M10 10 L11 11"],
  ["M0,0C1-2 .5.5 1e1,3s1 1 2 2", "M0 0 C1 -2 0.5 0.5 10 3 C19.5 5.5 11 4 12 5"],
  ["M0 10a10 10 0 0110-10V9", "M0 10 C0 4.48 4.48 0 10 0 L10 9"],
  ['path("M 0 0 Q 6 6 12 0")', "M0 0 C4 4 8 4 12 0"],
  ["M0 0 L5 5 L7 oops", ""],
  ["", ""],
])("%s is read in absolute coordinates", (data, absolute) => {
  expect(writeContours(readContours(data))).toBe(absolute)
})

const WAVE = "M0 0 C1 1 9 1 10 0 C11 -1 19 -1 20 0"
const DOWN = { x: 0, y: 5 }

test("an anchor takes its handles along, and a closed path stays closed", () => {
  expect(reshaped(WAVE, moveAnchor, 1, DOWN)).toBe("M0 0 C1 1 9 6 10 5 C11 4 19 -1 20 0")
  expect(reshaped("M0 0 H10 V10 L0 0 Z", moveAnchor, 0, DOWN)).toBe("M0 5 L10 0 L10 10 Z")
})

test("a handle turns its opposite, unless it is moved alone", () => {
  const by = { x: -3, y: -1 }
  expect(reshaped(WAVE, moveHandle, 1, "entering", by)).toBe("M0 0 C1 1 6 0 10 0 C11.41 0 19 -1 20 0")
  expect(reshaped(WAVE, moveHandle, 1, "entering", by, true)).toBe("M0 0 C1 1 6 0 10 0 C11 -1 19 -1 20 0")
})

test("a bent segment passes under the pointer", () => {
  const [line] = readContours("M0 0 H100")
  const bent = bendSegment(line, nearestSpot(line, { x: 30, y: 1 }), { x: 4, y: -50 })
  expect(nearestSpot(bent, { x: 34, y: -50 }).distance).toBeLessThan(0.01)
})

test("anchors are added without a change of outline, removed and converted", () => {
  const middle = { segment: 0, part: 0.5 }
  expect(reshaped("M0 0 C0 8 8 8 8 0", insertAnchor, middle)).toBe("M0 0 C0 4 2 6 4 6 C6 6 8 4 8 0")
  expect(reshaped("M0 0 H8 V8 Z", insertAnchor, { segment: 2, part: 0.5 })).toBe("M0 0 L8 0 L8 8 L4 4 Z")
  expect(reshaped("M0 0 H8 V8 Z", removeAnchor, 0)).toBe("M8 0 L8 8 Z")
  const smooth = reshaped("M0 0 L12 9 L24 0", convertAnchor, 1)
  expect(smooth).toBe("M0 0 C0 0 7 9 12 9 C17 9 24 0 24 0")
  expect(reshaped(smooth, convertAnchor, 1)).toBe("M0 0 L12 9 L24 0")
})
