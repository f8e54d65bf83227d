import { gzipSync } from "node:zlib"
import AxeBuilder from "@axe-core/playwright"
import { documentOf, openEditor, track } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"

for (const colorScheme of ["dark", "light"]) {
  test(`the editor has no axe violation in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme })
    await page.setViewportSize({ width: 1280, height: 720 })
    const editor = await openEditor(page)
    const violations = async (selector = "body") => {
      // Text that is still fading in would count as low in contrast.
      await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)))
      const results = await new AxeBuilder({ page }).include(selector).setLegacyMode().analyze()
      return results.violations.map(
        ({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html.slice(0, 200))}`,
      )
    }
    await expect(page.locator(".monaco-editor")).toBeVisible()
    expect(await violations()).toEqual([])
    await editor.press("g")
    await editor.button("lift on hover").click()
    await editor.button("card y track").click()
    await editor.button("lift on hover").click()
    expect(await violations("[aria-label=Timeline], [aria-label=Inspector]")).toEqual([])
    for (const command of ["Keyboard shortcuts", "All documents…", "Add HTML or SVG…", "All commands"]) {
      await editor.press("ControlOrMeta+k")
      await page.getByPlaceholder("Type a command").fill(command)
      await editor.press("Enter")
      await expect(
        page.getByRole("dialog", { name: new RegExp(command.replace(/^All |…/g, ""), "i") }),
      ).toBeVisible()
      expect(await violations("[role=dialog]")).toEqual([])
      await editor.press("Escape")
    }
  })
}

test("a key, a layer and the playhead are dragged by touch", async ({ page, context }) => {
  const editor = await openEditor(page, documentOf([track("b", "opacity", [0, 0], [1, 1])]))
  const session = await context.newCDPSession(page)
  const swipe = async (target, dx) => {
    const { x, y } = await editor.center(target)
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x, y }] })
    for (const part of [0.5, 1])
      await session.send("Input.dispatchTouchEvent", {
        type: "touchMove",
        touchPoints: [{ x: x + dx * part, y }],
      })
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] })
  }
  const second = await editor.pixelsPerSecond("b opacity", 0, 1)
  await swipe(editor.key("b opacity", 1), -second / 2)
  await swipe(editor.onStage("a"), 50)
  await swipe(
    { x: (await editor.center(editor.key("b opacity", 0))).x, y: (await editor.center(editor.playhead)).y },
    second / 4,
  )
  await expect.poll(editor.time).toBe(0.25)
  expect(await editor.times("b opacity")).toEqual([0, 0.5])
  expect((await editor.saved()).layers[0].style.left).toBe(110)
})

test("the editor's first load is at most 300 kB of gzipped script", async ({ request }) => {
  const html = await (await request.get("/")).text()
  const scripts = [...html.matchAll(/<script src="([^"]+)"(?![^>]*noModule)/gi)].map(([, address]) => address)
  const sizes = await Promise.all(
    [...new Set(scripts)].map(async (address) => gzipSync(await (await request.get(address)).body()).length),
  )
  expect(sizes.length).toBeGreaterThan(2)
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(300_000)
})
