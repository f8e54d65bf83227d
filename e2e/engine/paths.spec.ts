import { renderScene } from "@/formats/scene/html.ts"
import { documentOf, track } from "@/formats/testing/documents.ts"
import { ALONG_DOCUMENTS, ARC, RING, SQUARE, STAR } from "@/formats/testing/path-documents.ts"
import { countPixels, photograph } from "../formats/support/pixels.ts"
import { openBlankPage } from "../support/blank-page.ts"
import { expect, test } from "../support/test.ts"

test("a layer is where the browser's own geometry puts it on its path @firefox", async ({ page }) => {
  await openBlankPage(page, `<svg><path d="${ARC}"/></svg><div data-layer="ball"></div>`)
  const worst = await page.evaluate(
    (documents) => {
      const [path, ball] = document.querySelectorAll("path, div")
      const length = path.getTotalLength()
      const errors = { pixels: 0, degrees: 0, furthest: 0 }
      for (const animation of documents) {
        const controls = keyspring.play(animation, document.body, { autoplay: false })
        for (let time = 0; time < 1.5; time += 0.013) {
          controls.time = time
          const distance = keyspring.sample(animation, time).ball.along * length
          const within = Math.min(Math.max(distance, 0.25), length - 0.25)
          const [before, on, after] = [-0.25, 0, 0.25].map((step) => path.getPointAtLength(within + step))
          const angle = Math.atan2(after.y - before.y, after.x - before.x)
          const beyond = distance - within
          const { translate, rotate } = getComputedStyle(ball)
          const [x, y = 0] = translate.split(" ").map(parseFloat)
          const miss = Math.hypot(on.x + beyond * Math.cos(angle) - x, on.y + beyond * Math.sin(angle) - y)
          errors.pixels = Math.max(errors.pixels, miss)
          errors.degrees = Math.max(errors.degrees, Math.abs(parseFloat(rotate) - (angle * 180) / Math.PI))
          errors.furthest = Math.max(errors.furthest, beyond)
        }
        controls.cancel()
      }
      return errors
    },
    ALONG_DOCUMENTS.slice(0, 2),
  )
  if (process.env.KEYSPRING_REPORT) console.log(worst)
  expect(worst.furthest).toBeGreaterThan(50)
  expect(worst.pixels).toBeLessThan(0.5)
  expect(worst.degrees).toBeLessThan(0.5)
})

const pathLayer = (id, d, left, style) => ({ id, type: "path", d, style: { left, top: 20, ...style } })

async function show(page, animation) {
  await openBlankPage(page, `<main style="position: relative">${renderScene(animation).html}</main>`)
  await page.evaluate((animation) => {
    window.controls = keyspring.play(animation, document.body, { autoplay: false })
  }, animation)
}

test("a stroke that is trimmed to nothing leaves no dot", async ({ page }) => {
  const stroke = { fill: "none", stroke: "black", strokeWidth: 12, strokeLinecap: "round" }
  const there = (layer, property, nothing, all) =>
    track(layer, property, [
      [0, nothing],
      [1, all],
      [2, nothing],
    ])
  const tracks = [
    there("a", "pathLength", 0, 1),
    there("b", "trimEnd", 0, 1),
    there("c", "trimStart", 1, 0),
    there("d", "trimStart", 0.5, 0),
    there("d", "trimEnd", 0.5, 1),
    there("d", "trimOffset", 0, 0.5),
  ]
  const layers = [..."abcd"].map((id, index) => pathLayer(id, "M0 0 H60", 20 + 100 * index, stroke))
  const still = pathLayer("e", "M0 0 H60", 420, { ...stroke, trimEnd: 0 })
  await show(page, documentOf("dots", tracks, {}, [...layers, still]))
  const inkAt = async (time) => {
    await page.evaluate((time) => (controls.time = time), time)
    const picture = await photograph(page)
    return countPixels(picture, picture, { x: 0, y: 0, width: 520, height: 40 }).inked
  }
  expect([await inkAt(0), await inkAt(2)]).toEqual([0, 0])
  // Four strokes of 60 by 12, each with two half discs.
  expect((await inkAt(1)) / 4).toBeGreaterThan(60 * 12 + 100)
})

test("unlike shapes morph, and keep their outlines at their keys @firefox", async ({ page }) => {
  const shapes = [SQUARE, STAR, RING, SQUARE]
  const rows = shapes.map((d, time) => [time, d])
  await show(page, documentOf("morph", [track("a", "d", rows)], {}, [pathLayer("a", SQUARE, 0)]))
  const { misses, steps } = await page.evaluate((shapes) => {
    const context = document.createElement("canvas").getContext("2d")
    const grid = Array.from({ length: 2500 }, (_, cell) => [
      (cell % 50) * 2 + 1.1,
      Math.floor(cell / 50) * 2 + 1.3,
    ])
    const cover = (d) => grid.map((point) => context.isPointInPath(new Path2D(d), ...point))
    const shownAt = (time) => {
      controls.time = time
      return cover(getComputedStyle(document.querySelector("path")).d.slice(6, -2))
    }
    const unlike = (one, other) => one.filter((inside, cell) => inside !== other[cell]).length
    return {
      misses: shapes.map((d, time) => unlike(shownAt(time), cover(d))),
      steps: Array.from({ length: 30 }, (_, step) => unlike(shownAt(step / 10), shownAt((step + 1) / 10))),
    }
  }, shapes)
  expect(Math.max(...misses)).toBeLessThan(5)
  expect(Math.min(...steps)).toBeGreaterThan(20)
  expect(Math.max(...steps)).toBeLessThan(400)
})
