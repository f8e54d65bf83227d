import { openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"

const spring = { type: "spring", stiffness: 300, damping: 30 }
const clip = (name, trigger, property, from, to, { ease = spring, seconds = 0.1, ...rest } = {}) => ({
  name,
  trigger,
  tracks: [
    {
      layer: "box",
      property,
      keyframes: [
        { time: 0, value: from, ease },
        { time: seconds, value: to },
      ],
    },
  ],
  ...rest,
})

async function attach(page, clips, before = "") {
  const box =
    '<div data-layer="box" id="box" tabindex="0" style="margin: 50px; width: 300px; height: 100px"></div>'
  await openBlankPage(page, before + box + before)
  await page.evaluate((clips) => {
    window.markers = []
    window.attachment = keyspring.attach({ version: 1, clips }, document.body, {
      onMarker: ({ name }) => markers.push(name),
    })
  }, clips)
  return page.locator("#box")
}

/** Pauses whatever is playing at `time`, so that an interruption happens at a known moment. */
const freeze = (page, time) =>
  page.evaluate((time) => {
    for (const animation of document.getAnimations())
      Object.assign(animation, { playbackRate: 1e-9, currentTime: time * 1000 })
    return box.getBoundingClientRect().top - 50
  }, time)

test("hover, press and focus hold their clips and go back to what lies beneath @firefox", async ({
  page,
}) => {
  const box = await attach(page, [
    clip("lift", { type: "hover" }, "y", 0, -10),
    clip("push", { type: "press" }, "y", 0, 4),
    clip("glow", { type: "focus" }, "opacity", null, 0.5),
  ])
  await page.mouse.move(200, 100)
  await expect(box).toHaveCSS("translate", "0px -10px")
  await page.mouse.down()
  await expect(box).toHaveCSS("translate", "0px 4px")
  await expect(box).toHaveCSS("opacity", "0.5")
  await page.mouse.up()
  await expect(box).toHaveCSS("translate", "0px -10px")
  await page.mouse.move(600, 600)
  await box.blur()
  await expect(box).toHaveCSS("translate", "none")
  await expect(box).toHaveCSS("opacity", "1")
})

test("a hover that ends early turns back from where it is", async ({ page }) => {
  await attach(page, [clip("lift", { type: "hover" }, "y", 0, 20, { ease: "linear", seconds: 1000 })])
  await page.mouse.move(200, 100)
  expect(await freeze(page, 500)).toBeCloseTo(10, 2)
  await page.mouse.move(600, 600)
  expect(await freeze(page, 0)).toBeCloseTo(10, 2)
  expect(await freeze(page, 500)).toBeCloseTo(5, 2)
})

test("a clip that interrupts a spring keeps its position and velocity", async ({ page }) => {
  const manual = { type: "manual" }
  await attach(page, [clip("down", manual, "y", 0, 300), clip("up", manual, "y", 300, 0)])
  const [before, after, expected] = await page.evaluate((spring) => {
    const top = () => box.getBoundingClientRect().top - 50
    attachment.play("down").time = 0.05
    const before = top()
    const up = attachment.play("up")
    const after = [top()]
    up.time = 0.03
    const first = keyspring.createSpring({ ...spring, to: 300 })
    const second = keyspring.createSpring({
      ...spring,
      from: first.position(0.05),
      to: 0,
      velocity: first.velocity(0.05),
    })
    return [before, [...after, top()], second.position(0.03)]
  }, spring)
  expect(Math.abs(after[0] - before)).toBeLessThan(0.3)
  expect(after[1]).toBeGreaterThan(before)
  expect(Math.abs(after[1] - expected)).toBeLessThan(0.5)
})

test("clicks toggle, markers are reported in order, and detaching leaves nothing", async ({ page }) => {
  const markers = [
    { time: 0.1, name: "end" },
    { time: 0, name: "start" },
  ]
  const box = await attach(page, [
    clip("open", { type: "click", toggle: true }, "x", 0, 20, { ease: "ease", markers }),
  ])
  await box.click()
  await expect.poll(() => page.evaluate(() => markers)).toEqual(["start", "end"])
  await box.click()
  await expect(box).toHaveCSS("translate", "none")
  await box.click()
  await expect(box).toHaveCSS("translate", "20px")
  await page.evaluate(() => attachment.detach())
  await box.click()
  expect(await page.evaluate(() => [box.style.translate, document.getAnimations().length])).toEqual(["", 0])
})

test("in-view clips wait unseen, and scroll clips follow the passage", async ({ page }) => {
  const clips = [
    clip("reveal", { type: "inView", once: true }, "opacity", 0, 1),
    clip("slide", { type: "scroll" }, "x", 0, 100, { ease: "linear" }),
  ]
  const box = await attach(page, clips, '<div style="height: 2000px"></div>')
  await expect(box).toHaveCSS("opacity", "0")
  await box.evaluate((element) => element.scrollIntoView({ block: "center" }))
  await expect(box).toHaveCSS("opacity", "1")
  await expect.poll(async () => (await box.boundingBox()).x).toBeCloseTo(100, 0)
})
