import { expect, test } from "vitest"
import { spellPosition } from "./positions.ts"

// The pairs are those of CSS Backgrounds and Borders, under background-position.
test.each([
  ["left top", "0% 0%"],
  ["top right", "100% 0%"],
  ["bottom", "50% 100%"],
  ["center left", "0% 50%"],
  ["right 10px", "100% 10px"],
  ["25%", "25% 50%"],
  ["right 10px top 4px", "right 10px top 4px"],
  ["revert-layer", "revert-layer"],
])("the position %s is %s", (given, expected) => {
  expect(spellPosition("backgroundPosition", given)).toBe(expected)
})

test("the same words stay words in another property", () => {
  expect(spellPosition("textAlign", "left")).toBe("left")
})
