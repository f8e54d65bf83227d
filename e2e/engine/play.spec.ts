import { openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"

const source = `
  export * as keyspring from "keyspring"
  export const documentOf = (tracks, clip) => ({
    version: 1,
    clips: [{ name: "clip", ...clip, tracks: Object.entries(tracks).map(([property, values]) => ({
      layer: "box", property, stagger: clip?.stagger, keyframes: values.map((value, time) => ({ time, value, ease: clip?.ease })),
    })) }],
  })
  export const left = (element = box) => element.getBoundingClientRect().left`

test.beforeEach(({ page }) =>
  openBlankPage(
    page,
    '<style>#box { width: 100px; height: 100px }</style><div id="box">one two three</div>',
    source,
  ),
)

test("finishing leaves the final values and nothing playing @firefox", async ({ page }) => {
  const result = await page.evaluate(async () => {
    const controls = keyspring.play(documentOf({ x: [0, 80], scale: [2, 1], opacity: [0, 0.5] }), box)
    controls.speed = 50
    await controls.finished
    const playing = document.getAnimations().filter(({ playState }) => playState !== "finished")
    return [left(), box.style.cssText, playing.length, controls.state, controls.time]
  })
  expect(result).toEqual([80, "opacity: 0.5;", 0, "finished", 1])
})

test("it can be sought, reversed and cancelled after the end @firefox", async ({ page }) => {
  const result = await page.evaluate(async () => {
    const controls = keyspring.play(documentOf({ x: [10, 90] }), box)
    controls.complete()
    const seen = [left()]
    controls.time = 0.25
    seen.push(left(), controls.state)
    controls.complete()
    controls.speed = 50
    controls.reverse()
    await controls.finished
    seen.push(left())
    controls.cancel()
    return [...seen, box.style.cssText]
  })
  expect(result).toEqual([90, 30, "paused", 10, ""])
})

test("the element's own transform stays in effect @firefox", async ({ page }) => {
  const result = await page.evaluate(() => {
    box.style.cssText = "translate: 50% 0; transform: translateX(7px)"
    const controls = keyspring.play(documentOf({ x: [0, 100, 0], skewY: [0, 10, 0] }), box, {
      autoplay: false,
    })
    controls.time = 0.5
    const during = left()
    controls.complete()
    return [during, box.style.translate, box.style.transform]
  })
  expect(result).toEqual([107, "50%", "translateX(7px)"])
})

test("a newer clip takes only the properties that it names", async ({ page }) => {
  const result = await page.evaluate(() => {
    const older = keyspring.play(documentOf({ x: [0, 100], y: [0, 100] }), box, { autoplay: false })
    older.time = 0.5
    const newer = keyspring.play(documentOf({ x: [null, 0] }), box, { autoplay: false })
    const at = () => [left(), box.getBoundingClientRect().top]
    const seen = [at()]
    newer.time = 0.5
    older.time = 0.75
    seen.push(at())
    older.complete()
    seen.push(at())
    newer.complete()
    return [...seen, at()]
  })
  expect(result).toEqual([
    [50, 50],
    [25, 75],
    [25, 100],
    [0, 100],
  ])
})

test("variables and gradients mix @firefox", async ({ page }) => {
  const result = await page.evaluate(() => {
    box.style.width = "var(--size)"
    const tracks = {
      "--size": ["10px", "30px"],
      backgroundImage: ["linear-gradient(0deg, red, blue)", "linear-gradient(90deg, blue, blue)"],
    }
    const controls = keyspring.play(documentOf(tracks), box, { autoplay: false })
    controls.time = 0.5
    const seen = [box.offsetWidth, getComputedStyle(box).backgroundImage]
    controls.complete()
    return [...seen, box.style.getPropertyValue("--size")]
  })
  expect(result).toEqual([20, "linear-gradient(45deg, rgb(128, 0, 128), rgb(0, 0, 255))", "30px"])
})

test("a stagger moves words or letters in turn", async ({ page }) => {
  const result = await page.evaluate(() =>
    ["words", "letters"].map((by) => {
      const controls = keyspring.play(
        documentOf({ opacity: [0, 1] }, { stagger: { each: 0.25, by, from: "last" } }),
        box,
        { autoplay: false },
      )
      controls.time = 0.5
      const items = [...box.querySelectorAll(`[data-${by.slice(0, -1)}]`)]
      const opacities = items.slice(-3).map((item) => +getComputedStyle(item).opacity)
      controls.cancel()
      return [box.textContent, controls.duration, opacities]
    }),
  )
  expect(result).toEqual([
    ["one two three", 1.5, [expect.closeTo(0), 0.25, 0.5]],
    ["one two three", 3.5, [expect.closeTo(0), 0.25, 0.5]],
  ])
})

test("reduced motion drops movement and keeps fades, endless ones too", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  const result = await page.evaluate(async () => {
    const look = (time, clip) => {
      const controls = keyspring.play(documentOf({ x: [0, 80], opacity: [0, 1] }, clip), box)
      controls.time = time
      const seen = [left(), +getComputedStyle(box).opacity]
      controls.cancel()
      return seen
    }
    await keyspring.play(documentOf({ rotate: [0, 360] }, { repeat: "infinite" }), box).finished
    return [look(0.5), look(7.5, { repeat: "infinite" }), look(0.5, { trigger: { type: "scroll" } })]
  })
  expect(result).toEqual([
    [80, 0.5],
    [0, 0.5],
    [0, 1],
  ])
})

test("a wrong track is named and leaves the page as it was", async ({ page }) => {
  const play = page.evaluate(() =>
    keyspring.play(
      documentOf({ opacity: [0, 1], x: [0, 1] }, { ease: { type: "spring", stiffness: -1, damping: 1 } }),
      box,
    ),
  )
  await expect(play).rejects.toThrow("stiffness cannot be -1")
  expect(await page.evaluate(() => [document.getAnimations().length, box.style.cssText])).toEqual([0, ""])
})

test("a clip with nothing to move still finishes", async ({ page }) => {
  const states = await page.evaluate(() =>
    Promise.all(
      [{}, { x: [5] }].map(async (tracks) => {
        const controls = keyspring.play(documentOf(tracks), box)
        await controls.finished
        return controls.state
      }),
    ),
  )
  expect(states).toEqual(["finished", "finished"])
  expect(await page.evaluate(() => left())).toBe(5)
})
