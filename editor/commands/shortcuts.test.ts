import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { commandFor } from "./shortcuts.ts"
import { COMMANDS } from "./table.ts"

it("gives no shortcut and no label to two commands", () => {
  const names = Object.values(COMMANDS).flatMap(({ keys = [], label }) => [...keys, `“${label}”`])
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
})

it.each([
  ["Option turns the comma into another sign", { key: "≤", code: "Comma", altKey: true }, "nudgeBack"],
  ["Shift turns the full stop into >", { key: ">", code: "Period", shiftKey: true }, "onTenFrames"],
  ["a German keyboard has Z where Y is", { key: "z", code: "KeyY", ctrlKey: true }, "undo"],
  ["a German keyboard has ? where - is", { key: "?", code: "Minus", shiftKey: true }, "help"],
  ["a Russian keyboard has no K", { key: "л", code: "KeyK", metaKey: true }, "palette"],
])("finds the command when %s", (_, press, id) => expect(commandFor(press)).toBe(COMMANDS[id]))

it("has a command for every shortcut in the manual", () => {
  const manual = readFileSync(new URL("../../docs/editor.md", import.meta.url), "utf8").split(
    "## Shortcuts",
  )[1]
  const listed = [...manual.matchAll(/`([^`]+)`/g)].map(([, shortcut]) => shortcut)
  expect(listed.length).toBeGreaterThan(30)
  expect(Object.values(COMMANDS).flatMap(({ keys = [] }) => keys)).toEqual(expect.arrayContaining(listed))
})
