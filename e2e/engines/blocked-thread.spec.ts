import { findOnPath } from "../../scripts/browsers.js"
import { expect, test } from "./support/tab.ts"

const BOX = '<div id="list"><div id="box" style="width: 80px; height: 80px; background: black"></div></div>'

/** It swings for minutes, so that a busy machine cannot miss it. */
const SPRING = '{ type: "spring", stiffness: 4, damping: 0.02 }'

const MOVES = {
  "a spring": `keyspring.animate(box, { x: 600 }, ${SPRING})`,
  "a spring beside a blur": `keyspring.animate(box, { x: 600, filter: ["blur(1px)", "blur(2px)"] }, ${SPRING})`,
  "a second axis that starts later": `keyspring.animate(box, { x: 1 }, { duration: 500 }); keyspring.animate(box, { y: 300 }, ${SPRING})`,
  "a layout flight on a spring": `keyspring.flip(list, () => (box.style.marginLeft = "600px"), ${SPRING})`,
}

/** Starts a move, and counts the pictures that the screen shows while a request holds the page's main thread. */
async function countPictures(tab, site, code, enough, mostLooks) {
  await tab.show(BOX)
  await tab.evaluate((code) => {
    window.eval(code)
    const block = () => {
      const request = new XMLHttpRequest()
      request.open("GET", "/wait", false)
      request.send()
    }
    setTimeout(() => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(block))), 400)
  }, code)
  await expect.poll(() => site.waiting.length).toBe(1)
  const pictures = new Set()
  for (let look = 0; look < mostLooks && pictures.size < enough; look++) {
    pictures.add(tab.photograph())
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  site.waiting.pop().end()
  return pictures.size
}

/** A few frames that were under way may still arrive after the thread has stopped. */
const MOVING = 8

test("what is on the compositor goes on while the main thread is blocked", async ({ windowed, site }) => {
  test.skip(!findOnPath("Xvfb"), "The screen can be photographed only under Xvfb")
  for (const [name, code] of Object.entries(MOVES)) {
    expect.soft(await countPictures(windowed, site, code, MOVING, 200), name).toBe(MOVING)
  }
  const onMainThread = `keyspring.animate(box, { width: 600 }, ${SPRING})`
  expect(await countPictures(windowed, site, onMainThread, MOVING, 20), "a width").toBeLessThan(MOVING)
})
