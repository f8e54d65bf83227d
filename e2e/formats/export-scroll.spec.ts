import { differenceOf, isWithinPromise } from "@/components/code/difference.ts"
import { PRESETS } from "@/presets/index.ts"
import { expect, test } from "../support/test.ts"
import { openHarness } from "./support/cases.ts"
import { CODE_FORMATS, measureComponents, mountComponents } from "./support/components.ts"
import { librariesOf } from "./support/formats.ts"

const [VIEWPORT, TOP, HEIGHT, PAGE] = [600, 700, 200, 2600]
const POSITIONS = Array.from({ length: 20 }, (_, step) => 37 + step * 101)

/** Each range, with the scroll positions at which it starts and ends for a layer of 200 px, 700 px down the page. */
const RANGES = [
  [{}, 100, 900],
  [{ start: "top top", end: "bottom top" }, 700, 900],
  [{ start: "top bottom", end: "center center" }, 100, 500],
  [{ start: "25% 80%", end: "bottom top+=40" }, 270, 860],
  [{ start: "top 90%", end: "+=450" }, 160, 610],
  [{ source: "page", start: "10% top", end: "bottom 150%" }, 260, 1700],
  [{ start: "top top", end: "+=150%", pin: true }, 700, 1600],
  [{ start: "center center", end: "bottom top", pin: true }, 500, 900],
]

const keyframes = [
  { time: 0, value: 0 },
  { time: 1, value: 200 },
]
const DOCUMENTS = [
  ...RANGES.map(([range], index) => ({
    version: 1,
    name: `Range ${index}`,
    layers: [
      {
        id: "card",
        type: "box",
        style: { left: 0, top: 0, width: 260, height: HEIGHT, backgroundColor: "#dddddd" },
        children: [
          {
            id: "dot",
            type: "box",
            style: { left: 0, top: 0, width: 40, height: 40, backgroundColor: "#5b5ff0" },
          },
        ],
      },
    ],
    clips: [
      {
        name: "scrub",
        trigger: { type: "scroll", layer: "card", ...range },
        tracks: [{ layer: "dot", property: "x", keyframes }],
      },
    ],
  })),
  PRESETS.Scroll.find(({ name }) => name === "Pinned story"),
]

async function scrollThrough(page, format) {
  await page.setViewportSize({ width: 2800, height: VIEWPORT })
  await openHarness(page, ...librariesOf(format))
  await page.evaluate((height) => (document.documentElement.style.height = `${height}px`), PAGE)
  await mountComponents(page, format, DOCUMENTS, (index) => `left: ${index * 280}px; top: ${TOP}px`)
  const frames = []
  for (const position of POSITIONS) {
    await page.evaluate(async (position) => {
      scrollTo(0, position)
      for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
    }, position)
    frames.push(await measureComponents(page))
  }
  // The root of a component is as long as its pin, except where a library makes the room itself.
  return DOCUMENTS.map((_, index) => frames.map((frame) => frame[index].slice(1)))
}

let preview

test("the runtime starts, ends and pins each range where it says", async ({ page }) => {
  preview = await scrollThrough(page, "keyspring")
  RANGES.forEach(([range, start, end], index) =>
    POSITIONS.forEach((position, step) => {
      const [card, dot] = preview[index][step]
      const passed = Math.min(Math.max(position - start, 0), end - start)
      const place = `${JSON.stringify(range)} at ${position}`
      expect(dot.edges[0], place).toBeCloseTo((200 * passed) / (end - start), 1)
      expect(card.edges[1], place).toBeCloseTo(range.pin ? passed : 0, 1)
    }),
  )
})

for (const format of CODE_FORMATS.filter((id) => id !== "keyspring")) {
  test(`ranges and pins in ${format} match the runtime at 20 scroll positions`, async ({ page }) => {
    preview ??= await scrollThrough(page, "keyspring")
    const shown = await scrollThrough(page, format)
    const differences = DOCUMENTS.map(({ name }, index) => ({
      name,
      ...differenceOf(preview[index], shown[index]),
    }))
    if (process.env.KEYSPRING_REPORT)
      console.log(format, Math.max(...differences.map(({ pixels }) => pixels)))
    expect(differences.filter((each) => !isWithinPromise(each)).map((each) => JSON.stringify(each))).toEqual(
      [],
    )
  })
}
