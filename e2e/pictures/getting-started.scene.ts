import { openEditor } from "../support/editor.ts"
import { test } from "../support/test.ts"
import { takePicture } from "./take.ts"

test("the first screen", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 })
  await openEditor(page)
  await takePicture(page, "editor")
})
