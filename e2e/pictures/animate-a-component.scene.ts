import { readFileSync } from "node:fs"
import { openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { takePicture } from "./take.ts"

const guide = readFileSync(new URL("../../docs/animate-a-component.md", import.meta.url), "utf8")
const [, component] = /```html\n([^]*?)```/.exec(guide)

test("animate a component", async ({ page, context }) => {
  const editor = await openEditor(page)
  await page.evaluate((text) => navigator.clipboard.writeText(text), component)
  await editor.press("ControlOrMeta+v")
  await editor.key("knob translate", 0).waitFor()
  await takePicture(page, "pasted-switch")

  await page.getByRole("radio", { name: "Spring" }).click()
  await page.getByRole("radio", { name: "Interact" }).click()
  await page.locator("[data-artboard] .switch").last().click()
  await expect(page.locator("[data-artboard] .knob").last()).toHaveCSS("translate", "52px")

  await editor.button("Copy").click()
  const css = await page.evaluate(() => navigator.clipboard.readText())
  await takePicture(page, "pasted-switch-code")
  const own = await context.newPage()
  await own.setContent(`${component.replace("transition: translate 0.3s", "")}<style>${css}</style>`)
  await own.locator(".switch").click()
  await expect(own.locator(".knob")).toHaveCSS("transition-timing-function", /^linear\(/)
  await expect(own.locator(".knob")).toHaveCSS("translate", "52px")
})
