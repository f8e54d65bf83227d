import { sample } from "keyspring"
import { STARTER } from "../../editor/scene/starter.ts"
import { documentOf, openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const KINDS = {
  card: "Box",
  ripple: "Ellipse",
  badge: "Ellipse",
  check: "Path",
  title: "Text",
  caption: "Text",
}
const NUMBERS = {
  left: "Left",
  top: "Top",
  width: "Width",
  height: "Height",
  fontSize: "Font size",
  fontWeight: "Weight",
  strokeWidth: "Stroke width",
}
const TEXTS = { backgroundColor: "Fill", color: "Colour", stroke: "Stroke", boxShadow: "Shadow" }
const TRACKS = { y: "Y", scale: "Scale", opacity: "Opacity", pathLength: "Drawn" }

test("the starter's first clip can be rebuilt from an empty document without its JSON", async ({ page }) => {
  test.slow()
  const editor = await openEditor(page, documentOf([], []))
  // Finding by label is several times quicker than by role, and there are hundreds of fields to fill.
  const type = (label, text) => editor.type(page.locator(`input[aria-label="${label}"]`), text)

  async function addLayer({ id, name, text, d, style, children = [] }, depth) {
    await editor.choose("Add layer", KINDS[id])
    if (text) await page.keyboard.type(`${text}\n`)
    await editor.press("F2")
    await type("Layer name", name)
    for (let level = 0; level < depth; level++) await editor.press("ControlOrMeta+BracketRight")
    if (d) await type("Path data", d)
    if (style.textAlign) await page.getByRole("radio", { name: "Centre" }).click()
    if (id === "card") await type("Radius", style.borderRadius)
    for (const [property, label] of Object.entries({ ...NUMBERS, ...TEXTS }))
      if (property in style) await type(label, style[property])
    for (const child of children) await addLayer(child, depth + 1)
  }
  await addLayer(STARTER.layers[0], 0)

  for (const { layer, property, stagger, keyframes } of STARTER.clips[0].tracks) {
    await editor.layer(layer[0].toUpperCase() + layer.slice(1)).click()
    const label = TRACKS[property]
    for (const { time, value } of keyframes) {
      await editor.seek(time)
      await page.locator(`[aria-label="Keyframe ${label}"]`).click()
      await type(label, /Opacity|Drawn/.test(label) ? `${value * 100}%` : value)
    }
    for (const { time, ease = "linear" } of keyframes.slice(0, -1)) {
      await page.locator(`[aria-label="${layer} ${property} at ${time} s"]`).click()
      if (typeof ease === "string") await type("CSS easing", ease)
      else await page.getByRole("radio", { name: "Spring" }).click()
      if (ease.bounce) await page.getByRole("radio", { name: "Bounce" }).click()
      for (const field of ["Stiffness", "Damping", "Bounce"])
        if (ease[field.toLowerCase()]) await editor.type(field, ease[field.toLowerCase()])
    }
    if (stagger) await editor.select("What the track moves", "Each word in turn")
  }

  const rebuilt = await editor.saved()
  for (const time of [0.05, 0.33, 0.47, 0.7, 1]) expect(sample(rebuilt, time)).toEqual(sample(STARTER, time))
  expect(rebuilt.clips[0].tracks.map(({ stagger }) => stagger)).toEqual(
    STARTER.clips[0].tracks.map(({ stagger }) => stagger),
  )
})
