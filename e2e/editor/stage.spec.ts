import { box, documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

const styleOf = async (editor, place = 0) => (await editor.saved()).layers[place].style
const handle = (page, name) => page.locator(`[data-handle=${name}]`)

test("handles move, resize and rotate a layer, and set its origin @firefox", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.drag(editor.onStage("a"), 33, 21)
  await editor.drag(handle(page, "top-left"), -10, -20)
  expect(await styleOf(editor)).toMatchObject({ left: 83, top: 61, width: 90, height: 100 })
  await editor.drag(handle(page, "rotate"), 72, 72, { hold: "Shift" })
  expect((await styleOf(editor)).rotate).toBe(90)

  const fixed = await editor.center(handle(page, "top-left"))
  await editor.drag(handle(page, "bottom-right"), -10, 30)
  expect(await styleOf(editor)).toMatchObject({ width: 120, height: 110 })
  expect(await editor.center(handle(page, "top-left"))).toEqual({
    x: expect.closeTo(fixed.x, 0),
    y: expect.closeTo(fixed.y, 0),
  })

  await editor.press("y")
  await editor.drag(handle(page, "origin"), 0, -58)
  expect((await styleOf(editor)).transformOrigin).toBe("0% 50%")
})

test("layers snap to guides, are selected together, and follow the pointer at any zoom", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.drag(editor.onStage("a"), 0, 137, {
    before: () => expect(page.locator("[data-guide]")).toHaveCount(1),
  })
  expect((await styleOf(editor)).top).toBe(200)
  const corner = await editor.onStage("a").boundingBox()
  await editor.drag({ x: corner.x - 20, y: corner.y - 20 }, 300, 50)
  await editor.press("Shift+ArrowRight", "ArrowUp")
  expect([await styleOf(editor, 0), await styleOf(editor, 1)]).toMatchObject([
    { left: 70, top: 199 },
    { left: 310, top: 199 },
  ])

  await editor.onStage("b").click()
  await editor.press("Shift+Minus", "Shift+Minus")
  await page.mouse.wheel(40, 0)
  await expect(editor.button("Stage zoom, 64%")).toBeVisible()
  await editor.drag(editor.onStage("b"), 64, 0, { hold: "ControlOrMeta" })
  expect((await styleOf(editor, 1)).left).toBe(410)

  await editor.press("Escape")
  await editor.type("Stage width", 300)
  await editor.type(editor.textField("Background"), "black")
  await expect(page.locator("[data-artboard]")).toHaveCSS("background-color", "rgb(0, 0, 0)")
  await expect(page.locator("[data-artboard]")).toHaveCSS("width", "300px")
})

test("auto-key records at the playhead, and the motion path and onion skin show it", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.button("Auto-key").click()
  await editor.seek(0.5)
  await editor.drag(editor.onStage("a"), 100, 50, { hold: "ControlOrMeta" })
  await editor.drag(handle(page, "bottom-right"), 20, 20)
  await editor.type("Radius", 40)
  await editor.drag(page.locator('[data-path-key="0"]'), 0, 30)
  expect(await editor.tracks()).toEqual({
    "a x": [
      [0, 0],
      [0.5, 100],
    ],
    "a y": [
      [0, 30],
      [0.5, 50],
    ],
    "a scale": [
      [0, 1],
      [0.5, 1.5],
    ],
    "a borderRadius": [
      [0, 0],
      [0.5, 40],
    ],
  })
  await editor.seek(0.25)
  await editor.button("Onion skin").click()
  await expect(page.locator("[data-ghost] [data-layer=a]")).toHaveCount(5)
  const lefts = await page
    .locator("[data-artboard] [data-layer=a]")
    .evaluateAll((all) => all.map((ghost) => ghost.getBoundingClientRect().right))
  expect(new Set(lefts).size).toBe(6)
})

