import fc from "fast-check"
import { renderScene } from "@/formats/scene/html.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { RANDOM_GROUPS } from "../support/state-documents.ts"
import { expect, test } from "../support/test.ts"

const spring = { type: "spring", stiffness: 300, damping: 30 }
const to = (property, value, ease = spring) => ({
  layer: "box",
  property,
  keyframes: [
    { time: 0, value: null, ease },
    { time: 0.3, value },
  ],
})
const documentOf = (group, ...clips) => ({
  version: 1,
  states: [{ name: "status", initial: "off", clips: ["off", "on"], ...group }],
  clips: [{ name: "off", tracks: [] }, ...clips],
})
const BOX =
  '<style>#box { width: 100px; height: 100px; opacity: 0.5 }</style><input type="checkbox" id="check"><div id="box" data-layer="box"></div>'

async function attach(page, animation, html = BOX) {
  await openBlankPage(page, html)
  await page.evaluate((animation) => {
    window.changes = []
    window.finishAll = () =>
      document
        .getAnimations()
        .forEach((each) => each.effect.getTiming().iterations < Infinity && each.finish())
    window.attachment = keyspring.attach(animation, document.body, {
      onState: ({ from, state }) => changes.push(`${from} ${state}`),
    })
  }, animation)
}

const settledOpacity = (page) =>
  page.evaluate(async () => (finishAll(), await new Promise(setTimeout), +getComputedStyle(box).opacity))

/** Runs in the page: takes a walk, and measures every value just before and just after each change of state. */
function walk([animation, html, steps]) {
  const MOMENT = 0.0002
  const stage = Object.assign(document.body.appendChild(document.createElement("div")), { innerHTML: html })
  const attachment = keyspring.attach(animation, stage)
  const move = (seconds) => {
    for (const each of stage.getAnimations({ subtree: true }))
      Object.assign(each, { playbackRate: 1, currentTime: each.currentTime + seconds * 1000 })
  }
  const read = () =>
    [...stage.querySelectorAll("[data-layer]")].flatMap((element) => {
      const { left, top, right, bottom } = element.getBoundingClientRect()
      const { opacity, width, borderRadius, backgroundColor } = getComputedStyle(element)
      const levels = backgroundColor.match(/[\d.]+/g).slice(0, 3)
      const color = levels.map((level) => level / 4)
      return [left, top, right, bottom, opacity * 100, parseFloat(width), parseFloat(borderRadius), ...color]
    })
  const jumps = steps.map(([group, state, wait]) => {
    const before = read()
    attachment.set(group, state)
    const after = read()
    move(wait + MOMENT)
    return Math.max(...before.map((value, index) => Math.abs(after[index] - value)))
  })
  attachment.detach()
  stage.remove()
  return jumps
}

test("random walks through states, with interruptions, show no jump @firefox", async ({ page }) => {
  await openBlankPage(page, "")
  const choices = RANDOM_GROUPS[0].states.flatMap(({ name, clips }) => clips.map((state) => [name, state]))
  const step = fc
    .tuple(fc.constantFrom(...choices), fc.integer({ min: 0, max: 400 }))
    .map(([pair, wait]) => [...pair, wait / 1000])
  const walks = fc.sample(fc.array(step, { minLength: 40, maxLength: 40 }), {
    seed: Number(process.env.KEYSPRING_SEED ?? 21),
    numRuns: RANDOM_GROUPS.length,
  })
  const jumps = []
  for (const [index, animation] of RANDOM_GROUPS.entries())
    jumps.push(...(await page.evaluate(walk, [animation, renderScene(animation).html, walks[index]])))
  if (process.env.KEYSPRING_REPORT) console.log(`${jumps.length} changes, largest jump ${Math.max(...jumps)}`)
  expect(Math.max(...jumps)).toBeLessThan(0.5)
})

for (const ease of [spring, "ease-in-out"]) {
  test(`a change of state keeps the velocity on ${ease.type ?? ease}`, async ({ page }) => {
    await attach(page, documentOf({}, { name: "on", tracks: [to("x", 600, ease)] }))
    const [before, after] = await page.evaluate(() => {
      const xAt = (time) => {
        for (const each of document.getAnimations()) each.currentTime = time * 1000
        return box.getBoundingClientRect().x
      }
      attachment.set("status", "on")
      const speed = -(xAt(0.098) - xAt(0.1)) / 0.002
      attachment.set("status", "off")
      return [speed, -(xAt(0) - xAt(0.002)) / 0.002]
    })
    expect(before).toBeGreaterThan(1500)
    expect(Math.abs(after / before - 1)).toBeLessThan(0.2)
  })
}

