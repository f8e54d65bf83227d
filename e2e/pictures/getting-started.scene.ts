import { openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { takePicture } from "./take.ts"

test("the first screen", async ({ page }) => {
  await openEditor(page)
  await takePicture(page, "editor")
})

test("getting started", async ({ page, context }) => {
  const editor = await openEditor(page)
  await editor.choose("Document: Payment sent", "New document")
  await editor.choose("Add layer", "Box")
  await editor.button("Keyframe X").click()
  await editor.seek(0.5)
  await editor.type("X", 200)
  await takePicture(page, "first-keyframes")

  await editor.key("box x", 0).click()
  await page.getByRole("radio", { name: "Spring" }).click()
  await editor.type("Damping", 12)
  await takePicture(page, "first-spring")

  await page.getByRole("tab", { name: "CSS", exact: true }).click()
  await editor.button("Copy").click()
  const own = await context.newPage()
  await own.setContent(await page.evaluate(() => navigator.clipboard.readText()))
  await expect(own.locator("[class$=box]")).toHaveCSS("translate", "200px")
})
