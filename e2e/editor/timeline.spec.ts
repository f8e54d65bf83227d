import { box, documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { twoLayers } from "./two-layers.ts"

test("a layer's bar moves and stretches its keys, and rows collapse, mute, solo and filter", async ({
  page,
}) => {
  const document = twoLayers()
  document.layers.push(box("still", 500, 60))
  const editor = await openEditor(page, document)
  const second = await editor.pixelsPerSecond("a x", 0, 1)
  await editor.drag(editor.button("All keyframes of a").locator("[data-stretch=end]"), -0.5 * second, 0)
  await editor.drag(editor.button("All keyframes of a"), 0.25 * second, 0)
  expect([await editor.times("a x"), await editor.times("a opacity")]).toEqual([
    [0.25, 0.35, 0.75],
    [0.3, 0.5],
  ])

  await editor.press("End")
  await editor.button("Mute a x").click()
  await expect(editor.onStage("a")).toHaveCSS("translate", "none")
  await editor.button("Mute a x").click()
  await editor.button("Solo a").click()
  await expect(editor.onStage("a")).toHaveCSS("translate", "50px")
  await expect(editor.onStage("b")).toHaveCSS("translate", "none")
  await editor.button("Collapse a").click()
  await expect(editor.key("a x", 0.25)).toBeHidden()
  await expect(editor.button("still row")).toBeVisible()
  await editor.press("u")
  await expect(editor.button("still row")).toBeHidden()
})

test("the playhead is stepped, scrubbed and looped, and lines up with keys at every zoom @firefox", async ({
  page,
}) => {
  const editor = await openEditor(page, twoLayers())
  await editor.layer("a").click()
  const after = async (...keys) => editor.press(...keys).then(editor.time)
  expect([
    await after("Home", "."),
    await after("Shift+Period", ","),
    await after("k"),
    await after("k", "k", "j"),
    await after("End"),
  ]).toEqual([0.017, 0.167, 0.2, 0.5, 1])

  const ruler = await editor.center(page.locator("[data-ruler]"))
  const key = await editor.center(editor.key("a opacity", 0.5))
  await editor.drag({ x: key.x - 100, y: ruler.y }, 101, 0)
  expect(await editor.time()).toBe(0.5)
  const pointer = Math.round(key.x)
  await page.mouse.move(pointer, Math.round(key.y))
  for (const turns of [-10, 26]) {
    await page.keyboard.down("Control")
    for (let turn = 0; turn < Math.abs(turns); turn++) await page.mouse.wheel(0, Math.sign(turns) * 100)
    await page.keyboard.up("Control")
    await expect(
      page.locator("[data-ruler]").getByText(turns < 0 ? "0.52" : "40", { exact: true }),
    ).toBeVisible()
    const now = await editor.center(editor.key("a opacity", 0.5))
    expect(Math.abs((await editor.center(page.locator("[data-playhead-line]"))).x - now.x)).toBeLessThan(0.6)
    if (turns > 0) continue
    // Zooming multiplies every distance from the pointer alike.
    const zoom = Math.exp(-turns / 4)
    expect(Math.abs(now.x - pointer - (key.x - pointer) * zoom)).toBeLessThan(1)
  }
  await editor.press("f")
  expect((await editor.center(editor.key("a opacity", 0.5))).x).toBeCloseTo(key.x, 0)

  await editor.press("b", "Shift+Period", "n", "Space")
  await expect(page.locator("[data-loop-range]")).toBeVisible()
  const seen = await editor.playhead.evaluate(async (slider) => {
    const times = []
    while (!(times.at(-1) < times.at(-2)))
      times.push(await new Promise((resolve) => requestAnimationFrame(() => resolve(+slider.value))))
    return times
  })
  expect(seen.filter((time) => time < 0.5 || time > 0.667)).toEqual([])
})

test("markers are added, named, dragged, snapped to and deleted", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  const second = await editor.pixelsPerSecond("a x", 0, 1)
  await editor.seek(0.707)
  await editor.press("m")
  await editor.button("Marker marker at 0.707 s").dblclick()
  await editor.type(editor.textField("Marker name"), "landed")
  await editor.seek(0)
  await editor.drag(editor.key("a x", 0.2), 0.5 * second, 0)
  expect(await editor.times("a x")).toEqual([0, 0.707, 1])
  await editor.drag(editor.button("Marker landed at 0.707 s"), 0.143 * second, 0)
  await editor.button("Marker landed at 0.85 s").press("Delete")
  expect((await editor.saved()).clips[0].markers).toBeUndefined()
  expect(await editor.times("a x")).toHaveLength(3)
})

