import AxeBuilder from "@axe-core/playwright"
import { expect, test } from "../support/test.ts"
import { copyCode, openScene, sceneFrame } from "./driver.ts"

test("controls rewrite the code, keep the scene's state, and travel in a link", async ({ page }) => {
  await page.goto("/playground")
  const frame = await sceneFrame(page, "List and grid")
  await frame.getByRole("button", { name: "Add" }).click()
  await page.getByRole("radio", { name: "list" }).click()
  await page.getByRole("spinbutton", { name: "Stiffness" }).fill("123")
  await page.keyboard.press("Enter")
  await expect(frame.locator(".list > button")).toHaveCount(10)
  const code = await copyCode(page)
  expect(code).toContain('const layout = "list"')
  expect(code).toContain('{ type: "spring", stiffness: 123, damping: 28 }')

  await page.getByRole("button", { name: "Share" }).click()
  const link = await page.evaluate(() => navigator.clipboard.readText())
  await page.goto("about:blank")
  await page.goto(link)
  await expect(frame.locator(".list > button")).toHaveCount(9)
  expect(await copyCode(page)).toBe(code)

  await page.goto('/playground#scene=toasts&most=2&mode="fast"')
  await sceneFrame(page, "Toasts")
  await expect(page.getByText("Part of this link")).toBeVisible()
  await expect(page.getByRole("spinbutton", { name: "At once" })).toHaveValue("2")
})

test("edited code runs in a sandbox, outlasts a reload, shows its errors in place, and can be reset", async ({
  page,
}) => {
  await page.goto("/playground#scene=tabs")
  const frame = await sceneFrame(page, "Tab underline")
  const problem = page.getByRole("main").getByText(/^Line \d/)
  const replaceCode = async (code) => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), code)
    await page.locator(".monaco-editor").click()
    await page.keyboard.press("ControlOrMeta+a")
    await page.keyboard.press("ControlOrMeta+v")
  }

  await replaceCode(
    "/** Size: 0 to 50 px */\nconst size = 20\nexport default () => <p>{size} in {origin}</p>",
  )
  await expect(frame.getByText("20 in null")).toBeVisible()
  await page.getByRole("spinbutton", { name: "Size" }).fill("30")
  await page.keyboard.press("Enter")
  await expect(frame.getByText("30 in null")).toBeVisible()
  expect(new URL(page.url()).hash).toBe("#scene=tabs")
  await expect.poll(() => page.evaluate(() => localStorage["keyspring.scene.tabs"])).toContain("size = 30")
  await page.reload()
  await expect(frame.getByText("30 in null")).toBeVisible()

  await replaceCode("\nconst = 1")
  await expect(problem).toHaveText(/Line 2: Unexpected token/)
  await expect(page.locator(".squiggly-error")).toHaveCount(1)
  await expect(frame.getByText("30 in null")).toBeVisible()
  await replaceCode("export default function Scene() {\n\n  return missing\n}")
  await expect(problem).toHaveText("Line 3: missing is not defined")
  await replaceCode('import { gsap } from "gsap"\nexport default () => gsap')
  await expect(problem).toHaveText(/Line 1: There is no "gsap" here/)

  await openScene(page, "Wiggle")
  await page.getByRole("button", { name: "Tab underline" }).click()
  await expect(problem).toBeVisible()
  await page.getByRole("button", { name: "Reset" }).click()
  await expect(frame.getByRole("tab", { name: "Week" })).toBeVisible()
  await expect(problem).toHaveCount(0)
  expect(await page.evaluate(() => localStorage["keyspring.scene.tabs"])).toBeUndefined()
})

test("slow motion and reduced motion apply to the scene", async ({ page }) => {
  await page.goto("/playground#scene=wiggle")
  const html = (await sceneFrame(page, "Wiggle")).locator("html")
  // What the frame's own scripts are told about rates is unchanged, so the rate is worked out from two clocks.
  const rate = () =>
    html.evaluate(async () => {
      const [animation] = document.getAnimations()
      const read = () =>
        new Promise((resolve) =>
          requestAnimationFrame(() => resolve([animation.currentTime, document.timeline.currentTime])),
        )
      const [before, after] = [await read(), await read()]
      return (after[0] - before[0]) / (after[1] - before[1])
    })
  await expect.poll(rate).toBeCloseTo(1, 1)
  await page.getByRole("switch", { name: "Slow motion" }).click()
  await expect.poll(rate).toBeCloseTo(0.2, 1)
  await page.getByRole("switch", { name: "Reduced motion" }).click()
  await expect.poll(() => html.evaluate(() => document.getAnimations().length)).toBe(0)
})

test("the page has no accessibility violation in either theme, and fits a phone", async ({ page }) => {
  await page.goto("/playground")
  await sceneFrame(page, "List and grid")
  await expect(page.locator(".monaco-editor")).toBeVisible()
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme })
    expect((await new AxeBuilder({ page }).exclude("iframe").analyze()).violations).toEqual([])
  }
  await page.setViewportSize({ width: 375, height: 700 })
  await page.getByRole("combobox", { name: "Scene" }).click()
  await page.getByRole("option", { name: "Toasts" }).click()
  await sceneFrame(page, "Toasts")
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375)
})
