import { expect, test } from "vitest"
import { groupLayers } from "./groups.ts"
import { NO_KEYS } from "./key-selection.ts"

test("grouped layers stay where they were, in a box that fits them", () => {
  const box = (id, left, top) => ({ id, type: "box", style: { left, top, width: 10, height: 10 } })
  const document = {
    version: 1,
    name: "",
    layers: [box("a", 20, 50), box("b", 70, 30)],
    clips: [{ name: "main", tracks: [] }],
  }
  const [{ style, children }] = groupLayers()({ document, clip: "main", layers: ["a", "b"], keys: NO_KEYS })
    .document.layers
  expect([style.width, style.height]).toEqual([60, 30])
  expect(children.map((child) => [style.left + child.style.left, style.top + child.style.top])).toEqual([
    [20, 50],
    [70, 30],
  ])
})
