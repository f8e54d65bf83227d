import { emptyDocument } from "@/editor/edits/documents.ts"
import { PRESETS } from "@/presets/index.ts"
import { buildSubmitButton } from "../editor/submit-button.ts"
import { openEditor } from "../support/editor.ts"
import { expect, test } from "../support/test.ts"
import { takePicture } from "./take.ts"

test("a button with states", async ({ page }) => {
  const editor = await openEditor(page, { ...emptyDocument(), name: "Submit button" })
  await buildSubmitButton(page, editor, { label: "Submit" })
  await page.keyboard.press("Escape")
  await editor.type(editor.textField("Fill"), "#10b981")
  await editor.button("State loading").click()
  await editor.button("All keyframes of Box").click()
  await takePicture(page, "button-states")

  await page.getByRole("radio", { name: "Interact" }).click()
  await page.getByRole("radio", { name: "success" }).click()
  await expect(editor.button("State success")).toHaveAttribute("aria-current", "true")
  await takePicture(page, "button-interact")
})

test("the scrolling preview", async ({ page }) => {
  const editor = await openEditor(
    page,
    PRESETS.Scroll.find(({ name }) => name === "Pinned story"),
  )
  await editor.button("story on scroll").click()
  await editor.button("Preview the scrolling").click()
  await page
    .getByRole("group", { name: "Interactive scene" })
    .evaluate((scroller) => (scroller.scrollTop = 240))
  await takePicture(page, "scroll-preview")
})
