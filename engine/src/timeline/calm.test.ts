import { expect, test } from "vitest"
import { calmKeyframes } from "./calm.ts"

const spring = { type: "spring", stiffness: 340, damping: 24 }
const calm = (property, rows, clip = {}) => {
  const keyframes = rows.map(([time, value, ease]) => ({ time, value, ease }))
  return calmKeyframes({ property, keyframes }, clip)
    .map(({ time, value }) => `${time}: ${value}`)
    .join(", ")
}
const row = (...values) => values.map((value, time) => [time / 10, value])

test("one move stands at its end, or at its start if the clip comes back", () => {
  expect(calm("y", row(24, 0))).toBe("0: 0")
  expect(calm("x", row(0, 60))).toBe("0: 60")
  expect(calm("x", row(0, 60), { repeat: 1, alternate: true })).toBe("0: 0")
  expect(calm("x", row(0, 9, -9, 0, 4, 0))).toBe("0: 0")
})

test("a toast stands in its place until it would have left", () => {
  const arrives = [0, 90, spring]
  const leaves = [
    [2.5, 0],
    [2.75, 90],
  ]
  expect(calm("y", [arrives, [0.35, 0], ...leaves])).toBe("2.75: 0, 2.75: 90")
  expect(calm("y", leaves)).toBe("2.75: 0, 2.75: 90")
  // Only the spring's coming to rest tells that this pose is held.
  expect(calm("bottom", [arrives, [2.5, 16], [2.75, -90]])).toBe("2.5: 16, 2.5: -90")
  expect(calm("y", row(90, 0, 90))).toBe("0.2: 0, 0.2: 90")
})

test("a late entrance waits, and then is there at once", () => {
  const late = [
    [1, 0],
    [1.5, 1],
  ]
  expect(calm("scale", late)).toBe("1: 0, 1: 1")
})

test("an endless clip rests where it can be seen, and its fades go on", () => {
  const endless = { repeat: "infinite" }
  expect(calm("x", row(0, "-100%"), endless)).toBe("0: 0")
  expect(calm("scale", row(0, 0.8, 0), endless)).toBe("0: 0.8")
  expect(calm("backgroundPosition", row("0 0", "90px 0"), endless)).toBe("0: null")
  expect(calm("opacity", row(1, 0.4), endless)).toBe("0: 1, 0.1: 0.4")
})

test("a scroll clip has its resting pose", () => {
  const scrolled = { trigger: { type: "scroll" } }
  expect(calm("y", row(40, -40), scrolled)).toBe("0: 0")
  expect(calm("opacity", row(0, 0.9, 0), scrolled)).toBe("0: 0.9")
  expect(calm("filter", row("none", "blur(9px)"), scrolled)).toBe("0: null")
  expect(calm("transformOrigin", row("0 0"), scrolled)).toBe("0: 0 0")
})
