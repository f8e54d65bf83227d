import { expect, test } from "vitest"
import { followPlayhead, setTimeWindow } from "./time-window.ts"
import { useView } from "../state/view-store.ts"

function startAfter([start, span], from, to, speed = 1) {
  setTimeWindow(start, span)
  followPlayhead(from, to, speed)
  return useView.getState().timeWindow.start
}

test("playing turns the timeline's page: onwards, backwards, and to the start of a loop", () => {
  expect(startAfter([10, 4], 12, 12.02)).toBe(10)
  expect(startAfter([10, 4], 13.99, 14.01)).toBeCloseTo(13.81)
  expect(startAfter([10, 4], 10.01, 9.99)).toBeCloseTo(6.19)
  expect(startAfter([10, 4], 13, 0)).toBe(0)
})

test("a view that was scrolled away, or is zoomed too far in to follow, stays", () => {
  expect(startAfter([10, 4], 2, 2.02)).toBe(10)
  expect(startAfter([1, 0.5], 1.49, 1.51)).toBe(1)
  expect(startAfter([1, 0.5], 1.499, 1.501, 0.1)).toBeCloseTo(1.476)
})