test("every kind of layer is added, styled, renamed, nested and deleted", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], []))
  const stage = await page.locator("[data-artboard]").boundingBox()
  await editor.press("r")
  await editor.drag({ x: stage.x + 40, y: stage.y + 50 }, 200, 100)
  await editor.button("Adjust shadow").click()
  await editor.button("Tight").click()
  await editor.type("Blur", 9)
  await editor.press("Escape", "Escape")
  await expect(editor.onStage("box")).toHaveCSS("box-shadow", "rgba(0, 0, 0, 0.25) 0px 2px 9px 0px")
  await editor.layer("Box").click()
  await editor.type("Border", 3)
  await expect(editor.onStage("box")).toHaveCSS("border-top-width", "3px")
  await editor.button("Pick fill").click()
  await editor.type("Hue", 0)
  await expect(editor.onStage("box")).toHaveCSS("background-color", "rgb(245, 102, 102)")
  await editor.press("Escape", "Escape")

  for (const kind of ["Text", "Path"]) await editor.choose("Add layer", kind)
  const choosing = page.waitForEvent("filechooser")
  await editor.choose("Add layer", "Image…")
  await (
    await choosing
  ).setFiles({
    name: "photo.png",
    mimeType: "image/png",
    buffer: await page.screenshot({ clip: { x: 0, y: 0, width: 60, height: 40 } }),
  })
  await expect(editor.onStage("photo")).toHaveJSProperty("naturalWidth", 60)

  await editor.layer("Text").dblclick()
  await editor.type(editor.textField("Layer name"), "Hero title")
  const before = await editor.onStage("hero-title").boundingBox()
  await editor.drag(editor.layer("Hero title"), 20, 0)
  await expect(editor.onStage("box").locator("[data-layer=hero-title]")).toBeAttached()
  expect(Math.abs((await editor.onStage("hero-title").boundingBox()).x - before.x)).toBeLessThanOrEqual(3)

  await editor.button("Reorder photo").press("Enter")
  await expect(page.getByRole("status").filter({ hasText: /Picked up|Place/ })).toBeAttached()
  await expect(async () => {
    await editor.press("ArrowUp")
    await expect(page.getByRole("status").filter({ hasText: "Place 1 on the stage" })).toBeAttached({
      timeout: 200,
    })
  }).toPass()
  await editor.press("Enter")
  await editor.layer("Path").click()
  await editor.press("Delete")
  const { layers } = await editor.saved()
  expect(layers.map(({ id, children }) => [id, children?.[0].id])).toEqual([
    ["photo", undefined],
    ["box", "hero-title"],
  ])
})

test("the picker adds any property or variable, and text splits for a stagger", async ({ page }) => {
  const text = { id: "words", type: "text", text: "Big <b> day", style: { left: 20, top: 20 } }
  const editor = await openEditor(page, documentOf([], [text]))
  await editor.layer("words").click()
  for (const name of ["word-spacing", "--glow", "filter", "y"]) {
    await editor.button("Add property").click()
    await page.getByPlaceholder("Search, or name any CSS property").fill(name)
    await editor.press("Enter")
  }
  await editor.select("What the track moves", "Each letter in turn")
  await editor.seek(1)
  await editor.type(editor.textField("wordSpacing"), "2em")
  await editor.textField("Filter").fill("fuzzy(3)")
  await editor.press("Enter")
  await expect(page.getByRole("alert").filter({ hasText: "not a value of filter" })).toBeVisible()
  await editor.type(editor.textField("Filter"), "blur(4px)")
  await editor.type("Y, in turn", "− 20")
  expect(Object.keys(await editor.tracks())).toEqual([
    "words wordSpacing",
    "words --glow",
    "words filter",
    "words y",
  ])
  await expect(editor.onStage("words")).toHaveCSS("word-spacing", "32px")
  await expect(editor.onStage("words")).toHaveText("Big <b> day")
  await expect(editor.onStage("words").locator("[data-letter]").first()).toHaveCSS("translate", "0px -20px")
  await expect(editor.onStage("words").locator("[data-letter]").last()).not.toHaveCSS(
    "translate",
    "0px -20px",
  )

  await editor.button("1 of 4 tracks on the compositor").click()
  await expect(page.getByRole("dialog", { name: "Advice" })).toContainText(
    /wordSpacing\s*layout\s*The page is laid out again/,
  )
})

