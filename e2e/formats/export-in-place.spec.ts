// Exports of the motion alone, on markup and styles that were written without the editor.
import { exportDocument } from "@/formats/export/export.ts"
import { importText } from "@/formats/import/import.ts"
import { spring, track } from "@/formats/testing/documents.ts"
import { expect, test } from "../support/test.ts"
import { openHarness } from "./support/cases.ts"
import { advance, librariesOf, openOnStoppedClock, placeExport } from "./support/formats.ts"
import { tailwind3Sheet, tailwindSheet, toCommonJs } from "./support/frameworks.ts"

const FORMATS = ["css", "tailwind", "waapi", "gsap", "motion", "keyspring", "react", "vue", "svelte"]

const move = (layer, property, from, to, ease, more) =>
  track(
    layer,
    property,
    [
      [0, from, ease],
      [1, to],
    ],
    more,
  )
const documentWith = (layers, ...clips) => ({
  version: 1,
  name: "In place",
  layers,
  clips: clips.map((clip, index) => ({ name: `clip-${index}`, ...clip })),
})
const box = (id, style, children) => ({ id, type: "box", style, children })

/** Expects the centre and the size of an element, within half a pixel. */
async function expectBox(page, selector, expected) {
  const found = await page.evaluate((selector) => {
    const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect()
    return [x + width / 2, y + height / 2, width, height]
  }, selector)
  expect(found.slice(0, expected.length), selector).toEqual(
    expected.map((number) => expect.closeTo(number, 0)),
  )
}

const styleOf = (page, selector, name, pseudoElement) =>
  page.evaluate(
    ([selector, name, pseudoElement]) =>
      getComputedStyle(document.querySelector(selector), pseudoElement)[name],
    [selector, name, pseudoElement],
  )

async function open(page, document, format, place) {
  await openOnStoppedClock(page, ...librariesOf(format))
  await placeExport(page, document, format, place)
  await advance(page, 0)
}

const DIALOG = `<div class="dialog fixed left-1/2 top-1/2 h-20 w-40 -translate-x-1/2 -translate-y-1/2 bg-black transition-colors"><b class="badge m-auto block h-4 w-20 rotate-90 bg-white"></b></div>`
const RISE = {
  tracks: [move("dialog", "y", 40, 0), move("dialog", "scale", 0.5, 1), move("badge", "rotate", 0, 180)],
}
const CLASSES = [...DIALOG.matchAll(/class="(.*?)"/g)].flatMap(([, names]) => names.split(" "))

async function expectRising(page) {
  await advance(page, 0.5)
  await expectBox(page, ".dialog", [720, 470, 120, 60])
  // Its own quarter turn and half of the clip's half turn make it lie flat.
  await expectBox(page, ".badge", [720, 446, 60, 12])
  await advance(page, 1)
  await expectBox(page, ".dialog", [720, 450, 160, 80])
}

for (const [version, sheetOf] of [
  [3, () => tailwind3Sheet(DIALOG)],
  [4, () => tailwindSheet("", CLASSES, true)],
]) {
  for (const format of FORMATS) {
    test(`${format} keeps the transforms of pasted Tailwind ${version} markup`, async ({ page }) => {
      const sheet = await sheetOf()
      // The importer compiles classes as Tailwind 4 does, so the older one's sheet is pasted too.
      const { layers } = (await importText(version === 3 ? `${DIALOG}<style>${sheet}</style>` : DIALOG))
        .document
      await open(page, documentWith(layers, RISE), format, { html: DIALOG, sheet })
      await expectRising(page)
    })
  }

  test(`the additive form and the runtime keep Tailwind ${version} transforms that they were not told of`, async ({
    page,
  }) => {
    const place = { html: DIALOG, sheet: await sheetOf(), options: { additive: true } }
    for (const format of ["css", "tailwind", "waapi", "vue", "svelte", "keyspring", "react"]) {
      await test.step(format, async () => {
        await open(page, documentWith(undefined, RISE), format, place)
        await expectRising(page)
      })
    }
  })
}

const PAGE = {
  html: `<div class="bar"></div>
    <div class="room"><div class="door"></div></div>
    <p class="line"><span class="word">hello</span></p>
    <svg width="200" height="200" viewBox="0 0 100 100"><rect class="hand" x="40" y="40" width="30" height="10"/></svg>
    <h1 class="title">Two words</h1>
    <div class="centred"></div>`,
  sheet: `.bar, .room, .line, svg, .title, .centred { position: absolute; margin: 0 }
    .bar { left: 0; top: 0; width: 20px; height: 100px }
    .room { left: 100px; top: 0; width: 100px; height: 100px }
    .door { height: 100px }
    .line { left: 300px; top: 0; font: 20px/20px monospace }
    svg { left: 0; top: 200px }
    .title { left: 300px; top: 200px; font: 20px/20px monospace }
    .centred { left: 600px; top: 300px; width: 100px; height: 60px; transform: translate(-50%, -50%) }`,
}

