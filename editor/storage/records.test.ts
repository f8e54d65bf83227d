import { expect, test } from "vitest"
import { daysLeft } from "./records.ts"
import { conflictsWith } from "./store-draft.ts"

test("a deleted document is kept for 30 days", () => {
  const hoursAgo = (hours) => Date.now() - hours * 3_600_000
  expect([1, 25, 30 * 24 - 1, 30 * 24 + 25].map(hoursAgo).map(daysLeft)).toEqual([30, 29, 1, -1])
})

test("only a save by another page conflicts with a draft", () => {
  const draft = { revision: "first", writer: "this page" }
  expect(conflictsWith(draft, { revision: "second", writer: "another page" })).toBe(true)
  expect(conflictsWith(draft, { revision: "second", writer: "this page" })).toBe(false)
  expect(conflictsWith(draft, { revision: "first", writer: "another page" })).toBe(false)
})
