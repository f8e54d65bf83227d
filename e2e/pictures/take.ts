import { fileURLToPath } from "node:url"

export const pictureFile = (name) => fileURLToPath(new URL(`../../docs/pictures/${name}`, import.meta.url))

/** Saves a picture of a page, or of one part of it, as docs/pictures/NAME.png. */
export async function takePicture(subject, name) {
  const page = subject.page?.() ?? subject
  // A tooltip or a hover would depend on where the last step left the pointer.
  await page.mouse.move(0, 0)
  await page.evaluate(() => document.fonts.ready)
  await page.waitForTimeout(600)
  await subject.screenshot({ path: pictureFile(`${name}.png`), caret: "hide" })
}
