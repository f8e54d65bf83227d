import { documentOf, openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { spring, twoLayers } from "./two-layers.ts"

test("keys are selected by click, Shift-click, marquee and select-all @firefox", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  await editor.key("a x", 0.2).click()
  await editor.key("b y", 0.6).click({ modifiers: ["Shift"] })
  await expect(editor.selectedKeys).toHaveCount(2)
  await editor.key("a x", 0.2).click({ modifiers: ["Shift"] })
  await expect(editor.selectedKeys).toHaveAccessibleName("b y at 0.6 s")
  await expect(editor.key("b y", 0.6)).toHaveAccessibleDescription(/Physics sets the pace/)

  const [from, to] = [
    await editor.center(editor.key("a x", 1)),
    await editor.center(editor.key("a opacity", 0.5)),
  ]
  await editor.drag({ x: from.x + 30, y: from.y - 8 }, to.x - from.x - 40, to.y - from.y + 12)
  await expect(editor.selectedKeys).toHaveCount(2)
  await editor.press("ControlOrMeta+a")
  await expect(editor.selectedKeys).toHaveCount(7)
  await editor.press("Escape")
  await expect(editor.selectedKeys).toHaveCount(0)
})

test("a drag snaps, is one undo step, and Escape cancels it @firefox", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  const second = await editor.pixelsPerSecond("a x", 0, 1)
  await editor.drag(editor.key("a x", 0.2), 0.3 * second - 4, 0, {
    before: () => expect(page.locator("[data-snap-line]")).toBeVisible(),
  })
  expect(await editor.times("a x")).toEqual([0, 0.5, 1])
  await editor.drag(editor.key("a x", 0.5), 0.253 * second, 0)
  expect(await editor.times("a x")).toEqual([0, 0.75, 1])
  await editor.drag(editor.key("a x", 0.75), 0.008 * second, 0, { hold: "ControlOrMeta" })
  expect((await editor.times("a x"))[1]).toBeCloseTo(0.758, 2)
  await editor.press("ControlOrMeta+z", "ControlOrMeta+z")
  await editor.drag(editor.key("a x", 0.5), 90, 0, { before: () => editor.press("Escape") })
  expect(await editor.times("a x")).toEqual([0, 0.5, 1])
  await editor.press("ControlOrMeta+z")
  await expect(editor.button("Undo")).toBeDisabled()
  await editor.press("ControlOrMeta+Shift+z")
  expect(await editor.times("a x")).toEqual([0, 0.5, 1])
})

test("keys are added, nudged, duplicated, cut and pasted, also onto another layer and document", async ({
  page,
}) => {
  const editor = await openEditor(page, twoLayers())
  await editor.key("a opacity", 0.5).click()
  await editor.press("Alt+.", "Alt+.", "Alt+,", "Alt+.", "ArrowRight")
  await editor.seek(0.8)
  await editor.press("ControlOrMeta+d")
  await editor.seek(0.9)
  await editor.press("Shift+K")
  expect(await editor.times("a opacity")).toEqual([0.1, 0.55, 0.8, 0.9])
  await editor.press("Delete")
  const { x, y } = await editor.center(editor.key("a x", 1))
  await page.mouse.dblclick(x - 0.5 * (await editor.pixelsPerSecond("a x", 0, 1)), y)
  expect((await editor.tracks())["a x"][2]).toEqual([0.5, 81.25])

  await editor.button("a opacity track").click()
  await editor.press("ControlOrMeta+x")
  await editor.layer("b").click()
  await editor.seek(0.2)
  await editor.press("ControlOrMeta+v")
  await expect(editor.selectedKeys).toHaveCount(3)
  const tracks = await editor.tracks()
  expect([tracks["a opacity"], tracks["b opacity"]]).toEqual([
    undefined,
    [
      [0.2, 0],
      [0.65, 1],
      [0.9, 1],
    ],
  ])

  await editor.choose("Document: Test", "New document")
  await editor.choose("Add layer", "Ellipse")
  await editor.press("ControlOrMeta+v")
  await expect(editor.key("ellipse opacity", 0.45)).toBeVisible()
})

