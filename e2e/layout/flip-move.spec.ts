import { expect, test } from "../support/test.ts"
import { expectCalm, near, openReact } from "./driver.ts"

const SOURCE = `
  import FlipMove from "keyspring/compat/flip-move"
  import { Component, h, render } from "./e2e/layout/react-root.ts"
  const Plain = ({ id }) => h("div", { id, className: "item" })
  class Classy extends Component { render() { return h(Plain, this.props) } }
  /** Children of every kind, none of which takes a ref. */
  const child = (id) => h({ a: Plain, b: Classy }[id] ?? "div", { id, key: id })
  export const list = (ids, props) => h(FlipMove, { id: "list", ...props }, [...ids].map(child), null)
  export const show = (ids, props) => render(list(ids, props))`

test("timing, stagger and the wrapper's props", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    const timings = async (ids, props) => {
      const jumped = await jump(() => show(ids, { typeName: "ol", className: "mine", ...props }))
      const all = animations().map(({ effect }) => [
        effect.target.id,
        ...["duration", "delay", "easing"].map((name) => effect.getTiming()[name]),
      ])
      await film()
      return [jumped, ...all.sort()]
    }
    await timings("ab")
    return [
      await timings("ba"),
      await timings("ab", {
        duration: "200",
        delay: 30,
        easing: "linear",
        staggerDurationBy: 50,
        staggerDelayBy: "20",
      }),
      $("ol.mine").id,
    ]
  })
  expect(result).toEqual([
    [0, ["a", 350, 0, "ease-in-out"], ["b", 350, 0, "ease-in-out"]],
    [0, ["a", 200, 30, "linear"], ["b", 250, 50, "linear"]],
    "list",
  ])
})

test("each preset, for appearing, entering and leaving", async ({ page }) => {
  // Halfway through, the second child's top, width, height and tenths of opacity.
  const PRESETS = [
    ["elevator", [50, 100, 20, 5]],
    [true, [50, 100, 20, 5]],
    ["fade", [40, 200, 40, 5]],
    ["accordionVertical", [40, 200, 20, 10]],
    ["accordianVertical", [40, 200, 20, 10]],
    ["accordionHorizontal", [40, 100, 40, 10]],
    ["accordianHorizontal", [40, 100, 40, 10]],
    [{ from: { transform: "translateY(60px)", opacity: "" }, to: { transform: "" } }, [70, 200, 40, 10]],
    ["none", [40, 200, 40, 10], null],
    [false, [40, 200, 40, 10], null],
  ]
  await openReact(page, SOURCE)
  for (const [preset, shown, leaving = shown] of PRESETS) {
    const seen = await page.evaluate(async (preset) => {
      const seen = []
      render(null)
      for (const [ids, prop] of [
        ["ab", "appearAnimation"],
        ["a", "leaveAnimation"],
        ["ab", "enterAnimation"],
      ]) {
        show(ids, { [prop]: preset, easing: "linear" })
        await advance(175)
        seen.push($("#b") && [...box(b).slice(1), opacity(b) * 10])
        await film()
      }
      return seen
    }, preset)
    expect(seen, JSON.stringify(preset)).toEqual([near(shown), leaving && near(leaving), near(shown)])
  }
})

test("without a wrapper, in a padded static parent that grows upwards, nothing jumps @firefox", async ({
  page,
}) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    const props = { typeName: null, verticalAlignment: "bottom", leaveAnimation: "fade" }
    const app = (ids) =>
      h(
        "div",
        { style: { position: "absolute", bottom: 0 } },
        h("section", { style: { padding: 30 } }, list(ids, props)),
      )
    render(app("abc"))
    const start = box(b)
    const jumped = await jump(() => render(app("ac")))
    await advance(200)
    const drift = distance(start, box(b))
    await film()
    return [jumped, drift, order("section")]
  })
  expect(result).toEqual([near(0), near(0), "a c"])
})

test("maintainContainerHeight, disableAllAnimations and getPosition", async ({ page }) => {
  await openReact(page, SOURCE)
  const result = await page.evaluate(async () => {
    show("abc")
    show("ab", { maintainContainerHeight: true })
    await settle()
    const heights = await film(() => box("#list")[3])
    show("b", { disableAllAnimations: true })
    const disabled = [order(), animations().length]
    show("ba")
    await advance(1000)
    show("ab", { getPosition: (node) => ({ left: 0, top: node.getBoundingClientRect().top * 2 }) })
    return { heights: [...new Set(heights)], disabled, measured: box(a)[1] }
  })
  expect(result).toEqual({ heights: [120, 80], disabled: ["b", 0], measured: 80 })
})

test("the four callbacks get the children and their elements, under reduced motion too", async ({ page }) => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    await page.emulateMedia({ reducedMotion })
    await openReact(page, SOURCE)
    const log = await page.evaluate(async () => {
      const log = []
      const note = (name) => (children, elements) =>
        log.push(
          `${name} ${[children].flat().map(({ key }) => key)} ${[elements].flat().map(({ id }) => id)}`,
        )
      const props = Object.fromEntries(
        ["onStart", "onFinish", "onStartAll", "onFinishAll"].map((name) => [name, note(name)]),
      )
      show("abc", props)
      show("acd", props)
      await settle()
      await film()
      return log
    })
    expect(log.slice(0, 4)).toEqual(["onStartAll b,c,d b,c,d", "onStart b b", "onStart c c", "onStart d d"])
    expect(log.slice(4).sort()).toEqual([
      "onFinish b b",
      "onFinish c c",
      "onFinish d d",
      "onFinishAll b,c,d b,c,d",
    ])
    expect(log.at(-1)).toMatch(/^onFinishAll/)
  }
})

test("a storm of changes ends with the page equal to the state", async ({ page }) => {
  await openReact(page, SOURCE)
  expectCalm(await page.evaluate(() => storm((ids) => show(ids, { staggerDelayBy: 10 }))))
})

test("under reduced motion an entrance keeps its fade, and drops its movement", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" })
  await openReact(page, SOURCE)
  const first = await page.evaluate(async () => {
    show("a")
    show("ac")
    await settle()
    return c.getAnimations().map(({ effect }) => effect.getKeyframes()[0])
  })
  expect(first).toEqual([expect.objectContaining({ opacity: "0" })])
  expect(first[0]).not.toHaveProperty("transform")
})
