import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { compileFrames } from "./shorten.ts"
import { solveDocumentTrack } from "./sample.ts"

const spring = { type: "spring", stiffness: 260, damping: 14 }
const track = (property, ...keys) =>
  solveDocumentTrack({
    layer: "box",
    property,
    keyframes: keys.map(([time, value, ease]) => ({ time, value, ease })),
  })

describe("compileFrames", () => {
  it("keeps a CSS easing as it is, for channels that share it too", () => {
    const frames = compileFrames([
      track("x", [0, 0, "ease-out"], [1, 10]),
      track("y", [0, 5, "ease-out"], [1, 50]),
    ])
    expect(frames).toMatchObject([
      { time: 0, values: { x: 0, y: 5 }, easing: "ease-out" },
      { time: 1, values: { x: 10, y: 50 } },
    ])
  })

  it("writes overlapping springs of one number as two frames", () => {
    const frames = compileFrames([track("x", [0, 0, spring], [0.2, 100, spring], [0.6, 40])])
    expect(frames).toMatchObject([{ easing: expect.stringMatching(/^linear\(0, /) }, { values: { x: 40 } }])
  })

  it("ends on a thousand springs that never rest", () => {
    const keys = Array.from({ length: 1000 }, (_, index) => [
      index / 20,
      (index * 37) % 100,
      { ...spring, damping: 0 },
    ])
    expect(compileFrames([track("x", ...keys)])[0].easing.length).toBeLessThan(1_000_000)
  })

  it("gives finite frames of bounded size for any legal spring and duration", () => {
    const magnitude = (min, max) => fc.integer({ min, max }).map((exponent) => 10 ** exponent)
    const ease = fc.oneof(
      fc.record({
        type: fc.constant("spring"),
        stiffness: magnitude(-12, 30),
        damping: fc.oneof(fc.constant(0), magnitude(-12, 30)),
        mass: magnitude(-12, 12),
        velocity: fc.oneof(fc.constant(0), magnitude(0, 12)),
      }),
      fc.record({ type: fc.constant("spring"), bounce: fc.constantFrom(-0.999999, 0, 0.99, 1) }),
      fc.constantFrom("steps(1000000)", "steps(999)", "cubic-bezier(0, 1000000, 1, -1000000)"),
    )
    const keys = fc
      .tuple(ease, ease, magnitude(-9, 5), magnitude(-9, 12))
      .map(([first, second, gap, value]) => [
        [0, 0, first],
        [gap, value, second],
        [2 * gap, -value],
      ])
    fc.assert(
      fc.property(keys, keys, fc.boolean(), (x, y, isPair) => {
        const frames = compileFrames([track("x", ...x), ...(isPair ? [track("y", ...y)] : [])])
        const text = frames
          .map(({ time, values, easing = "" }) => `${time} ${Object.values(values)} ${easing}`)
          .join()
        expect(text).not.toMatch(/NaN|Infinity/)
        expect(text.length).toBeLessThan(1_000_000)
        expect(frames.every(({ time }, index) => !index || time >= frames[index - 1].time)).toBe(true)
      }),
      { numRuns: 25 },
    )
  })
})