const part = (id, style) => ({ id, type: "box", selector: `.${id}`, style })
const node = (tag, layer, attributes, children) => ({
  tag,
  layer,
  attributes: { class: layer, ...attributes },
  children,
})

const NEEDS = documentWith(
  [
    box("bar", { transformOrigin: "50% 100%" }),
    box("room", { perspective: 200 }, [box("door")]),
    {
      id: "pasted",
      type: "markup",
      nodes: [
        { tag: "p", attributes: { class: "line" }, children: [node("span", "word", {}, ["hello"])] },
        {
          tag: "svg",
          attributes: { width: "200", height: "200", viewBox: "0 0 100 100" },
          children: [node("rect", "hand", { x: "40", y: "40", width: "30", height: "10" })],
        },
      ],
      children: [
        part("word", { display: "inline-block" }),
        part("hand", { transformBox: "fill-box", transformOrigin: "50% 50%" }),
      ],
    },
    { id: "title", type: "text", text: "Two words" },
    box("centred", { transform: "translate(-50%, -50%)" }),
  ],
  {
    tracks: [
      move("bar", "scaleY", 1, 0.5),
      move("door", "z", 0, -200),
      move("word", "rotate", 0, 90),
      move("hand", "rotate", 0, 90),
      move("title", "y", 0, 30, undefined, { each: 0.1, by: "words" }),
      move("centred", "scale", 1, 0.5),
    ],
  },
)

for (const format of FORMATS) {
  test(`${format} carries what the motion depends on`, async ({ page }) => {
    // A style sheet cannot wrap words, and asks the user to.
    const wrapped = PAGE.html.replace("Two words", "<span data-word>Two</span> <span data-word>words</span>")
    await open(page, NEEDS, format, { ...PAGE, html: /css|tailwind/.test(format) ? wrapped : PAGE.html })
    const { width } = await page.locator(".word").evaluate((word) => word.getBoundingClientRect().toJSON())
    await advance(page, 2)
    await expectBox(page, ".bar", [10, 75, 20, 50])
    await expectBox(page, ".door", [150, 50, 50, 50])
    await expectBox(page, ".word", [300 + width / 2, 10, 20, width])
    await expectBox(page, ".hand", [110, 290, 20, 60])
    await expectBox(page, ".centred", [600, 300, 50, 30])
    await expectBox(page, ".title [data-word]", [300 + (width * 3) / 10, 240])
  })
}

const BUTTON = {
  html: '<div class="button"><div class="spinner"></div></div>',
  sheet: ".button { position: absolute; width: 160px; height: 48px } .spinner { width: 40px; height: 10px }",
}
const BUTTON_LAYERS = [box("button", {}, [box("spinner")])]
const CLICK = { type: "click", layer: "button" }

/** A style sheet cannot hear a click, and its notes ask for these classes. */
function click(page, format, ...classes) {
  return page.evaluate(
    ([isSheet, classes]) => {
      const button = document.querySelector(".button")
      if (isSheet) for (const name of classes) button.classList.toggle(name)
      else button.click()
    },
    [/css|tailwind/.test(format), classes],
  )
}

for (const format of FORMATS) {
  test(`${format} plays several clips on one element together`, async ({ page }) => {
    const together = documentWith(
      BUTTON_LAYERS,
      { trigger: CLICK, tracks: [move("button", "width", 160, 60), move("button", "x", 0, 100)] },
      { trigger: CLICK, repeat: "infinite", tracks: [move("spinner", "rotate", 0, 180)] },
      { trigger: CLICK, tracks: [move("button", "color", "#000000", "#00c800"), move("button", "y", 0, 60)] },
    )
    await open(page, together, format, BUTTON)
    await click(page, format, "play-clip-0", "play-clip-1", "play-clip-2")
    await advance(page, 0.5)
    await expectBox(page, ".button", [105, 54, 110, 48])
    await expectBox(page, ".spinner", [70, 35, 10, 40])
    expect(await styleOf(page, ".button", "color")).toBe("rgb(0, 100, 0)")
  })

  test(`${format} sends a toggle back on its spring`, async ({ page }) => {
    const tracks = [move("button", "x", 0, 100, spring(100, 10))]
    await open(
      page,
      documentWith(BUTTON_LAYERS, { trigger: { ...CLICK, toggle: true }, tracks }),
      format,
      BUTTON,
    )
    await click(page, format, "play-clip-0")
    await advance(page, 3)
    await click(page, format, "play-clip-0")
    // A spring of 100 and 10 first turns after π / √75 seconds, having passed its end by e^(−5t) of its travel.
    await advance(page, 0.363)
    await expectBox(page, ".button", [80 - 100 * Math.exp(-5 * 0.363)])
    await click(page, format, "play-clip-0")
    await advance(page, 0)
    await expectBox(page, ".button", [80 - 100 * Math.exp(-5 * 0.363)])
    await advance(page, 3)
    await expectBox(page, ".button", [180])
  })

  test(`${format} hides nothing when motion is reduced`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" })
    const visit = [
      [0, 500, spring(340, 24)],
      [0.4, 0],
      [2.5, 0, "ease-in"],
      [2.8, 500],
    ]
    const calm = documentWith(
      [...BUTTON_LAYERS, box("hero")],
      { tracks: [track("button", "y", visit)] },
      { repeat: "infinite", tracks: [move("spinner", "x", 0, -400), move("spinner", "opacity", 0, 1)] },
      { trigger: { type: "scroll" }, tracks: [move("hero", "x", -300, 300), move("hero", "opacity", 1, 0)] },
    )
    const sheet = `${BUTTON.sheet} .hero { width: 100px; height: 3000px }`
    await open(page, calm, format, { html: `${BUTTON.html}<div class="hero"></div>`, sheet })
    for (const seconds of [0.05, 2.2]) {
      await advance(page, seconds)
      await expectBox(page, ".spinner", [20, 5])
      await expectBox(page, ".hero", [50])
    }
    expect(+(await styleOf(page, ".spinner", "opacity"))).toBeCloseTo(0.25, 2)
    expect(await styleOf(page, ".hero", "opacity")).toBe("1")
    await advance(page, 1)
    await expectBox(page, ".button", [80, 524])
  })
}

