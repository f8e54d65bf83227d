import { box, documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const FONT = "node_modules/@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2"

const stylesOf = async (editor, name) => (await editor.saved()).layers.map(({ style }) => style[name])

test("typing goes into a new text and into pasted markup, and Enter hands the keys back", async ({
  page,
}) => {
  const editor = await openEditor(page, documentOf([], []))
  await editor.press("t")
  await page.locator("[data-artboard]").click({ position: { x: 90, y: 40 } })
  await page.keyboard.type("Start a party\n")
  await expect(editor.onStage("text")).toHaveText("Start a party")
  await editor.field("Font size").fill("2 * (10 + 5)")
  await editor.press("Enter", "g")
  await expect(editor.onStage("text")).toHaveCSS("font-size", "30px")
  await expect(page.getByRole("radio", { name: "Graph" })).toBeChecked()

  await editor.paste('<button class="buy">Buy <b>now</b></button>')
  await editor.layer("buy").click()
  await editor.onStage("buy").dblclick({ position: { x: 9, y: 9 } })
  await page.keyboard.type("Pay & go\n")
  await expect(editor.onStage("buy")).toHaveText("Pay & go now")
  expect((await editor.saved()).layers[1].source.html).toContain("Pay &amp; go <b>now</b>")
})

test("layers are aligned, distributed, copied by dragging and sized together", async ({ page }) => {
  const editor = await openEditor(
    page,
    documentOf([], [box("a", 20, 20), box("b", 130, 90), box("c", 420, 50)]),
  )
  await editor.layer("a").click()
  for (const name of ["b", "c"]) await editor.layer(name).click({ modifiers: ["ControlOrMeta"] })
  await expect(editor.field("Left")).toHaveValue("Mixed")
  await expect(editor.field("Width")).toHaveValue("80")
  await editor.button("Align top").click()
  await editor.button("Distribute horizontally").click()
  await expect.poll(() => stylesOf(editor, "left")).toEqual([20, 220, 420])
  expect(await stylesOf(editor, "top")).toEqual([20, 20, 20])

  const { width } = await editor.onStage("a").boundingBox()
  await editor.drag(page.locator("[data-handle=right]"), -3 * width, 0)
  expect(await stylesOf(editor, "left")).toEqual([20, 120, 220])
  expect(await stylesOf(editor, "width")).toEqual([40, 40, 40])

  await editor.layer("c").click()
  await editor.drag(editor.onStage("c"), 0, 2 * width, { hold: "Alt" })
  expect(await stylesOf(editor, "top")).toEqual([20, 20, 20, 180])
})

test("a row fits its content, folds in the list, and ungroups where it stood", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], [box("a", 60, 60), box("b", 160, 60)]))
  await editor.layer("a").click()
  await editor.layer("b").click({ modifiers: ["ControlOrMeta"] })
  await editor.press("Shift+A")
  await editor.type("Gap", 40)
  await editor.layer("a").click()
  await editor.type("Width", "80 + 20")
  await expect(editor.onStage("group")).toHaveCSS("width", "220px")
  await editor.button("Fold Group").click()
  await expect(editor.layer("a")).toBeHidden()
  await editor.layer("Group").click()
  await editor.press("ControlOrMeta+Shift+G")
  await expect.poll(() => stylesOf(editor, "left")).toEqual([60, 200])
})

test("a time is typed, a layer off the stage is picked, and one rule says what is keyed", async ({
  page,
}) => {
  const editor = await openEditor(
    page,
    documentOf([track("b", "x", [0, 0], [1, 9])], [box("a", -90, 60), box("b", 9, 9)]),
  )
  await editor.type(editor.textField("Go to time"), "250ms")
  expect(await editor.time()).toBe(0.25)
  const { x, y } = await editor.center(editor.onStage("a"))
  await page.mouse.click(x, y)
  await expect(editor.layer("a")).toHaveAttribute("aria-pressed", "true")

  const change = async (scale, fill) => {
    await editor.type("Scale", scale)
    await editor.type(editor.textField("Fill"), fill)
  }
  await change(2, "#ff0000")
  expect(Object.keys(await editor.tracks())).toEqual(["b x"])
  expect((await editor.saved()).layers[0].style).toMatchObject({ scale: 2, backgroundColor: "#ff0000" })
  await editor.press("a")
  await change(3, "#0000ff")
  expect(await editor.tracks()).toMatchObject({
    "a scale": [
      [0, 2],
      [0.25, 3],
    ],
    "a backgroundColor": [
      [0, "#ff0000"],
      [0.25, "#0000ff"],
    ],
  })
})

test("a font file stays with its document, and goes into an export with its look", async ({ page }) => {
  const text = { id: "word", type: "text", text: "iiii", style: { left: 9, top: 9, fontSize: 50 } }
  const editor = await openEditor(page, documentOf([track("word", "x", [0, 0], [1, 9])], [text]))
  await editor.layer("word").click()
  const addFont = async (file) => {
    const [chooser] = await Promise.all([
      page.waitForEvent("filechooser"),
      editor.button("Add a font file").click(),
    ])
    await chooser.setFiles(file)
  }
  await addFont({ name: "notes.ttf", mimeType: "font/ttf", buffer: Buffer.from("no font") })
  await expect(page.getByText("“notes.ttf” is not a font").first()).toBeVisible()
  await addFont(FONT)
  await expect.poll(async () => (await editor.saved()).fonts).toHaveLength(1)
  await page.reload()
  // Every letter of this font is 0.6 em wide.
  await expect(editor.onStage("word")).toHaveCSS("width", "120px")
  await editor.button("Copy").click()
  await expect
    .poll(() => page.evaluate(() => navigator.clipboard.readText()))
    .toMatch(/@font-face[^}]*data:font\/woff2;base64/)
})
