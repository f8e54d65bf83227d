import { expect, test } from "../support/test.ts"
import { near, openRuntime } from "./support/pages.ts"

const BOX = '<div class="box"></div>'

test("values of every kind show what the browser shows for them @firefox", async ({ page }) => {
  await openRuntime(
    page,
    `<style>:root { --brand: oklch(0.7 0.2 30); --gap: 40px }</style><div style="width: 400px">${BOX}${BOX}</div>`,
  )
  const cases = {
    backgroundColor: [
      ["rgba(255, 0, 0, 0)", "hsl(120 100% 25%)"],
      ["rebeccapurple", "var(--brand)"],
      ["#0f08", "lab(50 40 -30)"],
    ],
    width: [
      ["100px", "50%"],
      ["2rem", "calc(100% - 20px)"],
      ["10px", "var(--gap)"],
    ],
    boxShadow: [["none", "0 10px 20px red"]],
    filter: [["blur(0px)", "blur(8px) brightness(2)"]],
    clipPath: [
      ["inset(0%)", "inset(10% 40%)"],
      ["circle(10%)", "polygon(0 0, 100% 0, 0 100%)"],
    ],
    transform: [["rotate(0deg)", "translateX(50px) scale(2)"]],
  }
  const results = await page.evaluate((cases) => {
    const [ours, native] = document.querySelectorAll(".box")
    return Object.entries(cases).flatMap(([property, pairs]) =>
      pairs.flatMap((pair) =>
        [0.25, 0.75].map((time) => {
          const controls = animate(
            ours,
            { [property]: pair },
            { duration: 1, ease: "linear", autoplay: false },
          )
          const reference = native.animate({ [property]: pair }, 1000)
          controls.time = time
          reference.currentTime = time * 1000
          const shown = [ours, native].map((element) =>
            getComputedStyle(element)[property].replace(/(\.\d\d)\d+/g, "$1"),
          )
          controls.cancel()
          reference.cancel()
          return shown
        }),
      ),
    )
  }, cases)
  for (const [ours, native] of results) expect(ours).toBe(native)

  const shadow = await page.evaluate(() => {
    animate(".box", { boxShadow: "0 8px 20px red" }, { duration: 1, ease: "linear", autoplay: false }).time =
      0.25
    return css(".box", "boxShadow")
  })
  expect(shadow).toBe("rgba(255, 0, 0, 0.25) 0px 2px 5px 0px")

  const respelled = await page.evaluate(() => {
    const values = { "border-radius": [0, 20], WebkitMaskSize: ["20px 20px", "40px 60px"] }
    animate(".box", values, { duration: 1, ease: "linear", autoplay: false }).time = 0.5
    return [css(".box", "borderRadius"), css(".box", "maskSize")]
  })
  expect(respelled).toEqual(["10px", "30px 40px"])

  const gradient = await page.evaluate(() => {
    const backgroundImage = ["linear-gradient(0deg, black, white)", "linear-gradient(90deg, white, white)"]
    animate(".box", { backgroundImage }, { duration: 1, ease: "linear", autoplay: false }).time = 0.5
    return css(".box", "backgroundImage")
  })
  expect(gradient).toBe("linear-gradient(45deg, rgb(128, 128, 128), rgb(255, 255, 255))")
})

test("auto sizes respect box-sizing, keep the scroll position and end as auto @firefox", async ({ page }) => {
  const panel = (sizing) =>
    `<div id="${sizing}" style="box-sizing: ${sizing}; padding: 10px; height: 3000px">${BOX}</div>`
  await openRuntime(page, panel("content-box") + panel("border-box"))
  const result = await page.evaluate(() => {
    scrollTo(0, 4000)
    const controls = animate("[id]", { height: "auto" }, { duration: 1, ease: "linear", autoplay: false })
    const { scrollY } = window
    const heights = () => [box("#content-box").height, box("#border-box").height]
    controls.time = 0.5
    const halfway = heights()
    controls.complete()
    return { scrollY, halfway, end: heights(), inline: $("#border-box").style.height }
  })
  expect(result).toEqual({ scrollY: 4000, halfway: [1570, 1560], end: [120, 120], inline: "auto" })
})

test("SVG draws, morphs, turns about its centre and animates attributes @firefox", async ({ page }) => {
  await openRuntime(
    page,
    '<svg width="200" height="200"><path d="M0 0 L100 0" stroke="red"/><line x2="10"/><rect x="50" y="50" width="40" height="20"/></svg>',
  )
  const result = await page.evaluate(async () => {
    const options = { duration: 1, ease: "linear", autoplay: false }
    const all = [
      animate("path", { pathLength: [0, 1], pathOffset: 0.5, d: "M0 0 L200 100" }, options),
      animate("line", { x2: 110 }, options),
      animate("rect", { rotate: 180, attrX: 70 }, options),
    ]
    for (const controls of all) controls.time = 0.5
    await nextFrame()
    const attribute = (selector, name) => $(selector).getAttribute(name)
    return {
      stroke: [
        attribute("path", "pathLength"),
        css("path", "strokeDasharray"),
        css("path", "strokeDashoffset"),
      ],
      attributes: [attribute("path", "d"), attribute("line", "x2")],
      rect: box("rect"),
    }
  })
  expect(result).toEqual({
    stroke: ["1", "0.5px, 1px", "-0.25px"],
    attributes: ["M 0 0 L 150 50", "60"],
    rect: near({ x: 70, y: 40, width: 20, height: 40 }),
  })
})

test("matchPaths keeps each outline as the browser draws it, and makes unlike paths morph", async ({
  page,
}) => {
  await openRuntime(page, '<svg><path id="given"/><path id="matched"/></svg>')
  const { strays, halfway } = await page.evaluate(async () => {
    const paths = [
      "M10 10h40v30H20L10 10z",
      "m5 50c10-40 30-40 40 0s30 40 40 0S90 0 95 5",
      "M5 50Q25 0 45 50t40 0T95 90l-5-5t-9-9",
      "M20 50a30 20 25 1 0 40-10A5 5 0 0190 40a-20 30 0 0 0-9 9a9 9 0 11-5 5a0 5 0 0 0 5 5",
    ]
    const pointOn = (path, part) => path.getPointAtLength(part * path.getTotalLength())
    const strays = matchPaths(paths).map((path, index) => {
      given.setAttribute("d", paths[index])
      matched.setAttribute("d", path)
      const gaps = Array.from({ length: 51 }, (_, step) => {
        const [a, b] = [given, matched].map((element) => pointOn(element, step / 50))
        return Math.hypot(a.x - b.x, a.y - b.y)
      })
      return Math.max(...gaps)
    })
    const d = matchPaths(["M0 0H40V40H0Z", "m20 50a30 30 0 0 1 60 0a30 30 0 0 1-60 0z"])
    animate(matched, { d }, { duration: 1, ease: "linear", autoplay: false }).time = 0.5
    await nextFrame()
    return { strays, halfway: [0, 1].map((axis) => pointOn(matched, 0)["xy"[axis]]) }
  })
  for (const stray of strays) expect(stray).toBeLessThan(0.1)
  expect(halfway).toEqual([10, 25])
})
