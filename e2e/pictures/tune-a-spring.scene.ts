import { editorOf } from "../support/editor.ts"
import { test } from "../support/test.ts"
import { takePicture } from "./take.ts"

test("tune a spring", async ({ page }) => {
  await page.goto("/springs")
  const explorer = editorOf(page)
  await explorer.button("wobbly").first().click()
  await explorer.type("Stiffness", 420)
  await explorer.type("Damping", 26)
  await takePicture(page, "springs")
})
