import { PNG } from "pngjs"

/** By how many levels of 255 a channel may miss. */
const SLACK = 4

/** They stay open, since closing any session sets a stopped clock going again. */
const sessions = new WeakMap()

/** The page as it is on screen. Unlike Playwright's own screenshot, this waits for no frame of the page's. */
export async function photograph(page) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page))
  const { data } = await sessions.get(page).send("Page.captureScreenshot", { optimizeForSpeed: true })
  return PNG.sync.read(Buffer.from(data, "base64"), { checkCRC: false })
}

/** Whether the pixel of `picture` at `index` lies between the colours of the nine around that place in `other`. */
function liesBetween(picture, other, index, slack) {
  for (let channel = index; channel < index + 3; channel++) {
    let [low, high] = [255, 0]
    for (let row = -1; row <= 1; row++) {
      for (let column = -1; column <= 1; column++) {
        const level = other.data[channel + 4 * (row * other.width + column)] ?? other.data[channel]
        low = Math.min(low, level)
        high = Math.max(high, level)
      }
    }
    if (picture.data[channel] < low - slack || picture.data[channel] > high + slack) return false
  }
  return true
}

/**
 * How many pixels of a region are inked in two pictures of a white page, and how many differ. An edge may fall
 * either side of a pixel's border, so a pixel may take any colour between its neighbours' in the other picture.
 */
export function countPixels(first, second, { x, y, width, height }, slack = SLACK) {
  let [inked, differing] = [0, 0]
  for (let row = y; row < y + height; row++) {
    for (let index = 4 * (row * first.width + x), end = index + 4 * width; index < end; index += 4) {
      const [a, b] = [first.data.readInt32LE(index), second.data.readInt32LE(index)]
      if (a !== -1 || b !== -1) inked++
      if (a !== b && !(liesBetween(first, second, index, slack) && liesBetween(second, first, index, slack)))
        differing++
    }
  }
  return { inked, differing }
}
