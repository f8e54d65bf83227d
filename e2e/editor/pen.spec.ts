import { documentOf, openEditor, storedRecords } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

test("the pen draws a path, and dragging its points records a morph", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  const corner = await page.locator("[data-artboard]").boundingBox()
  const at = (x, y) => ({ x: corner.x + x, y: corner.y + y })
  const click = ({ x, y }) => page.mouse.click(x, y)
  await editor.press("p")
  await page.getByText("Click for corners").waitFor()
  for (const point of [at(200, 100), at(300, 100), at(20, 20)]) await click(point)
  await editor.press("Backspace")
  await editor.drag(at(300, 200), -40, 0)
  await click(at(202, 101))
  expect((await editor.saved()).layers[2]).toMatchObject({
    d: "M0 0 L100 0 C100 0 140 100 100 100 C60 100 0 0 0 0 Z",
    style: { left: 200, top: 100, height: 100 },
  })

  await editor.press("a")
  await page.mouse.dblclick(corner.x + 230, corner.y + 130)
  await editor.seek(0.5)
  await editor.drag(at(300, 100), 30, -20)
  await editor.seek(0.25)
  expect((await editor.tracks())["path d"]).toEqual([
    [0, "M0 0 L100 0 C100 0 140 100 100 100 C60 100 0 0 0 0 Z"],
    [0.5, "M0 0 L130 -20 C130 -20 140 100 100 100 C60 100 0 0 0 0 Z"],
  ])
  // The first key eases out, which is 68.5% of the way at half of the time.
  await expect
    .poll(() => editor.center(page.locator('[data-path-point="1,0"]')))
    .toEqual({ x: expect.closeTo(corner.x + 320.5, 0), y: expect.closeTo(corner.y + 86.3, 0) })
})

test("a double click ends a path, and opens a text for typing", async ({ page }) => {
  const text = { id: "title", type: "text", text: "Hello", style: { left: 40, top: 40 } }
  const editor = await openEditor(page, documentOf([], [text]))
  const { x, y } = await page.locator("[data-artboard]").boundingBox()
  await editor.onStage("title").dblclick()
  await expect(editor.textField("Text")).toBeFocused()
  await page.keyboard.insertText("Goodbye")
  await editor.press("Enter", "p")
  await expect(editor.onStage("title")).toHaveText("Goodbye")

  await page.mouse.click(x + 100, y + 100)
  await page.mouse.dblclick(x + 200, y + 150)
  expect((await editor.saved()).layers[1].d).toBe("M0 0 L100 50")
  await expect(editor.button("Select")).toHaveAttribute("aria-pressed", "true")
})

test("a path that is half drawn stays with its document when another opens", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], []))
  const { x, y } = await page.locator("[data-artboard]").boundingBox()
  await editor.press("p")
  await page.getByText("Click for corners").waitFor()
  await page.mouse.click(x + 100, y + 100)
  await page.mouse.click(x + 200, y + 150)
  await editor.command("New document")
  await expect(page.getByRole("button", { name: /Untitled/ })).toBeVisible()
  expect((await editor.saved()).layers).toEqual([])
  const left = (await storedRecords(page)).find(({ name }) => name === "Test")
  expect(JSON.parse(left.text).layers).toMatchObject([{ d: "M0 0 L100 50" }])
})