test("a state follows the user's own condition, and leaves no inline style when it is over", async ({
  page,
}) => {
  const on = {
    name: "on",
    trigger: { type: "manual", when: "#check:checked + *" },
    tracks: [to("opacity", 1)],
  }
  await attach(page, documentOf({}, on))
  await page.locator("#check").check()
  expect(await settledOpacity(page)).toBe(1)
  await page.locator("#check").uncheck()
  expect(await settledOpacity(page)).toBe(0.5)
  expect(await page.evaluate(() => [changes, box.style.cssText])).toEqual([["off on", "on off"], ""])
})

test("a state outranks a hover, which shows again when the state is left", async ({ page }) => {
  const hover = { name: "dim", trigger: { type: "hover" }, tracks: [to("opacity", 0.2)] }
  await attach(
    page,
    documentOf(
      {
        transitions: [
          { to: "on", on: "click" },
          { to: "off", on: "click" },
        ],
      },
      { name: "on", tracks: [to("opacity", 1)] },
      hover,
    ),
  )
  await page.locator("#box").click()
  await page.mouse.move(400, 400)
  await page.locator("#box").hover()
  expect(await settledOpacity(page)).toBe(1)
  await page.locator("#box").click()
  expect(await settledOpacity(page)).toBe(0.2)
})

test("a hover clip with a single key leads to it, and back to the element's own value", async ({ page }) => {
  const tracks = [{ layer: "box", property: "opacity", keyframes: [{ time: 0.2, value: 1 }] }]
  await attach(page, { version: 1, clips: [{ name: "lit", trigger: { type: "hover" }, tracks }] })
  await page.locator("#box").hover()
  expect(await settledOpacity(page)).toBe(1)
  await page.mouse.move(400, 400)
  expect(await settledOpacity(page)).toBe(0.5)
})

test("a state that repeats takes up its pose once, and loops the rest", async ({ page }) => {
  const turn = {
    layer: "box",
    property: "rotate",
    keyframes: [
      { time: 0, value: 0 },
      { time: 1, value: 360 },
    ],
  }
  await attach(page, documentOf({}, { name: "on", repeat: "infinite", tracks: [to("opacity", 1), turn] }))
  await page.evaluate(() => attachment.set("status", "on"))
  expect(await settledOpacity(page)).toBe(1)
  const looping = () => document.getAnimations().map(({ effect }) => effect.getKeyframes()[1].rotate)
  expect(await page.evaluate(looping)).toEqual(["360deg"])
  await page.evaluate(() => attachment.detach())
  expect(await page.evaluate(looping)).toEqual([])
})

test("useClip follows its state, and leaves an AnimatePresence through its exit", async ({ page }) => {
  const animation = documentOf({ exit: "off" }, { name: "on", tracks: [to("x", 100)] })
  const source = `
    import { flushSync } from "react-dom"
    import { createRoot } from "react-dom/client"
    import { AnimatePresence, useClip } from "keyspring/react"
    const animation = ${JSON.stringify(animation)}
    const Box = ({ status }) => <p id="box" ref={useClip(animation, { state: { status } }).ref}>Box</p>
    const root = createRoot(document.querySelector("main"))
    export const show = (status) => flushSync(() => root.render(<AnimatePresence>{status && <Box key="box" status={status} />}</AnimatePresence>))
    export async function ends() {
      const frames = document.getAnimations().map((each) => (each.finish(), each))
      const translate = getComputedStyle(box).translate
      await new Promise(setTimeout)
      return [frames.length, parseFloat(translate) || 0]
    }`
  await openBlankPage(page, "<main></main>", source)
  const after = (status) => page.evaluate((status) => (show(status), ends()), status)
  expect(await after("on")).toEqual([1, 100])
  expect(await after("off")).toEqual([1, 0])
  expect(await after("on")).toEqual([1, 100])
  expect(await after(undefined)).toEqual([1, 0])
  await expect(page.locator("#box")).toHaveCount(0)
})
