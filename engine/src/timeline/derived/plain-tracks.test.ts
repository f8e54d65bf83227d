import { expect, test } from "vitest"
import { measurePath } from "../../values/measure-path.ts"
import { sample } from "../sample.ts"
import { plainTracks } from "./plain-tracks.ts"

const track = (property, from, to, more = {}) => ({
  layer: "a",
  property,
  keyframes: [
    { time: 0, value: from },
    { time: 1, value: to },
  ],
  ...more,
})
const valuesAt = (tracks, time) => sample({ version: 1, clips: [{ name: "", tracks }] }, time).a
const CIRCLE = "M100 0 A100 100 0 0 1 -100 0 A100 100 0 0 1 100 0"

test("a circle is measured as its formula has it, and its angle keeps counting", () => {
  const { length, pointAt } = measurePath(CIRCLE)
  expect(length).toBeCloseTo(200 * Math.PI, 0)
  for (const part of [0, 0.1, 0.37, 0.8, 1]) {
    const { x, y, angle } = pointAt(part)
    const turned = 2 * Math.PI * part
    expect(Math.hypot(x - 100 * Math.cos(turned), y - 100 * Math.sin(turned))).toBeLessThan(0.06)
    expect(angle).toBeCloseTo(90 + 360 * part, 0)
  }
})

test("past an end, a path goes on along its tangent", () => {
  const { pointAt } = measurePath("M0 0 C0 0 30 40 30 40")
  expect([pointAt(-1), pointAt(2)].flatMap(({ x, y }) => [x, y])).toEqual(
    [-30, -40, 60, 80].map((end) => expect.closeTo(end, 2)),
  )
})

test("a path of no length stays where it is", () => {
  expect(measurePath("M5 6 L5 6").pointAt(0.5)).toEqual({ x: 5, y: 6, angle: 0 })
})

test("along adds to x and rotate, and leaves scale alone", () => {
  const along = track("along", 0, 1, { path: "M0 0 L100 100", orient: true })
  const tracks = [along, track("x", 0, 50), track("rotate", "0turn", "0.5turn"), track("scaleX", 1, 2)]
  expect(
    valuesAt(
      plainTracks(tracks, () => true),
      0.5,
    ),
  ).toEqual({ x: 75, y: 50, rotate: 135, scaleX: 1.5 })
  expect(valuesAt(plainTracks(tracks), 0.5)).toMatchObject({ x: 25, translateX: 50, translateY: 50 })
})

test("along without a path is refused by its layer", () => {
  expect(() => plainTracks([track("along", 0, 1)])).toThrow('along needs a path, on "a"')
})

test("a trim's ends may cross, and stop at the ends of the path", () => {
  const tracks = plainTracks([track("trimStart", 0, 1.5), track("trimEnd", 0.5, 0.5)])
  expect(valuesAt(tracks, 0.2)).toEqual({
    pathLength: expect.closeTo(0.2, 3),
    pathOffset: expect.closeTo(0.3, 3),
  })
  expect(valuesAt(tracks, 1)).toEqual({ pathLength: 0.5, pathOffset: 0.5 })
})

test("a square that starts at another corner and runs the other way does not move", () => {
  const tracks = [track("d", "M0 0 H10 V10 H0 Z", "M10 10 L10 0 L0 0 L0 10 Z")]
  const numbersAt = (time) =>
    valuesAt(tracks, time)
      .d.match(/[\d.]+/g)
      .map(Number)
  expect(numbersAt(0.5)).toEqual(numbersAt(0))
})

test("shapes with the same commands are mixed as they are written", () => {
  expect(valuesAt([track("d", "M0 0 L10 0", "M10 0 L0 10")], 0.5).d).toBe('path("M 5 0 L 5 5")')
})

test("a trim has no length at all until its ends part, however gently they do", () => {
  const late = (property, ease) => ({
    layer: "a",
    property,
    keyframes: [
      { time: 0.5, value: 0, ease },
      { time: 1, value: 1 },
    ],
  })
  const waiting = { layer: "a", property: "trimOffset", keyframes: [{ time: 0, value: 0 }] }
  const ends = [
    late("trimStart", "cubic-bezier(0.7, 0, 0.7, 1)"),
    late("trimEnd", "cubic-bezier(0.3, 0, 0.3, 1)"),
  ]
  expect(valuesAt(plainTracks([...ends, waiting]), 0.49).pathLength).toBe(0)
})
