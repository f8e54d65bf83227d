import { expect } from "../support/test.ts"

/** The frame of the open scene, once the scene is on show in it. */
export async function sceneFrame(page, title) {
  const frame = page.frameLocator(`iframe[title="${title}"]`)
  await expect(frame.locator("#scene style").first()).toBeAttached({ timeout: 30_000 })
  return frame
}

export async function openScene(page, title) {
  await page.getByRole("navigation", { name: "Scenes" }).getByRole("button", { name: title }).click()
  return sceneFrame(page, title)
}

/** Drags from the middle of `locator`, a frame or more at a time, and keeps the button down. */
export async function pull(page, locator, right, down) {
  const { x, y, width, height } = await locator.boundingBox()
  await page.mouse.move(x + width / 2, y + height / 2)
  await page.mouse.down()
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 8 })
}

/** The whole of the code, as Copy gives it. */
export async function copyCode(page) {
  await page.getByRole("button", { name: /^Cop(y|ied)$/ }).click()
  return page.evaluate(() => navigator.clipboard.readText())
}
