import { expect, test } from "vitest"
import { exportDocument } from "../export.ts"

const keyframes = [
  { time: 0, value: 0 },
  { time: 1, value: 10 },
]
const tracks = ["a", "b", "c", "d"].map((layer) => ({ layer, property: "x", keyframes }))

test.each(["css", "waapi", "gsap", "motion"])(
  "a %s export reports each track once, and reaches the end",
  (format) => {
    const parts = []
    exportDocument({ version: 1, name: "Four", clips: [{ name: "main", tracks }] }, format, {
      onProgress: (part) => parts.push(part),
    })
    expect(parts).toEqual([0.25, 0.5, 0.75, 1])
  },
)
