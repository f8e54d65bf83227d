import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { integrate } from "../spring/testing/integrate.ts"
import { clipDuration, sample } from "./sample.ts"

const spring = { type: "spring", stiffness: 260, damping: 14 }
const documentOf = (keys, property = "x", clip = {}) => ({
  version: 1,
  clips: [
    {
      name: "clip",
      tracks: [
        { layer: "box", property, keyframes: keys.map(([time, value, ease]) => ({ time, value, ease })) },
      ],
      ...clip,
    },
  ],
})
const valueAt = (document, time) => Object.values(sample(document, time).box)[0]

describe("springs on a timeline", () => {
  it.each([
    [0.1, 70.38],
    [0.2, 121.19],
    [0.3, 67.558],
    [0.5, 31.237],
    [1, 40.037],
  ])("adds what still rings at %s s", (time, value) => {
    expect(
      valueAt(
        documentOf([
          [0, 0, spring],
          [0.2, 100, spring],
          [0.6, 40],
        ]),
        time,
      ),
    ).toBeCloseTo(value, 3)
  })

  it.each([
    [0.1, 32.749],
    [0.25, 89.722],
    [0.5, 103.528],
    [0.75, 99.931],
  ])("paces a bounce by the gap at %s s", (time, value) => {
    expect(
      valueAt(
        documentOf([
          [0, 0, { type: "spring", bounce: 0.3 }],
          [0.5, 100],
        ]),
        time,
      ),
    ).toBeCloseTo(value, 3)
  })

  it("moves as one spring whose target changes at each keyframe", () => {
    const moves = fc.array(fc.tuple(fc.integer({ min: 5, max: 60 }), fc.integer({ min: -500, max: 500 })), {
      minLength: 1,
      maxLength: 6,
    })
    fc.assert(
      fc.property(moves, (steps) => {
        const keys = [[0, 0, spring]]
        for (const [gap, value] of steps) keys.push([keys.at(-1)[0] + gap / 100, value, spring])
        let state = [0, 0]
        for (const [index, [gap, target]] of steps.entries()) {
          state = integrate(spring, state, target, gap / 100)
          expect(Math.abs(valueAt(documentOf(keys), keys[index + 1][0]) - state[0])).toBeLessThan(0.2)
        }
      }),
    )
  })

  it("ends a spring at the next keyframe where values cannot be added", () => {
    expect(
      clipDuration(
        documentOf(
          [
            [0, "block", spring],
            [0.2, "flex"],
          ],
          "display",
        ),
      ),
    ).toBe(0.2)
    const widths = documentOf(
      [
        [0, "0px", spring],
        [0.2, "100px"],
        [0.4, "auto"],
      ],
      "width",
    )
    expect(valueAt(widths, 0.1)).toMatch(/^70\.3\d+px$/)
    expect(valueAt(widths, 0.21)).toBe("100px")
    expect(clipDuration(widths)).toBe(0.4)
  })

  it("stays at its target when it rests before the next keyframe", () => {
    expect(
      valueAt(
        documentOf([
          [0, 0, spring],
          [10, 100],
        ]),
        9,
      ),
    ).toBe(100)
  })

  it("finishes when there is nothing to travel, or only rounding error", () => {
    expect(
      clipDuration(
        documentOf([
          [0, 5, spring],
          [0.2, 5],
        ]),
      ),
    ).toBe(0.2)
    expect(
      clipDuration(
        documentOf([
          [0, 0.3, spring],
          [0.2, 0.1 + 0.2],
        ]),
      ),
    ).toBeLessThan(1)
  })
})

describe("sample", () => {
  it("holds the first and last values, and jumps between keyframes at one time", () => {
    const document = documentOf([
      [1, 10],
      [2, 20],
      [2, 50],
      [3, 60],
    ])
    expect([0, 1.5, 2, 2.5, 9].map((time) => valueAt(document, time))).toEqual([10, 15, 50, 55, 60])
  })

  it("ends exactly on the last value", () => {
    const document = documentOf([
      [0, 0, spring],
      [0.2, 123.456],
    ])
    expect(valueAt(document, clipDuration(document))).toBe(123.456)
  })

  it("repeats, alternates and cuts", () => {
    const keys = [
      [0, 0],
      [1, 100],
    ]
    expect(valueAt(documentOf(keys, "x", { repeat: 2 }), 1.25)).toBe(25)
    expect(valueAt(documentOf(keys, "x", { repeat: "infinite", alternate: true }), 1.25)).toBe(75)
    expect(valueAt(documentOf(keys, "x", { repeat: 1, alternate: true }), 5)).toBe(0)
    expect(valueAt(documentOf(keys, "x", { duration: 0.5 }), 5)).toBe(50)
  })

  it("takes null as a property's default, or leaves it open", () => {
    expect(
      valueAt(
        documentOf(
          [
            [0, null],
            [1, 3],
          ],
          "scale",
        ),
        0.5,
      ),
    ).toBe(2)
    expect(
      valueAt(
        documentOf(
          [
            [0, null],
            [1, "red"],
          ],
          "color",
        ),
        0,
      ),
    ).toBe(null)
  })

  it("counts a stagger over the scene's words", () => {
    const document = {
      ...documentOf([
        [0, 0],
        [1, 9],
      ]),
      layers: [{ id: "box", type: "text", text: "one two three" }],
    }
    document.clips[0].tracks[0].stagger = { each: 0.25 }
    expect(clipDuration(document)).toBe(1.5)
  })

  it("sees a change made to the document between calls", () => {
    const document = documentOf([
      [0, 0],
      [1, 100],
    ])
    expect(valueAt(document, 0.5)).toBe(50)
    document.clips[0].tracks[0].keyframes[1].value = 10
    expect(valueAt(document, 0.5)).toBe(5)
  })

  it("names what is wrong", () => {
    expect(() => sample(documentOf([[0, 0]]), 0, { clip: "exit" })).toThrow('no clip "exit"')
    expect(() =>
      sample(
        documentOf([
          [0, 0, "wobbly"],
          [1, 1],
        ]),
        0,
      ),
    ).toThrow('"wobbly" is not a CSS easing')
    expect(() => sample(documentOf([[0, NaN]]), 0)).toThrow("x cannot be NaN")
    expect(() => sample({ version: 2, clips: [] }, 0)).toThrow("version 2")
  })
})
