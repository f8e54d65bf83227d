import { expect, test } from "vitest"
import { transform } from "../motion-value/transform.ts"
import { matchPaths } from "./match-paths.ts"

test("absolute, relative and shortened commands of one outline come out the same", () => {
  const [first, ...others] = matchPaths([
    "M0 0 L30 0 L30 30 L0 0 Z",
    "m0,0h30v30z",
    "M0 0 30 0 30 30Z",
    "M0 0C10 0 20 0 30 0Q30 15 30 30l-3e1-30z",
  ])
  expect(first).toBe("M0 0C10 0 20 0 30 0C30 10 30 20 30 30C20 20 10 10 0 0Z")
  expect(others).toEqual([first, first, first])
})

test("the path with fewer curves or subpaths is given more, and the two then mix", () => {
  const paths = matchPaths(["M0 0H60", "M0 30h30v30M90 90h30"])
  expect(
    transform(
      0.5,
      [0, 1],
      paths.map((path) => `path("${path}")`),
    ),
  ).toBe('path("M 0 15 C 10 15 20 15 30 15 C 35 20 40 25 45 30 M 45 45 C 50 45 55 45 60 45")')
})

test.each(["", "L1 1", "M0 0 L5", "M0 0 X1 1", "M0 0z 4"])("%j is refused by name", (path) => {
  expect(() => matchPaths([path])).toThrow(`cannot read the path "${path}"`)
})