test("pasted HTML and SVG become inert layers that can be animated", async ({ page }) => {
  const editor = await openEditor(page, documentOf([], []))
  await editor.choose("Add layer", "HTML or SVG…")
  await page
    .getByLabel("HTML or SVG", { exact: true })
    .fill(
      '<div class="card" onclick="ran = 1"><button class="buy">Buy</button><script>ran = 1</script></div>',
    )
  await page.getByLabel("Its CSS").fill("body { color: rgb(1, 2, 3) } button { background: rgb(255, 0, 0) }")
  await editor.button("Add to the stage").click()
  await expect(editor.onStage("buy")).toHaveCSS("background-color", "rgb(255, 0, 0)")
  await expect(editor.onStage("card")).toHaveCSS("color", "rgb(1, 2, 3)")
  await expect(editor.button("Import")).not.toHaveCSS("background-color", "rgb(255, 0, 0)")
  await expect(page.getByText(/Left out.*onclick.*<script>/)).toBeVisible()

  const svg =
    '<svg width="20" height="10"><circle id="dot" cx="5" cy="5" r="2" transform="translate(-2 0)"/><path d="M12 2h6"/></svg>'
  await page.evaluate((text) => navigator.clipboard.writeText(text), svg)
  await editor.press("ControlOrMeta+v")
  await editor.onStage("dot").click()
  const before = await editor.center(editor.onStage("dot"))
  await editor.type("Scale", 2)
  expect(await editor.center(editor.onStage("dot"))).toEqual({
    x: expect.closeTo(before.x, 1),
    y: expect.closeTo(before.y, 1),
  })
  expect((await editor.onStage("dot").boundingBox()).width).toBeCloseTo(96, 0)
  expect((await editor.center(handle(page, "top-left"))).x).toBeCloseTo(before.x - 48, 0)
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test("panels are resized by pointer and keyboard, and keep their size", async ({ page }) => {
  const editor = await openEditor(page)
  const divider = page.getByRole("separator", { name: "Resize the inspector" })
  await editor.drag(divider, -50, 0)
  await divider.press("ArrowLeft")
  await page.reload()
  await expect(page.getByRole("region", { name: "Inspector" })).toHaveCSS("width", "354px")
})

test("clips get triggers, and Interact runs them with their markers", async ({ page }) => {
  const editor = await openEditor(
    page,
    documentOf([track("b", "opacity", [0, 0], [0.1, 1])], undefined, {
      markers: [{ time: 0.05, name: "half" }],
    }),
  )
  await editor.button("Add a clip").click()
  await editor.type(editor.textField("Clip name"), "lift")
  await editor.select("Trigger", "on hover")
  await editor.layer("a").click()
  await editor.seek(0)
  await editor.button("Keyframe Y").click()
  await editor.seek(0.1)
  await editor.type("Y", -10)
  await page.getByRole("radio", { name: "Interact" }).click()
  await expect(page.getByText("Passed the marker “half”")).toBeVisible()
  const live = page.getByRole("group", { name: "Interactive scene" }).locator("[data-layer=a]")
  await live.hover()
  await expect(live).toHaveCSS("translate", "0px -10px")
  await page.mouse.move(0, 0)
  await expect(live).toHaveCSS("translate", "none")
})

test("reduced motion can be previewed, and fast flashing is warned of", async ({ page }) => {
  const editor = await openEditor(
    page,
    documentOf(
      [track("a", "x", [0, 0], [0.1, 100]), track("a", "opacity", [0, 0], [0.1, 1])],
      [box("a", 0, 0)],
    ),
  )
  await editor.seek(0.05)
  await editor.button("Reduced motion").click()
  await expect(editor.onStage("a")).toHaveCSS("translate", "100px")
  await expect(editor.onStage("a")).toHaveCSS("opacity", "0.5")
  await editor.button("main on load").click()
  await page.getByRole("switch", { name: "Repeat forever" }).click()
  await page.getByRole("switch", { name: "Alternate direction" }).click()
  await editor.button("More than three flashes a second").click()
  await expect(page.getByRole("dialog", { name: "Advice" })).toContainText("It flashes 5 times a second")
})

test("a layer's own transition does not delay what the stage shows", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  await editor.onStage("a").click()
  await editor.type(editor.textField("Add a style"), "transition: all 1000s")
  await editor.type("Width", 200)
  await expect(editor.onStage("a")).toHaveCSS("width", "200px")
})

test("a tiny layer can be dragged between its handles", async ({ page }) => {
  const dot = {
    id: "dot",
    type: "box",
    style: { left: 100, top: 100, width: 4, height: 4, background: "red" },
  }
  const editor = await openEditor(page, documentOf([], [dot]))
  await editor.layer("dot").click()
  await page.locator("[data-handle=top-left]").waitFor()
  await editor.drag(editor.onStage("dot"), 40, 30, { hold: "ControlOrMeta" })
  expect((await editor.saved()).layers[0].style).toMatchObject({ left: 140, top: 130, width: 4, height: 4 })
})

test("a field shows the value that its layer inherits at the playhead", async ({ page }) => {
  const parent = box("card", 60, 60, { children: [{ id: "title", type: "text", text: "Hello" }] })
  const editor = await openEditor(page, documentOf([track("card", "fontSize", [0, 10], [1, 30])], [parent]))
  await editor.layer("title").click()
  await expect(editor.field("Font size")).toHaveValue("30")
  await editor.seek(0.25)
  await expect(editor.field("Font size")).toHaveValue("15")
})
