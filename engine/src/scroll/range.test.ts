import { expect, test } from "vitest"
import { readScrollPoint, scrollPositionOf, scrollRangeOf } from "./range.ts"

/** For a layer of 200 px in a viewport of 1000 px. */
const positions = (trigger) =>
  Object.values(scrollRangeOf(trigger)).map((point) => scrollPositionOf(point, 200, 1000))

test.each([
  [{}, [-1000, 200]],
  [{ source: "page" }, [0, -800]],
  [{ start: "center 80%", end: "bottom center" }, [-700, -300]],
  [{ start: "top top+=64", end: "+=150%" }, [-64, 1436]],
  [{ start: "top-=20px 100px", end: "+=300" }, [-120, 180]],
  [{ start: "25% bottom-=10%", end: "-50 top" }, [-850, -50]],
])("%j", (trigger, expected) => expect(positions(trigger)).toEqual(expected))

test.each(["", "top", "top left", "top top top", "+=100", "1e3 top", "top 10vh"])("%j is no start", (text) =>
  expect(readScrollPoint(text)).toBeUndefined(),
)
