import { SCENE_GROUPS } from "@/components/playground/scene-list.ts"
import { expect, test } from "../support/test.ts"
import { openScene, pull, sceneFrame } from "./driver.ts"

const click = (name) => (frame) => frame.getByText(name, { exact: true }).first().click()

/** Scrolls by the wheel, a notch at a time. */
const scrollDown = async (frame, page) => {
  await page.locator("iframe").hover()
  for (let notch = 1; notch <= 4; notch++) {
    await page.mouse.wheel(0, 150)
    await expect.poll(() => frame.locator("html").evaluate(() => scrollY)).toBeGreaterThan(notch * 150 - 2)
    await frame
      .locator("html")
      .evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
  }
}

/** For each scene: what a user does, the element that it moves, and the style in which that shows. */
const PLAYS = {
  list: [click("Warm only"), '[aria-label="Remove hue 60"]', "transform"],
  accordion: [click("Is there a shop?"), "section:last-of-type", "height"],
  modal: [click("Old quarry"), "[role=dialog]", "transform"],
  tabs: [click("Year"), "i", "transform"],
  "view-transition": [click("Mars"), "::view-transition-group(globe)", "transform"],
  toasts: [click("Notify"), "article:nth-child(3)", "scale"],
  menu: [click("Sort: Newest"), "li:last-child", "translate"],
  "hover-press": [
    (frame) => frame.getByRole("button", { name: "Like" }).hover(),
    "[aria-label=Like]",
    "scale",
  ],
  drag: [(frame, page) => pull(page, frame.getByText("You"), 150, 100), ".self", "translate"],
  swipe: [
    (frame, page) => pull(page, frame.getByText("Library"), 150, 0).then(() => page.mouse.up()),
    "li:nth-child(2)",
    "height",
  ],
  reorder: [
    (frame, page) => pull(page, frame.getByText("First light"), 0, 75),
    "li:first-child",
    "transform",
  ],
  parallax: [scrollDown, ".progress", "transform"],
  reveal: [scrollDown, "section:nth-of-type(6) div", "opacity"],
  stack: [scrollDown, "article", "transform"],
  gallery: [scrollDown, ".strip", "translate"],
  "smooth-scroll": [click("Cloth"), "#Cloth", "top"],
  text: [click("Replay"), ".word:last-child span", "translate"],
  svg: [click("2025"), ".line", "d"],
  cursor: [(frame, page) => pull(page, frame.getByText("Harbour"), 150, 60), ".ring", "translate"],
  ticker: [click("Empty it"), ".total [aria-hidden] > :nth-last-child(3) [style*=absolute]", "translate"],
  wiggle: [(frame) => click("Done")(frame).then(() => click("Edit")(frame)), "figure", "rotate"],
}

/** Collects, in every frame from now on, the values that a style takes. `top` is the place on screen. */
function watch(_, [selector, property]) {
  window.seen = new Set()
  const look = () => {
    const isPseudo = selector.startsWith("::")
    const element = isPseudo ? document.documentElement : document.querySelector(selector)
    if (element) {
      const style =
        property === "top"
          ? element.getBoundingClientRect()
          : getComputedStyle(element, isPseudo ? selector : null)
      seen.add(style[property])
    }
    requestAnimationFrame(look)
  }
  look()
}

for (const [group, scenes] of Object.entries(SCENE_GROUPS)) {
  test(`the ${group} scenes move when they are used`, async ({ page }) => {
    await page.goto("/playground")
    await sceneFrame(page, "List and grid")
    // Slow motion leaves even a busy machine frames enough to see.
    await page.getByRole("switch", { name: "Slow motion" }).click()
    for (const { id, title } of scenes) {
      await test.step(title, async () => {
        const [act, ...watched] = PLAYS[id]
        const frame = await openScene(page, title)
        await frame.locator("html").evaluate(watch, watched)
        await act(frame, page)
        await expect
          .poll(() => frame.locator("html").evaluate(() => seen.size), { message: title })
          .toBeGreaterThan(3)
        await page.mouse.up()
        await expect(page.getByRole("main").getByRole("alert")).toHaveCount(0)
      })
    }
  })
}
