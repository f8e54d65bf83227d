import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { readDocument } from "./read.ts"
import { writeDocument } from "./write.ts"

const clean = readFileSync(new URL("fixtures/version-1.json", import.meta.url), "utf8")

const withKeyframe = (keyframe) => ({
  version: 1,
  name: "",
  clips: [{ name: "", tracks: [{ layer: "a", property: "x", keyframes: [keyframe] }] }],
})

test("the order in which fields were set does not show", () => {
  const reversed = JSON.parse(clean, (key, value) =>
    value?.constructor === Object && key !== "style"
      ? Object.fromEntries(Object.entries(value).reverse())
      : value,
  )
  expect(writeDocument(reversed)).toBe(clean)
})

test("a keyframe is one line, with rounded numbers", () => {
  expect(writeDocument(withKeyframe({ value: -1e-17, time: 0.1 + 0.2 }))).toContain(
    ' { "time": 0.3, "value": 0 }\n',
  )
})

test("rounding never makes a legal spring illegal", () => {
  for (const ease of [{ stiffness: 1e-9, damping: 1e-9, mass: 1e-9 }, { bounce: -0.99999999 }]) {
    const document = withKeyframe({ time: 0, value: 0, ease: { type: "spring", ...ease } })
    expect(readDocument(writeDocument(document))).toEqual(document)
  }
})

test("unknown fields survive at every level, unrounded", () => {
  const extra = { note: { precise: 0.123456789, list: [1, { a: null }] }, toString: "text" }
  const extended = JSON.parse(clean, (key, value) =>
    value?.constructor === Object && key !== "style" && key !== "attributes" ? { ...value, ...extra } : value,
  )
  expect(JSON.parse(writeDocument(readDocument(JSON.stringify(extended))))).toEqual(extended)
})
