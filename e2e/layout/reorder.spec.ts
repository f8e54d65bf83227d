import { expect, test } from "../support/test.ts"
import { near, openReact } from "./driver.ts"

const SOURCE = `
  import { Reorder } from "keyspring/react"
  import { h, render, useState } from "./e2e/layout/react-root.ts"
  function List({ ids, ...props }) {
    const [values, onReorder] = useState([...ids])
    const item = (id) => h(Reorder.Item, { id, key: id, value: id, as: props.as, dragTransition: { bounceStiffness: 2000, bounceDamping: 90 } }, id)
    return h(Reorder.Group, { id: "list", values, onReorder, ...props }, values.map(item))
  }
  export const show = (props, style) => render(h("div", { id: "outer", style }, h(List, props)))`

const MANY = [..."abcdefghijklmnopqrstuvwxyz0123456789"].map((letter) => `i${letter}`)
const read = (page, expression) => expect.poll(() => page.evaluate(expression))

async function drag(page, from, to) {
  await page.mouse.move(...from)
  await page.mouse.down()
  await page.mouse.move(...to, { steps: 5 })
}

test("a dragged item stays under the pointer as it passes others in a scaled parent, and settles @firefox", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  await page.evaluate(() =>
    show({ ids: "abcd" }, { scale: "2", transformOrigin: "0 0", paddingTop: 50, height: 300 }),
  )
  await drag(page, [100, 140], [100, 290])
  await read(page, "order()").toBe("b c a d")
  await read(page, "[box(a)[1], getComputedStyle(a).zIndex]").toEqual([near(250), "1"])
  await page.mouse.up()
  await read(page, "[[b, c, a, d].map((item) => box(item)[1]), animations().length]").toEqual([
    [100, 180, 260, 340],
    0,
  ])
})

test("a row from right to left is found to be one, and reordered by pointer and by keys", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  await page.evaluate(() =>
    show({ ids: "abc", as: "div", dir: "rtl", style: { display: "flex", width: 600 } }),
  )
  await drag(page, [500, 20], [370, 20])
  await read(page, "order()").toBe("b a c")
  await page.mouse.up()
  await page.locator("div#b").press("ArrowLeft")
  await read(page, "order()").toBe("a b c")
})

test("in a grid an item goes along its row and into others", async ({ page }) => {
  await openReact(page, SOURCE)
  await page.evaluate(() => show({ ids: "abcdef", style: { display: "flex", flexWrap: "wrap", width: 600 } }))
  await drag(page, [100, 20], [230, 20])
  await read(page, "order()").toBe("b a c d e f")
  await page.mouse.move(480, 62)
  await read(page, "[order(), box(a).slice(0, 2)]").toEqual(["b c d e f a", near([380, 42])])
})

test("the keyboard moves an item, says where to, and Escape takes it back", async ({ page }) => {
  await openReact(page, SOURCE)
  await page.evaluate(() => show({ ids: "abcd" }))
  for (const key of ["Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key)
  await read(page, "order()").toBe("b c a d")
  await expect(page.locator("[aria-live]")).toHaveText("3 / 4")
  await page.keyboard.press("Escape")
  await read(page, "order()").toBe("a b c d")
  for (const key of ["End", "Space", "Escape"]) await page.keyboard.press(key)
  await read(page, "[order(), document.activeElement.id]").toEqual(["b c d a", "a"])
})

for (const [name, style, edge, scrolled] of [
  ["the page", {}, 895, ["scrollY", 36 * 40 - 900]],
  ["a scroller", { height: 1200, maxHeight: 600, overflow: "auto" }, 595, ["outer.scrollTop", 36 * 40 - 600]],
]) {
  test(`holding an item at the edge scrolls ${name} to its end and no further`, async ({ page }) => {
    await openReact(page, SOURCE)
    await page.evaluate(([ids, style]) => show({ ids }, style), [MANY, style])
    await drag(page, [100, 100], [100, edge])
    await read(page, "list.lastElementChild.id").toBe("ic")
    await read(page, `[${scrolled[0]}, box(ic)[1]]`).toEqual(near([scrolled[1], edge - 20]))
  })
}
