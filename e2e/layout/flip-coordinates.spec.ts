import { expect, test } from "../support/test.ts"
import { items, near, open } from "./driver.ts"
import { LIST, SOURCE } from "./flip-page.ts"

const SURROUNDINGS = {
  "a scaled parent": ["scale: 0.5; transform-origin: 30% 10%", ""],
  "a parent that the change transforms": ["", "outer.style.transform = 'translate(90px, 30px) scale(1.5)'"],
  "a page that the change scrolls": ["margin-top: 300px", "scrollTo(0, 200)"],
  "a scroller that the change scrolls": ["height: 130px; overflow: auto", "outer.scrollTop = 25"],
  "a fixed parent over a page that scrolls": ["position: fixed; top: 50px", "scrollTo(0, 500)"],
  "a sticky parent that comes to stick": ["position: sticky; top: 0; margin-top: 100px", "scrollTo(0, 500)"],
}

test("what happens around a list is not its movement @firefox", async ({ page }) => {
  for (const [name, [style, alsoDo]] of Object.entries(SURROUNDINGS)) {
    await open(
      page,
      `<div style="height: 3000px"><div id="outer" style="${style}">${LIST}</div></div>`,
      SOURCE,
    )
    const tops = await page.evaluate(async (alsoDo) => {
      const inList = () => [a, b, c, d].map((item) => ((box(item)[1] - box(list)[1]) * 160) / box(list)[3])
      flip(list, () => (list.insertBefore(c, a), new Function(alsoDo)()), linear)
      await settle()
      const start = inList()
      scrollBy(0, 20)
      await advance(500)
      return [start, inList()]
    }, alsoDo)
    expect(tops, name).toEqual(
      near([
        [0, 40, 80, 120],
        [20, 60, 40, 120],
      ]),
    )
  }
})

test("scrolling that a removal clamps is not movement", async ({ page }) => {
  await open(page, `<div id="outer" style="height: 100px; overflow: auto">${LIST}</div>`, SOURCE)
  const moved = await page.evaluate(async () => {
    outer.scrollTop = 60
    flip(list, () => d.remove(), { ...linear, leave: false })
    await settle()
    return [outer.scrollTop, animations().length]
  })
  expect(moved).toEqual([20, 0])
})

test("an element's own transforms stay in effect", async ({ page }) => {
  const transforms = [
    "transform: translate(-50%, -50%)",
    "translate: 30px 5px",
    "scale: 1.5",
    "scale: 2; translate: 9px",
    "transform-origin: 0 100%",
  ]
  for (const style of transforms) {
    await open(
      page,
      `<div id="root" style="padding: 200px"><div id="a" class="item" style="${style}"></div></div>`,
      SOURCE,
    )
    const [start, middle, end, jumped] = await page.evaluate(async () => {
      const start = box(a)
      const jumped = await jump(
        () =>
          flip(
            root,
            () => Object.assign(a.style, { width: "400px", height: "100px", marginLeft: "100px" }),
            linear,
          ),
        ["a"],
      )
      await advance(500)
      const middle = box(a)
      await film()
      return [start, middle, box(a), jumped]
    })
    expect([jumped, middle], style).toEqual(near([0, start.map((value, index) => (value + end[index]) / 2)]))
  }
})

const CONTAINERS = {
  table: `<table style="width: 500px; border-spacing: 4px"><tbody id="list">${[..."abc"].map((id) => `<tr id="${id}"><td id="${id}1">${id}</td><td id="${id}2" style="padding: 6px">some text</td></tr>`).join("")}</tbody></table>`,
  grid: `<div id="list" style="display: grid; grid-template-columns: 1fr 1fr; gap: 7px; position: relative">${items("abc")}</div>`,
  "flex row": `<div id="list" style="display: flex; justify-content: center; gap: 10px">${items("abc")}</div>`,
  "padded parent": `<style>.item { margin: 9px; padding: 3px }</style><div id="list" style="padding: 30px; border: 5px solid; margin: 20px">${items("abc")}</div>`,
  "right-to-left row": `<div id="list" dir="rtl" style="display: flex; padding: 10px">${items("abc")}</div>`,
  "scaled parent": `<div id="list" style="scale: 0.5">${items("abc")}</div>`,
}

for (const face of ["flip", "autoAnimate"]) {
  test(`with ${face}, a leaving element fades where it stood @firefox`, async ({ page }) => {
    for (const [name, html] of Object.entries(CONTAINERS)) {
      // Centred on a point that does not move as the list gets shorter.
      await open(
        page,
        `<style>#list { transform-origin: 50% 0 }</style>${html}`,
        `${SOURCE}\nexport { autoAnimate } from "keyspring/auto-animate"`,
      )
      const result = await page.evaluate(async (face) => {
        const leaver = b
        const parts = [b, ...b.children]
        const centers = () =>
          parts.map(box).flatMap(([x, y, width, height]) => [x + width / 2, y + height / 2])
        const before = centers()
        const size = box(b).slice(2)
        if (face === "autoAnimate") autoAnimate(list)
        const jumped = await jump(
          () => (face === "flip" ? flip(list, () => b.remove()) : b.remove()),
          ["a", "c"],
        )
        const resized = distance(size, box(b).slice(2))
        await advance(100)
        const fading = opacity(b) > 0 && opacity(b) < 1
        const drift = distance(before, centers())
        await film()
        return {
          worst: Math.max(jumped, resized, drift),
          fading,
          order: order(),
          left: animations().length,
          style: leaver.getAttribute("style"),
        }
      }, face)
      expect(result, name).toMatchObject({ fading: true, order: "a c", left: 0, style: null })
      // AutoAnimate measures in whole pixels, and its exit shrinks a row, and so moves its cells, by a fiftieth.
      expect(result.worst, name).toBeLessThan(face === "flip" ? 0.5 : name === "table" ? 4 : 1)
    }
  })
}

test("shadow roots and iframes are ordinary", async ({ page }) => {
  await open(
    page,
    `<div id="host" style="scale: 0.5"></div><iframe id="inner" style="margin-top: 2000px"></iframe>`,
    SOURCE,
  )
  const tops = await page.evaluate(async () => {
    const roots = [host.attachShadow({ mode: "open" }), inner.contentDocument]
    globalThis.otherRoots = roots
    const tops = []
    for (const root of roots) {
      ;(root.body ?? root).innerHTML =
        `<div><p style="height: 40px; margin: 0"></p><p style="height: 40px; margin: 0"></p></div>`
      const [first, second] = root.querySelectorAll("p")
      const before = box(first)[1]
      flip(first.parentElement, () => first.before(second), linear)
      await advance(500)
      tops.push(box(first)[1] - before)
    }
    return tops
  })
  expect(tops).toEqual(near([10, 20]))
})
