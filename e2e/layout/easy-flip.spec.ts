import { expect, test } from "../support/test.ts"
import { expectCalm, near, openReact } from "./driver.ts"

const SOURCE = `
  import { AnimateInOut, FlipProvider, useFlip } from "keyspring/compat/easy-flip"
  import { h, render } from "./e2e/layout/react-root.ts"
  export * as easyFlip from "keyspring/compat/easy-flip"
  function List({ name = "list", ids, options, deps, style, inOut }) {
    useFlip(name, options, deps)
    const items = [...ids].map((id) => h("div", { id, key: id, className: "item", "data-flip-id": id, style }))
    return h("div", { id: name, "data-flip-root-id": name }, inOut ? h(AnimateInOut, inOut, items) : items)
  }
  export const show = (...lists) => render(h(FlipProvider, null, ...lists.map((props) => h(List, props))))`

test("useFlip's defaults, duration, easing, delay, animateColor and deps", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    show({ ids: "ab", deps: [0] })
    show({ ids: "ba", deps: [1] })
    await advance(200)
    const usual = box(a)[1]
    await film()
    show({
      ids: "ab",
      deps: [2],
      style: { background: "rgb(0, 0, 0)" },
      options: { duration: 1000, delay: 100, easing: easyFlip.linear, animateColor: true },
    })
    await advance(350)
    const custom = [box(a)[1], getComputedStyle(a).backgroundColor]
    await film()
    show({ ids: "ba", deps: [2] })
    return [usual, ...custom, animations().length]
  })
  expect(result).toEqual([near(40 * 0.875), near(30), "rgb(144, 144, 144)", 0])
})

test("the easings are Penner's", async ({ page }) => {
  await openReact(page, SOURCE)
  const values = await page.evaluate(() =>
    ["Sine", "Cubic", "Quint", "Back"].map((family) =>
      ["In", "Out", "InOut"].map((way) => easyFlip[`ease${way}${family}`](0.25) * 1000),
    ),
  )
  expect(values).toEqual(
    near([
      [76.1, 382.7, 146.4],
      [15.6, 578.1, 62.5],
      [1, 762.7, 15.6],
      [-64.1, 817.4, -99.7],
    ]),
  )
})

test("an item flies to another root, and with the same itemAmount plays no exit or entrance", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    const both = (first, second) =>
      show(
        ...[
          ["list", first],
          ["done", second],
        ].map(([name, ids]) => ({ name, ids, inOut: { itemAmount: (first + second).length } })),
      )
    both("ab", "cd")
    const jumps = [await jump(() => both("b", "cda"), [..."abcd"])]
    const moved = [order(), animatedProperties()]
    await advance(100)
    jumps.push(await jump(() => both("db", "ca"), [..."abcd"]))
    await film()
    both("d", "ca")
    return { jumps, moved, removed: order() }
  })
  expect(result).toEqual({ jumps: near([0, 0]), moved: ["b", ["transform"]], removed: "d b" })
})

test("AnimateInOut fades by default, takes keyframes, and plays the first render if asked", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const seen = await page.evaluate(async () => {
    show({ ids: "a", inOut: {} })
    const seen = [animations().length]
    show({ ids: "b", inOut: {} })
    await settle()
    seen.push([opacity(a), opacity(b)])
    await film()
    render(null)
    const slide = (from, to) => ({
      from: { translate: from },
      to: { translate: to },
      duration: 200,
      easing: easyFlip.linear,
    })
    const inOut = { playOnFirstRender: true, in: slide("100px", "0px"), out: slide("0px", "400px") }
    for (const ids of ["a", ""]) {
      show({ ids, inOut })
      await advance(50)
      seen.push(box(a)[0])
      await film()
    }
    return [...seen, order()]
  })
  expect(seen).toEqual([0, [1, 0], near(75), near(100), ""])
})

test("a storm of changes ends with the page equal to the state", async ({ page }) => {
  await openReact(page, SOURCE)
  expectCalm(await page.evaluate(() => storm((ids) => show({ ids, inOut: {} }))))
})
