import { expect, openStudio, test } from "../project/servers.ts"
import { takePicture } from "./take.ts"

test("animate your running app", async ({ page, project }) => {
  project.copy("vite-app")
  const { address } = await project.start("vite")
  const { editor, app } = await openStudio(page, project, "src/animations", address)
  await editor.select("Trigger", "on hover")
  await editor.button("Pick").click()
  await expect(app.locator("keyspring-overlay")).toHaveCSS("pointer-events", "auto")
  const { x, y } = await editor.center(app.getByRole("button", { name: "Buy now" }))
  await page.mouse.click(x, y)
  await editor.button("Keyframe Y").click()
  await editor.seek(0.4)
  await editor.type("Y", -8)
  await editor.key("buy y", 0).click()
  await page.getByRole("radio", { name: "Spring" }).click()
  await takePicture(page, "running-app")

  await editor.button("Code in your project…").click()
  await page.getByRole("switch", { name: /^CSS, as/ }).click()
  await takePicture(page.getByRole("dialog"), "kept-exports")
})