test("keys are shifted, stretched, reversed, distributed and staggered", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  await editor.key("a opacity", 0.5).click()
  await editor.choose("Timeline actions", "Shift by a time…")
  await page.getByRole("switch", { name: "Move all later keyframes too" }).click()
  await editor.type("Shift by", "250ms")
  await expect(page.getByRole("dialog")).toBeHidden()
  expect([await editor.times("a x"), await editor.times("a opacity")]).toEqual([
    [0, 0.2, 1.25],
    [0.1, 0.75],
  ])
  await editor.press("ControlOrMeta+z")

  await editor.button("b y track").click()
  await editor.drag(
    page.locator("[data-selection-handle=end]"),
    -0.3 * (await editor.pixelsPerSecond("a x", 0, 1)),
    0,
  )
  expect((await editor.saved()).clips[0].tracks[2].keyframes).toEqual([
    { time: 0, value: 0, ease: { type: "spring", stiffness: 1600, damping: 80 } },
    { time: 0.3, value: 80 },
  ])
  await editor.command("Stretch…")
  await editor.type("Length", "600ms")
  await expect(editor.field("Stiffness")).toHaveValue("400")

  await editor.button("a x track").click()
  await editor.choose("Timeline actions", "Reverse")
  expect((await editor.saved()).clips[0].tracks[0].keyframes).toEqual([
    { time: 0, value: 50 },
    { time: 0.8, value: 100, ease: "ease-out" },
    { time: 1, value: 0 },
  ])
  await editor.choose("Timeline actions", "Distribute evenly")
  expect(await editor.times("a x")).toEqual([0, 0.5, 1])

  await editor.press("ControlOrMeta+a")
  await editor.choose("Timeline actions", "Stagger across layers…")
  await editor.button("Apply").click()
  expect(await editor.times("b y")).toEqual([0.08, 0.68])
})

test("a clicked segment's easing is edited, on many at once, and copied", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  const beside = async (name, time, modifiers = []) => {
    const { x, y } = await editor.center(editor.key(name, time))
    for (const key of modifiers) await page.keyboard.down(key)
    await page.mouse.click(x + 40, y)
    for (const key of modifiers) await page.keyboard.up(key)
  }
  await beside("a x", 0.2)
  await beside("a opacity", 0.1, ["Shift"])
  await expect(page.getByRole("heading", { name: "Easing · 2 segments" })).toBeVisible()
  await page.getByRole("radio", { name: "Hold" }).click()
  await beside("b y", 0)
  await editor.press("ControlOrMeta+Alt+c")
  await beside("a x", 0)
  await editor.press("ControlOrMeta+Alt+v")
  const eases = (await editor.saved()).clips[0].tracks.map(({ keyframes }) =>
    keyframes.slice(0, -1).map(({ ease }) => ease),
  )
  expect(eases).toEqual([[spring, "step-end"], ["step-end"], [spring]])
})

test("a wiggle stays in its bounds and repeats with its seed", async ({ page }) => {
  const editor = await openEditor(page, documentOf([]))
  const wiggle = async (seed) => {
    await editor.layer("a").click()
    await editor.command("Wiggle…")
    await editor.field("Highest").fill("3")
    await editor.type("Seed", seed)
    await expect(page.getByRole("dialog")).toBeHidden()
    const values = (await editor.tracks())["a x"].map(([, value]) => value)
    await editor.press("ControlOrMeta+z")
    return values
  }
  const first = await wiggle(7)
  expect(first).toHaveLength(11)
  expect(first.filter((value) => value < -12 || value > 3)).toEqual([])
  expect(await wiggle(7)).toEqual(first)
  expect(await wiggle(8)).not.toEqual(first)
})
