import { expect, test } from "../support/test.ts"
import { near, openReact } from "./driver.ts"

const SOURCE = `export * from "keyspring/compat/animation-wrap"`

test("rows play with their own timing, transforms combine, and the end stays", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    let calls = 0
    const animation = [
      ["transform", { 0: 400, 100: 0 }, 1000, { valueMap: "translateX($vpx)" }],
      ["transform", { 0: 0, 50: 200, 100: 100 }, 400, { valueMap: "translateY($vpx)", delay: 400 }],
      ["opacity", { 0: 0, 100: 1 }, 1000, { easing: "easeInOut" }],
      ["background-color", { 0: "rgb(0, 0, 0)", 100: "rgb(200, 0, 0)" }, 1000],
      ["width", { 0: 10, 100: 30 }, 200],
      ["width", { 0: 30, 100: 50 }, 200, { delay: 700 }],
    ]
    render(
      h(AnimationWrap, {
        id: "wrap",
        animation,
        fixedTransform: "translateX(7px)",
        wrapStyles: { height: 33 },
        callback: () => calls++,
      }),
    )
    const read = () => [
      ...box(wrap),
      opacity(wrap) * 100,
      +/\d+/.exec(getComputedStyle(wrap).backgroundColor),
      calls,
    ]
    await settle()
    const start = read()
    await advance(500)
    const middle = read()
    await film()
    return [start, middle, read()]
  })
  expect(result).toEqual(
    near([
      [407, 0, 10, 33, 0, 0, 0],
      [207, 100, 30, 33, 50, 100, 0],
      [7, 100, 50, 33, 100, 200, 1],
    ]),
  )
})

test("each easing, and svg", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    const names = ["linear", "easeIn", "easeOut"]
    const wraps = names.map((easing) =>
      h(AnimationWrap, {
        id: easing,
        svg: true,
        animation: [["opacity", { 0: 0, 100: 1 }, 1000, { easing }]],
      }),
    )
    render(h("svg", null, ...wraps))
    await advance(500)
    return names.map((id) => opacity(`g#${id}`) * 100)
  })
  expect(result).toEqual(near([50, 31.5, 68.5]))
})

test("InOutAnimation follows its condition, and renders nothing before it unless told to", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const seen = await page.evaluate(async () => {
    const animation = { in: [["opacity", { 0: 0, 100: 1 }, 400]], out: [["opacity", { 0: 1, 100: 0 }, 400]] }
    const seen = []
    for (const props of [
      { condition: false },
      { condition: true },
      { condition: true },
      { condition: false },
      { condition: false, alwaysRender: true, key: 2 },
    ]) {
      render(h(InOutAnimation, { id: "wrap", animation, ...props }))
      await advance(100)
      seen.push($("#wrap") && opacity(wrap))
    }
    return seen
  })
  expect(seen).toEqual([null, 0.25, 0.5, 0.75, 0.75])
})