test("the graph drags values and handles, on a flat segment too", async ({ page }) => {
  const editor = await openEditor(
    page,
    documentOf([track("a", "x", [0, 0], [0.5, 100, "ease-in-out"], [1, 100])]),
  )
  await editor.key("a x", 0.5).click()
  await page.getByRole("radio", { name: "Graph" }).click()
  const handle = editor.button("Outgoing handle of a x, 0.5 s")
  await editor.drag(handle, 0, 20)
  const { ease } = (await editor.saved()).clips[0].tracks[0].keyframes[1]
  expect(ease).toBe("cubic-bezier(0.42, -0.5, 0.58, 1)")

  const rise = (await editor.center(editor.key("a x", 0))).y - (await editor.center(editor.key("a x", 1))).y
  await editor.drag(editor.key("a x", 1), 2, rise / 2, { hold: "Shift" })
  expect((await editor.tracks())["a x"][2]).toEqual([1, expect.closeTo(50, -0.5)])

  const valueCurve = await page.locator("[data-curve=x]").getAttribute("d")
  await page.getByRole("radio", { name: "Speed" }).click()
  await expect(page.locator("[data-curve=x]")).not.toHaveAttribute("d", valueCurve)
  await handle.press("ArrowRight")
  expect((await editor.saved()).clips[0].tracks[0].keyframes[1].ease).toMatch(/^cubic-bezier\(0\.43/)
})

test("only rows in sight exist, a marquee scrolls through them, and playing renders nothing", async ({
  page,
}) => {
  const ids = Array.from({ length: 60 }, (_, index) => `n${index}`)
  await page.addInitScript(() => {
    window.commits = []
    const onCommitFiberRoot = (_, root) => {
      const visit = (fiber, inside) => {
        if (fiber.flags & 1 && inside) commits.push(inside)
        const label = fiber.stateNode?.ariaLabel
        if (fiber.child === fiber.alternate?.child) return
        for (let child = fiber.child; child; child = child.sibling)
          visit(child, /^(Timeline|Stage)$/.test(label) ? label : inside)
      }
      visit(root.current)
    }
    window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
      supportsFiber: true,
      renderers: new Map(),
      inject: () => 1,
      onCommitFiberRoot,
    }
  })
  const editor = await openEditor(
    page,
    documentOf(
      ids.map((id) => track(id, "x", [0.2, 0], [1, 50])),
      ids.map((id, index) => box(id, index * 8, 40)),
    ),
  )
  expect(await page.getByRole("button", { name: / x at 1 s$/ }).count()).toBeLessThan(20)
  const { x, y } = await editor.center(editor.key("n0 x", 1))
  await editor.drag({ x: x + 30, y }, -60, 899 - y, {
    before: () => expect(editor.key("n20 x", 1)).toHaveAttribute("aria-pressed", "true"),
  })
  expect(await page.evaluate(() => commits.splice(0))).toContain("Timeline")

  await editor.press("Escape", "Escape", "Home")
  await editor.press("Space")
  await expect(editor.button("Pause")).toBeVisible()
  const rendersInTwentyFrames = async () => {
    commits.length = 0
    for (let count = 0; count < 20; count++) await new Promise(requestAnimationFrame)
    return commits
  }
  // The end of the scroll above is still to be rendered, once.
  await expect.poll(() => page.evaluate(rendersInTwentyFrames)).toEqual([])
  await expect(editor.button("Pause")).toBeVisible()
})

test("shortcuts do nothing while typing, and the help sheet lists them", async ({ page }) => {
  const editor = await openEditor(page, twoLayers())
  await editor.textField("Add a style").pressSequentially("m k?")
  await expect(editor.textField("Add a style")).toHaveValue("m k?")
  await page.locator(".monaco-editor").click()
  await editor.press("Space", "m", "Delete")
  await expect(editor.button("Play")).toBeVisible()
  await expect(editor.button("Undo")).toBeDisabled()
  await editor.layer("a").click()
  await editor.press("?")
  await expect(page.getByRole("dialog", { name: "Keyboard shortcuts" })).toContainText("Nudge later")
})
