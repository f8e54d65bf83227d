import { documentOf, track } from "@/formats/testing/documents.ts"
import { expect, test } from "../support/test.ts"
import { openHarness, pageOf } from "./support/cases.ts"
import { librariesOf, prepare } from "./support/formats.ts"

const box = (id, top, children) => ({
  id,
  type: "box",
  style: { left: 0, top, width: 100, height: 50 },
  children,
})
const slide = (layer, duration = 0.05) =>
  track(layer, "x", [
    [0, 0, "ease-out"],
    [duration, 20],
  ])
const clip = (type, more) => ({
  name: type,
  trigger: { type, layer: type, ...more },
  tracks: [slide(`${type}-child`)],
})
const holder = (id, top) => box(id, top, [box(`${id}-child`, 0)])

const TRIGGERED = {
  version: 1,
  name: "Triggers",
  stage: { width: 400, height: 5000, background: "white" },
  layers: [
    holder("hover", 100),
    holder("press", 200),
    holder("click", 300),
    holder("inView", 1500),
    holder("scroll", 3000),
    box("own", 400),
    holder("focus", 500),
  ],
  clips: [
    ...[
      clip("hover"),
      clip("press"),
      clip("click", { toggle: true }),
      clip("inView", { once: true }),
      clip("focus"),
    ],
    {
      ...clip("scroll"),
      tracks: [
        track("scroll-child", "x", [
          [0, 0],
          [1, 100],
        ]),
      ],
    },
    {
      name: "arrive",
      tracks: [
        track("own", "x", [
          [0, 60],
          [0.05, 0],
        ]),
      ],
    },
    { name: "nudge", trigger: { type: "hover" }, tracks: [slide("own")] },
  ],
}

async function run(page, document, format) {
  const { css = "", classes = [], script, page: html } = await prepare(document, format)
  if (html) return page.setContent(html.replace("place-content: center", "place-content: start"))
  await openHarness(page, ...librariesOf(format))
  await page.evaluate(
    ({ scene, css, classes, script, format }) => {
      const sheet = scene.css.replace(/\[data-layer="(.*?)"\]/g, ".$1") + css
      const stage = mount({ ...scene, css: sheet, stageStyle: `${scene.stageStyle}; overflow: clip` })
      for (const [selector, names] of classes) stage.querySelector(selector).classList.add(...names)
      const exported = script && evaluateModule(script, modules)
      if (/waapi|gsap|keyspring|player/.test(format)) exported.default()
      if (format === "motion") render(exported.default, stage)
      if (format === "react") {
        stage.replaceChildren()
        // With one layer, the component's own element is that layer.
        const props = script.includes("targets")
          ? { dangerouslySetInnerHTML: { __html: scene.html } }
          : { className: "box" }
        render(exported.default, stage, props)
      }
    },
    { scene: pageOf(document), css, classes, script, format },
  )
}

const left = (page, id) =>
  expect.poll(
    () =>
      page.evaluate((id) => Math.round(document.querySelector(`.${id}`).getBoundingClientRect().x) + 0, id),
    { intervals: [30], message: id },
  )

for (const format of ["css", "tailwind", "html", "waapi", "gsap", "motion", "keyspring", "player", "react"]) {
  test(`${format} plays each clip on its trigger`, async ({ page }) => {
    await run(page, TRIGGERED, format)
    await left(page, "own").toBe(0)
    await page.mouse.move(50, 420)
    await left(page, "own").toBe(20)
    await page.mouse.move(50, 120)
    await left(page, "hover-child").toBe(20)
    await left(page, "own").toBe(0)

    await page.mouse.move(50, 220)
    await left(page, "hover-child").toBe(0)
    await left(page, "press-child").toBe(0)
    await page.mouse.down()
    await left(page, "press-child").toBe(20)
    await page.mouse.up()
    await left(page, "press-child").toBe(0)

    await page.locator(".focus").evaluate((element) => Object.assign(element, { tabIndex: 0 }))
    // Motion reacts only to a focus that came from the keyboard.
    await page.keyboard.press("Tab")
    await page.locator(".focus").focus()
    await left(page, "focus-child").toBe(20)
    await page.locator(".focus").blur()
    await left(page, "focus-child").toBe(0)

    // A style sheet cannot hear a click or see the viewport, and its notes ask for these classes.
    const needsClass = format === "css" || format === "tailwind"
    const toggle = (id, name) =>
      page.locator(`.${id}`).evaluate((element, name) => element.classList.toggle(name), name)
    for (const place of [20, 0]) {
      await (needsClass ? toggle("click", "play-click") : page.mouse.click(50, 320))
      await left(page, "click-child").toBe(place)
    }
    await left(page, "inView-child").toBe(0)
    await (needsClass ? toggle("inView", "play-in-view") : page.evaluate(() => scrollTo(0, 1000)))
    await left(page, "inView-child").toBe(20)

    // A quarter of the way from entering the viewport to leaving it.
    await page.evaluate(() => scrollTo(0, 3000 - innerHeight + (innerHeight + 50) / 4))
    await left(page, "scroll-child").toBe(25)
  })

  test(`${format} drops movement and keeps the fade when motion is reduced`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" })
    await run(
      page,
      documentOf(
        "Slow",
        [
          slide("box", 1000),
          track("box", "opacity", [
            [0, 0],
            [1000, 1],
          ]),
        ],
        {},
        [box("box", 0)],
      ),
      format,
    )
    await left(page, "box").toBe(20)
    expect(await page.locator(".box").evaluate((element) => +getComputedStyle(element).opacity)).toBeLessThan(
      0.5,
    )
  })
}

const SEVERAL_MOVES = documentOf(
  "Several moves",
  [
    track("one", "x", [
      [0, 0, "ease"],
      [400, 60],
      [1000, 40],
    ]),
    track("two", "x", [
      [0, 0],
      [500, 40],
    ]),
    track("two", "y", [
      [500, 0],
      [1000, 40],
    ]),
  ],
  { trigger: { type: "click", toggle: true, layer: "both" } },
  [box("both", 0, [box("one", 0), box("two", 0)])],
)

for (const format of ["css", "tailwind"]) {
  test(`${format} plays several moves of a held clip, and goes back smoothly @firefox`, async ({ page }) => {
    await run(page, SEVERAL_MOVES, format)
    const places = await page.evaluate(() => {
      const look = () =>
        [".one", ".two"].map((name) => Math.round(document.querySelector(name).getBoundingClientRect().x))
      const toggleAndSeek = (...times) => {
        look()
        document.querySelector(".both").classList.toggle("play-main")
        return times.map((time) => (seekAll(time), look()))
      }
      return [
        toggleAndSeek(400, 1001),
        toggleAndSeek(0, 500, 1001),
        toggleAndSeek(400),
        toggleAndSeek(0),
      ].flat()
    })
    // Halfway, `ease` has gone 80% of its way. Let go early, only keyframes jump, as their note says.
    expect(places).toEqual([
      [60, 32],
      [40, 40],
      [40, 40],
      [8, 20],
      [0, 0],
      [60, 32],
      [60, 0],
    ])
  })
}
