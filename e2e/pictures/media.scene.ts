import { exportPicture } from "@/formats/export/picture.ts"
import { PRESETS } from "@/presets/index.ts"
import { openMedia } from "../media/support/dialog.ts"
import { openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { takePicture } from "./take.ts"

const preset = (name) =>
  Object.values(PRESETS)
    .flat()
    .find((each) => each.name === name)

test("bringing in a Lottie file", async ({ page }) => {
  const editor = await openEditor(page)
  const buffer = Buffer.from(exportPicture(preset("Success"), "dotlottie").bytes)
  await editor.button("Import").click()
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "success.lottie", mimeType: "application/zip", buffer })
  await expect(editor.button("Export SVG")).toBeVisible()
  await page.locator("[data-rows] [aria-label*=' at ']").first().click()
  await takePicture(page, "lottie-imported")

  await page.getByRole("radio", { name: "Spring", exact: true }).click()
  await editor.button("Export").click()
  const dialog = page.getByRole("dialog", { name: "Export" })
  await dialog.getByRole("radio", { name: "Picture or video" }).click()
  await expect(dialog.getByRole("status")).toContainText("gzipped")
  await takePicture(dialog, "lottie-as-svg")
})

test("a GIF in the Export dialog", async ({ page }) => {
  const media = await openMedia(page, preset("Dashboard"))
  await media.format("GIF")
  await media.render()
  await takePicture(media.dialog, "export-media")
})