const SWITCH = {
  html: '<label class="switch"><input type="checkbox"><span class="slider"></span></label>',
  sheet: `.slider::before { content: ""; position: absolute; left: 0; width: 20px; height: 20px; transition: left 1s linear }
    input:checked + .slider::before { left: 40px }`,
}

for (const format of FORMATS) {
  test(`${format} moves a pseudo-element while a condition holds`, async ({ page }) => {
    const { document } = await importText(`<style>${SWITCH.sheet}</style>${SWITCH.html}`)
    // The user removes their transition, as the export asks. Without their state rule, only the export can move it.
    const sheet = SWITCH.sheet.replace(/; transition.*linear|input:checked.*/g, "")
    await open(page, document, format, { html: SWITCH.html, sheet })
    for (const places of [
      [10, 40],
      [30, 0],
    ]) {
      await page.evaluate(() => document.querySelector("input").click())
      for (const [index, seconds] of [0.25, 1].entries()) {
        await advance(page, seconds)
        expect(parseFloat(await styleOf(page, ".slider", "left", "::before"))).toBeCloseTo(places[index], 0)
      }
    }
  })
}

for (const format of ["css", "waapi", "gsap", "keyspring"]) {
  test(`two copies of ${format} with its look each answer to their own click`, async ({ page }) => {
    const layers = [
      box("knob", { left: 0, top: 0, width: 20, height: 20 }),
      box("button", { left: 0, top: 20, width: 20, height: 20 }),
    ]
    const toggle = documentWith(layers, {
      trigger: { ...CLICK, toggle: true },
      tracks: [move("knob", "x", 0, 50)],
    })
    const [html, css, script] = exportDocument(toggle, format, { look: true }).pieces.map(({ code }) => code)
    await openOnStoppedClock(page, ...librariesOf(format))
    await page.evaluate(
      ([copy, script]) => {
        for (let count = 0; count < 2; count++) {
          document.body.insertAdjacentHTML("beforeend", copy)
          evaluateModule(script, modules)
        }
      },
      [`${html}<style>${css}</style>`, await toCommonJs(script)],
    )
    await page.mouse.click(10, 30)
    await advance(page, 2)
    const places = await page
      .locator("[class$=knob]")
      .evaluateAll((knobs) => knobs.map((knob) => knob.getBoundingClientRect().x))
    expect(places).toEqual([50, 0])
  })
}

for (const format of ["css", "waapi", "gsap", "motion"]) {
  test(`${format} follows the scroll, or rests where it can be seen @firefox`, async ({ page }) => {
    const tracks = [move("box", "x", 0, 400), move("box", "opacity", 1, 0)]
    // No style sheet can follow the page from inside a wrapper that hides its overflow.
    const overflow = format === "css" ? "clip" : "hidden"
    const sheet = `main { overflow-x: ${overflow}; padding: 1000px 0 1600px } .box { width: 40px; height: 100px }`
    await openHarness(page, ...librariesOf(format))
    await placeExport(page, documentWith([box("box")], { trigger: { type: "scroll" }, tracks }), format, {
      html: '<div class="box"></div>',
      sheet,
    })
    const follows =
      format !== "css" || (await page.evaluate(() => CSS.supports("animation-timeline: view()")))
    const look = () =>
      page
        .locator(".box")
        .evaluate((box) => [Math.round(box.getBoundingClientRect().x), +getComputedStyle(box).opacity])
    for (const progress of [0, 0.25, 0.75]) {
      await page.evaluate(
        (progress) => scrollTo(0, 1000 - innerHeight + progress * (innerHeight + 100)),
        progress,
      )
      await expect.poll(look).toEqual(follows ? [400 * progress, expect.closeTo(1 - progress, 2)] : [0, 1])
    }
    if (!follows) expect(await page.evaluate(() => document.getAnimations().length)).toBe(0)
  })
}
